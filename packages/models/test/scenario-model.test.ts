import {
  bootstrap,
  defineSimulator,
  historical,
  MODELS,
  modelNames,
  Scenarios,
  scenarioModel,
} from "@riskbudget/models";
import { Random } from "@riskbudget/numerics";
import {
  type ApproximateSolution,
  expectedShortfall,
  type OptimalSolution,
  riskBudget,
  sgd,
} from "@riskbudget/portfolios";
import { largestDifference, rowsOf, thrownBy } from "@riskbudget/testing";
import { describe, expect, test } from "vitest";
import { dccPair, historyOf } from "./support.ts";

const logReturns = dccPair(300, 1);

describe.each(modelNames().filter((name) => !MODELS.get(name).exhaustive))("%s", (name) => {
  const history = historyOf(logReturns);
  const fit = scenarioModel(structuredClone({ name })).fit(history);
  history.dispose();
  const run = (options = {}) => rowsOf(fit.simulate({ scenarios: 2500, horizon: 3, seed: 7, ...options }));

  test("one seed gives the same scenarios, whole or in pieces, and another gives others", () => {
    expect([...run({ scenarios: 1100 }), ...run({ scenarios: 1400, skip: 1100 })]).toEqual(run());
    expect(run({ seed: 8 })[0]).not.toEqual(run()[0]);
  });

  test("its sampler draws what it simulates, and its scenarios are marked as simulated", () => {
    const returns = new Float64Array(2);
    fit.sampler(3)(returns, new Random(7));
    expect(Array.from(returns)).toEqual(run()[0]);
    expect(fit.simulate({ scenarios: 1, seed: 1 })).toMatchObject({ simulated: true, assets: ["A", "B"] });
  });
});

test.each([
  { name: "bootstrap" },
  { name: "dcc-garch" },
  { name: "historical" },
  { name: "gaussian", covariance: "ledoit-wolf" },
  { name: "gaussian", covariance: "exponential" },
] as const)("%j refuses unequal probabilities over two periods", (specification) => {
  const history = historyOf(logReturns, { probabilities: logReturns.map((_, row) => row + 1) });
  const simulate = () =>
    scenarioModel(specification).fit(history).simulate({ scenarios: 1, seed: 1, horizon: 2 });
  expect(thrownBy(simulate)).toMatchObject({ code: "unequal-probabilities" });
});

test.each([
  ["dcc-gj", "unknown-model", /Did you mean "dcc-gjr"/],
  ["toString", "unknown-model", /choices/],
  [{ name: "historical", blockLength: 2 }, "unknown-option", /blockLength/],
  [{ name: "gaussian", innovations: "normal" }, "unknown-option", /innovations/],
  [{ name: "dcc-gjr", degreesOfFreedom: 5 }, "invalid-option", /only with student-t/],
  [{ name: "bootstrap", blockLength: 0.5 }, "invalid-option", /1 or more/],
] as const)("the model %j is refused", (specification, code, message) => {
  expect(thrownBy(() => scenarioModel(specification))).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test("stochastic gradient descent on a fit's sampler nears the exact solution of its scenarios", () => {
  const fit = scenarioModel("dcc-gjr").fit(historyOf(logReturns.map(([x, y]) => [3 * x, y])));
  const measure = expectedShortfall(0.9);
  const sampled = riskBudget({
    algorithm: sgd({ draws: 200_000 }),
    sampler: fit.sampler(2),
    assets: fit.assets,
    measure,
  });
  const exact = riskBudget({ scenarios: fit.simulate({ scenarios: 50_000, horizon: 2, seed: 1 }), measure });
  expect(
    largestDifference((sampled as ApproximateSolution).weights, (exact as OptimalSolution).weights),
  ).toBeLessThan(0.01);
});

describe("historical", () => {
  const rows = [[0.1], [-0.5], [1], [0.2]];

  test("over one period it is the history, with its probabilities", () => {
    const fit = historical().fit(Scenarios.fromReturns(rows, { probabilities: [0, 1, 3, 0] }));
    const scenarios = fit.simulate({ scenarios: 99, seed: 1 });
    expect(rowsOf(scenarios)).toEqual(rows);
    expect(scenarios).toMatchObject({ simulated: false, probabilities: Float64Array.of(0, 0.25, 0.75, 0) });
    const drawn = rowsOf(
      defineSimulator({ assets: fit.assets, sampler: fit.sampler }).simulate({ scenarios: 10_000, seed: 1 }),
    ).flat();
    expect(new Set(drawn)).toEqual(new Set([-0.5, 1]));
    expect(Math.abs(drawn.filter((value) => value === 1).length - 7500)).toBeLessThan(150);
  });

  test("over more it compounds overlapping windows, which are not successive periods", () => {
    const fit = historical().fit(Scenarios.fromReturns(rows, { labels: ["a", "b", "c", "d"] }));
    const scenarios = fit.simulate({ scenarios: 1, seed: 1, horizon: 2 });
    expect(largestDifference(rowsOf(scenarios).flat(), [-0.45, 0, 1.4])).toBeLessThan(1e-15);
    expect(scenarios).toMatchObject({ simulated: true, labels: ["b", "c", "d"] });
    expect(thrownBy(() => fit.simulate({ scenarios: 1, seed: 1, skip: 1 }))).toMatchObject({
      code: "invalid-option",
    });
    expect(thrownBy(() => fit.sampler(4))).toMatchObject({ code: "short-history" });
  });
});

test("a bootstrap goes on to the next row, round the end too, unless a new block begins", () => {
  // Growth factors that are primes tell which two rows a scenario is made of.
  const history = Scenarios.fromReturns([2, 3, 5, 7, 11].map((growth) => [growth - 1]));
  const drawn = rowsOf(
    bootstrap({ blockLength: 4 }).fit(history).simulate({ scenarios: 50_000, horizon: 2, seed: 1 }),
  );
  const share = (growth: number) => drawn.filter(([r]) => r + 1 === growth).length / drawn.length;
  const [byChance, following] = [1 / 4 / 25, 3 / 4 / 5];
  const expected = [following + 2 * byChance, following + 2 * byChance, 2 * byChance, byChance];
  expect(largestDifference([6, 22, 10, 4].map(share), expected)).toBeLessThan(0.005);
});

test.each([
  [Number.POSITIVE_INFINITY, /"B" is Infinity/],
  [undefined, /"B" is NaN. A sampler must set every/],
])("a sampler that leaves %s reaches no solver", (value, message) => {
  const simulator = defineSimulator({
    assets: ["A", "B"],
    sampler: () => (returns) => returns.set(value === undefined ? [0] : [0, value]),
  });
  const refusal = { code: "not-finite", message: expect.stringMatching(message) };
  expect(thrownBy(() => simulator.simulate({ scenarios: 1, seed: 1 }))).toMatchObject(refusal);
  expect(thrownBy(() => simulator.sampler()(new Float64Array(2), new Random(1)))).toMatchObject(refusal);
});

test.each([{ seed: undefined }, { seed: 1.5 }, { horizon: 0 }, { scenarios: 0 }, { skip: -1 }])(
  "a simulation with %o is refused",
  (change) => {
    const fit = bootstrap().fit(historyOf(logReturns));
    expect(thrownBy(() => fit.simulate({ scenarios: 1, seed: 1, ...change } as never))).toMatchObject({
      code: "invalid-option",
    });
  },
);
