import { describe, expect, it } from "vitest";
import { meetsTarget } from "../../src/finding.ts";
import { gridFindings } from "../../src/grid/findings.ts";
import { cellsOf, PAPER } from "../../src/grid/plan.ts";
import { cellResult } from "../../src/grid/standings.ts";

const CELL = { data: "gaussian", measure: "es:0.95", dimension: 100, scenarios: 5000 };
const ours = (changes = {}) => ({
  contender: "cp-newton",
  rival: false,
  outcome: "solved",
  milliseconds: 2,
  error: 1e-7,
  ...changes,
});
const rival = (changes = {}) => ({
  contender: "scs",
  rival: true,
  outcome: "solved",
  milliseconds: 4000,
  error: 1e-6,
  ...changes,
});
const resultOf = (...seeds) =>
  cellResult(
    CELL,
    seeds.map((runs) => ({ hasSolution: true, bound: 1, runs })),
  );
const leadIn = (...runs) => resultOf(runs).standings[1].lead;

describe("our lead over a rival", () => {
  it("is the ratio of the times where we are as accurate", () => {
    expect(leadIn(ours(), rival())).toBe(2000);
  });

  it("comes from the rematch where the rival was more accurate", () => {
    expect(leadIn(ours(), rival({ error: 1e-9, rematch: ours({ error: 1e-10, milliseconds: 8 }) }))).toBe(
      500,
    );
  });

  it("is zero where we fail, or fall short of the rival's accuracy", () => {
    expect(leadIn(ours({ outcome: "failed" }), rival())).toBe(0);
    expect(leadIn(ours(), rival({ error: 1e-9, rematch: ours({ error: 1e-8 }) }))).toBe(0);
  });

  it("counts a time-out as the time that it ran, and a failure not at all", () => {
    expect(leadIn(ours(), rival({ outcome: "timed-out", milliseconds: 1000, error: undefined }))).toBe(500);
    expect(leadIn(ours(), rival({ outcome: "failed", milliseconds: 1 }))).toBeUndefined();
  });
});

it("sums up a contender's seeds by the median time and the worst error", () => {
  const seeds = [
    rival({ milliseconds: 10 }),
    rival({ milliseconds: 90, error: 1e-3 }),
    rival({ milliseconds: 20 }),
    rival({ outcome: "failed", message: "no memory" }),
  ];
  const [standing] = resultOf(...seeds.map((run) => [run])).standings;
  expect(standing).toMatchObject({
    runs: 4,
    accurate: 2,
    milliseconds: 20,
    worstError: 1e-3,
    failures: ["no memory"],
  });
});

describe("the grid's findings", () => {
  it("know the paper's 300 cells", () => {
    expect(cellsOf(PAPER)).toHaveLength(300);
  });

  it.each([
    [3000, [true, true]],
    [100, [true, false]],
    [1, [false, false]],
  ])("are decided by the fastest rival, here of %d ms", (milliseconds, verdicts) => {
    const cell = resultOf([ours(), rival(), rival({ contender: "ipopt", milliseconds })]);
    expect([...gridFindings([cell])].map(meetsTarget)).toEqual([...verdicts, undefined]);
  });

  it("claim no target where no rival ran", () => {
    expect([...gridFindings([resultOf([ours()])])].map(meetsTarget)).toEqual([undefined]);
  });
});
