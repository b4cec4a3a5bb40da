import { backtest } from "@riskbudget/backtest";
import { queue, startWorker as startInProcess } from "@riskbudget/backtest-queue";
import { volatility } from "@riskbudget/portfolios";
import { registerMeasure } from "@riskbudget/strategies";
import { loadBackend } from "@riskbudget/strategies/backends";
import { changed, freePort, hasRedis, rejection, startWorker, until } from "@riskbudget/testing";
import { describe, expect, test } from "vitest";
import { SMALL, startRedis, submit, tasksDoneBy } from "./support.ts";

test("a strategy that is a function is refused with the reason, before any connection", async () => {
  const strategies = ["ew", { name: "mine", weights: () => ({ A: 1 }) }];
  const { result } = submit(`redis://127.0.0.1:${await freePort()}`, { ...SMALL, strategies });
  expect(await rejection(result)).toMatchObject({
    code: "function-on-queue",
    message: expect.stringMatching(/"mine" is a function.*never code/),
  });
});

test("so is one with a part that the program registered", async () => {
  registerMeasure({ name: "spread", label: "Spread", help: "Volatility.", create: volatility });
  const { result } = submit(`redis://127.0.0.1:${await freePort()}`, {
    ...SMALL,
    strategies: ["historical/spread"],
  });
  expect((await rejection(result)).message).toMatch(/uses a part that this program registered/);
});

test("bad options are refused without showing the URL", async () => {
  const url = `redis://:secret@127.0.0.1:${await freePort()}`;
  expect(() => queue(url)).toThrow(/^queue takes an object of options, such as { url }\.$/);
  expect(() => queue({ url, keepSeconds: 0 })).toThrow("keepSeconds must be a number above 0");
  expect(() => queue({ url, onNotice: 1 })).toThrow("onNotice is a function");
  await expect(startInProcess({ url, worker: 2 })).rejects.toThrow('no option "worker"');
});

describe.skipIf(!hasRedis())("a run on a queue", () => {
  test("says that it waits for a worker, gives a local run's result and progress, and leaves no key", async () => {
    const redis = await startRedis();
    const run = submit(redis.url, SMALL);
    await until(() => run.notices.length > 0);
    expect(run.notices).toEqual([expect.stringContaining(`Waiting for a worker at 127.0.0.1:${redis.port}`)]);
    const worker = await startWorker(redis.url);
    const progress = [];
    expect(await run.result).toEqual(await backtest({ ...SMALL, onProgress: (step) => progress.push(step) }));
    expect([run.progress.length, run.progress.at(-1)]).toEqual([progress.length, progress.at(-1)]);
    expect(await tasksDoneBy(worker)).toBe(6);
    expect(await redis.client.dbsize()).toBe(0);
  });

  test("shares a Redis and two workers with other runs, of any kind, and with its own twin", async () => {
    const redis = await startRedis();
    const gaps = changed(SMALL.history, (price, row, asset) =>
      asset === 2 && row < 50 ? Number.NaN : price,
    );
    const studies = [
      SMALL,
      SMALL,
      { ...SMALL, rebalance: { drift: 0.01 }, cost: 0.001 },
      { ...SMALL, history: gaps, universe: "changing", cost: -0 },
      { ...SMALL, strategies: ["historical/es:0.9"], maxIterations: 2 },
      { ...SMALL, strategies: ["rpa95"], expanding: true, rebalance: "weekly", mandate: { maxWeight: 0.45 } },
      { ...SMALL, strategies: [{ solver: "simplex", mandate: { turnover: { max: 0.02 } } }] },
      { ...SMALL, strategies: ["historical/es:0.01"], rebalance: "weekly" },
      { ...SMALL, strategies: ["ew", "sdrp"], sizing: { targetVolatility: 0.3 }, riskFree: 0.02, delay: 1 },
      {
        ...SMALL,
        strategies: [{ objective: "min-risk", mandate: { minWeight: -0.2 } }, "hrp", { covariance: "oas" }],
      },
    ];
    await Promise.all([
      startWorker(redis.url),
      startWorker(redis.url, ["--workers", "2"]),
      loadBackend("simplex"),
    ]);
    const results = await Promise.all(studies.map((study) => submit(redis.url, study).result));
    expect(results[4].strategies[0].failures.length).toBeGreaterThan(0);
    for (const [k, study] of studies.entries()) expect(results[k]).toEqual(await backtest(study));
    await until(async () => (await redis.runKeys()).length === 0);
  });

  test("sends its prices once, under their hash, and a worker fetches them once", async () => {
    const redis = await startRedis();
    const commands = [];
    const monitor = await redis.client.monitor();
    monitor.on("monitor", (_, args, source) => source === "lua" || commands.push(args.join(" ")));
    await startWorker(redis.url);
    await submit(redis.url, SMALL).result;
    await redis.client.echo("the end");
    await until(() => commands.includes("echo the end"));
    monitor.disconnect();
    expect(commands.filter((command) => command.includes(SMALL.history.dates[0]))).toHaveLength(1);
    expect(
      commands.filter((command) => /^hget riskbudget:study:[\da-f]{64} data$/.test(command)),
    ).toHaveLength(1);
  });
});
