import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import {
  asTooLarge,
  checkCost,
  checkPairs,
  checkSimulation,
  InputError,
  Scenarios,
  threadsThatFit,
} from "../../src/index.ts";

const DEMAND = { what: "This", advice: "Do less." };
const tooLarge = (words: string) =>
  expect.objectContaining({ code: "too-large", message: expect.stringContaining(words) });

describe("the guard on memory and work", () => {
  it.each([
    [[1e10, 1, 1], "number of scenarios is 1e10, above the limit of 1,000,000,000"],
    [[2, 1e8, 1], "horizon is 100,000,000, above the limit of 1,000,000"],
    [[1e6, 1e5, 3], "1000000 × 100000 × 3) is 3e11, above the limit of 1e11"],
    [[1e6, 1, 3, 1e7], "would take 0.024 GB, and only 0.01 GB"],
  ])("refuses the simulation %j", ([scenarios, horizon, assets, mostBytes], words) => {
    expect(() => checkSimulation(scenarios, horizon, assets, mostBytes)).toThrow(tooLarge(words));
  });

  it("lets through a million years of days on a hundred assets", () => {
    expect(() => checkSimulation(1e6, 252, 100)).not.toThrow();
  });

  it("refuses pairs, memory, heap and work beyond their limits", () => {
    expect(() => checkPairs("A covariance", 50_000)).toThrow(tooLarge("50,000, above the limit of 30,000"));
    expect(() => checkCost({ bytes: 1e15 }, DEMAND)).toThrow(tooLarge("This would take 1000000 GB"));
    expect(() => checkCost({ bytes: 0, heapBytes: 1e12 }, DEMAND)).toThrow(tooLarge("heap"));
    expect(() => checkCost({ operations: 2e13 }, DEMAND)).toThrow(tooLarge("2e13 operations"));
  });

  it("refuses scenarios before it allocates them", () => {
    expect(() => Scenarios.generate({ assets: ["A"], count: 1e14 }, () => undefined)).toThrow(
      tooLarge("memory"),
    );
  });

  it("gives at least one thread, and no more than fit", () => {
    expect([threadsThatFit(2), threadsThatFit(8, 1e15)]).toEqual([2, 1]);
  });

  it("knows a failed allocation from other errors", () => {
    expect(asTooLarge(new RangeError("Array buffer allocation failed"))).toEqual(tooLarge("more memory"));
    expect(asTooLarge(new RangeError("Invalid array length"))).toBeUndefined();
    expect(asTooLarge(new InputError("unknown-asset", "out of memory"))).toBeUndefined();
  });

  it.runIf(process.platform === "linux")("reads ulimit", () => {
    const script = 'import("@riskbudget/core").then((core) => console.log(String(core.usableMemory())))';
    const { stdout } = spawnSync("sh", ["-c", 'ulimit -v 3000000; "$0" -e "$1"', process.execPath, script], {
      cwd: new URL("../..", import.meta.url),
      encoding: "utf8",
    });
    expect(Number(stdout)).toBeGreaterThan(5e8);
    expect(Number(stdout)).toBeLessThan(3e9);
  });
});
