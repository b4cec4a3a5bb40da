import { backtest } from "@riskbudget/backtest";
import { checkpointed } from "@riskbudget/backtest/node";
import { changed, randomHistory, rejection, temporaryFolder } from "@riskbudget/testing";
import { expect, it } from "vitest";

const options = {
  history: randomHistory(340, 1, Array.from("ABCDEF")),
  strategies: ["grp90"],
  window: 300,
  scenarios: 400,
};
const turnoverOf = async (changes) =>
  (await backtest({ ...options, ...changes })).strategies[0].statistics.turnover;

it.each([{ commonDraws: true }, { sampling: "antithetic" }, { sampling: "sobol" }])(
  "%o halves turnover",
  async (settings) => {
    expect(await turnoverOf(settings)).toBeLessThan(0.5 * (await turnoverOf({})));
  },
);

it("keeps common draws for the others when an asset leaves", async () => {
  const history = changed(options.history, (price, row, asset) =>
    asset === 0 && row > 320 ? Number.NaN : price,
  );
  const changes = { history, universe: "changing" };
  // Reinvesting in the others is no noise, and sdrp must do it too.
  const needed = await turnoverOf({ ...changes, strategies: ["sdrp"], scenarios: undefined });
  const [common, fresh] = [await turnoverOf({ ...changes, commonDraws: true }), await turnoverOf(changes)];
  expect(common - needed).toBeLessThan(0.1 * (fresh - needed));
});

it("resumes a checkpoint only under the settings that made it", async () => {
  const folder = temporaryFolder();
  const run = (changes) =>
    backtest({ ...options, strategies: ["rpa90"], window: 336, ...changes, executor: checkpointed(folder) });
  const { strategies } = await run({});
  expect((await run({ sampling: "independent" })).strategies).toEqual(strategies);
  const others = [
    { sampling: "sobol" },
    { commonDraws: true },
    { modelOptions: { initialState: "long-run" } },
    { modelOptions: { likelihood: "composite" } },
  ];
  for (const changes of others) expect((await rejection(run(changes))).code).toBe("checkpoint-mismatch");
});

it("refuses them where nothing is drawn", async () => {
  expect(
    (await rejection(turnoverOf({ strategies: ["sdrp"], scenarios: undefined, sampling: "sobol" }))).option,
  ).toBe("sampling");
});
