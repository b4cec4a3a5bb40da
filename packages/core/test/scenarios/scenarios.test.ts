import { largestDifference, thrownBy } from "@riskbudget/testing";
import { expect, test } from "vitest";
import { InputError, Scenarios, streamedScenarios } from "../../src/index.ts";

const assets = ["A", "B"];
const ROWS = [
  [1, -2],
  [3, 0],
  [-1, 8],
];

test.each([
  ["nested returns", () => Scenarios.fromReturns(ROWS, { assets })],
  ["flat returns", () => Scenarios.fromReturns(Float64Array.from(ROWS.flat()), { assets })],
  [
    "losses",
    () =>
      Scenarios.fromLosses(
        ROWS.map((row) => row.map((value) => 0 - value)),
        { assets },
      ),
  ],
  ["several blocks", () => Scenarios.fromReturns(ROWS, { assets, blockRows: 2, engine: "webassembly" })],
])("%s give the same products, and their returns back", (_, build) => {
  const scenarios = build();
  expect([...scenarios.multiply(Float64Array.of(2, 1))]).toEqual([0, -6, -6]);
  expect([...scenarios.multiplyTransposed(Float64Array.of(1, 0, 2))]).toEqual([1, -14]);
  expect([...scenarios.readReturns(1, new Float64Array(4))]).toEqual([3, 0, -1, 8]);
});

test("means and spreads follow the probabilities, which may be in any scale", () => {
  const scenarios = Scenarios.fromReturns(ROWS, { probabilities: [2, 1, 1] });
  expect([...scenarios.probabilities]).toEqual([0.5, 0.25, 0.25]);
  expect([...scenarios.meanLosses]).toEqual([-1, -1]);
  expect(largestDifference(scenarios.spreads, [Math.sqrt(2), Math.sqrt(17)])).toBeLessThan(1e-15);
  expect(Scenarios.fromReturns(ROWS, { probabilities: [7, 7, 7] }).probabilities).toBeUndefined();
});

test("later changes to the caller's array change nothing", () => {
  const flat = Float64Array.of(1, 2);
  const scenarios = Scenarios.fromReturns(flat, { assets });
  flat.fill(9);
  expect([...scenarios.readReturns(0)]).toEqual([1, 2]);
});

test.each([
  [
    [
      [1, 2],
      [3, Number.NaN],
    ],
    { assets },
    "not-finite",
    /row 2 for "B" is NaN/,
  ],
  [
    [
      [1, 2],
      [-Infinity, 4],
    ],
    { assets, labels: ["Mon", "Tue"], probabilities: [1, 0] },
    "not-finite",
    /row 2 \(Tue\) for "A" is Infinity/,
  ],
  [[[1, null]], { assets }, "not-finite", /row 1 for "B" is null/],
  [[["1", 2]], { assets }, "not-finite", /the text "1"/],
  [
    [
      [1e200, 1],
      [-1e200, 2],
    ],
    { assets },
    "not-finite",
    /"A" are too large/,
  ],
  [[[1, 2], [3]], { assets }, "ragged-rows", /Row 2 has 1 values, but row 1 has 2/],
  [Float64Array.of(1, 2, 3), { assets }, "ragged-rows", /3 values/],
  [Float64Array.of(1, 2), {}, "invalid-assets", /needs `assets`/],
  [[1, 2], { assets }, "invalid-rows", /Row 1 is 1/],
  [[], { assets }, "no-scenarios", /at least one row/],
  [[[]], {}, "no-assets", /at least one/],
  [ROWS, { assets: ["A", "B", "C"] }, "invalid-assets", /3 asset names for 2 columns/],
  [ROWS, { assets: ["A", "A"] }, "duplicate-asset", /"A" appears twice/],
  [ROWS, { probabilities: [1, -1, 1] }, "invalid-probabilities", /row 2 is -1/],
  [ROWS, { probabilities: [1, 1] }, "invalid-probabilities", /2 probabilities for 3/],
  [ROWS, { probabilities: [0, 0, 0] }, "invalid-probabilities", /Every probability is 0/],
  [ROWS, { blockRows: 0 }, "invalid-option", /rows in a block/],
  [ROWS, { engine: "gpu" }, "invalid-option", /"gpu"/],
  [ROWS, { probabilites: [1, 2, 3] }, "unknown-option", /Did you mean "probabilities"/],
])("%j with %j is refused", (rows, options, code, message) => {
  const error = thrownBy(() => Scenarios.fromReturns(rows, options));
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
});

test.each([
  [[[1, Number.NaN]], { assets, labels: ["Mon"] }, { assets: ["B"], rows: ["Mon"] }],
  [ROWS, { probabilities: [1, -1, 1] }, { option: "probabilities", rows: ["row 2"] }],
  [ROWS, { assets: ["A", "A"] }, { assets: ["A"] }],
  [ROWS, { engine: "gpu" }, { option: "engine" }],
])("the error for %j with %j says what it is about", (rows, options, about) => {
  expect(thrownBy(() => Scenarios.fromReturns(rows, options))).toMatchObject(about);
});

test("disposed scenarios refuse work rather than read memory that is no longer theirs", () => {
  const scenarios = Scenarios.fromReturns(ROWS, { engine: "webassembly" });
  scenarios.dispose();
  scenarios.dispose();
  expect(thrownBy(() => scenarios.multiply(Float64Array.of(1, 1)))).toMatchObject({ code: "disposed" });
});

test("scenarios that stay with a source are checked, turned into losses, and close it when they end", () => {
  let closed = 0;
  const stream = (rows) =>
    streamedScenarios(
      { assets: ["A", "B"], count: rows.length },
      {
        read: (list, values) => values.set(Array.from(list, (row) => rows[row]).flat()),
        close: () => closed++,
      },
    );
  const scenarios = stream([
    [1, 2],
    [3, 8],
  ]);
  expect([...scenarios.multiply(Float64Array.of(1, 1))]).toEqual([-3, -11]);
  expect([...scenarios.meanLosses, ...scenarios.spreads]).toEqual([-2, -5, 1, 3]);
  scenarios.dispose();
  expect(() =>
    stream([
      [1, 2],
      [3, NaN],
    ]),
  ).toThrow(/row 2 for "B" is NaN/);
  expect(closed).toBe(2);
});

test("a bare number of threads is refused, with the way to give it", () => {
  expect(() => Scenarios.fromReturns([[1]], { threads: 4 })).toThrow(/workerThreads\(count\)/);
});
