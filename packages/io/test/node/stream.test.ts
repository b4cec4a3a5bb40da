import { appendFileSync, existsSync, readdirSync, truncateSync, utimesSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { Random } from "@riskbudget/numerics";
import { expectedShortfall, riskBudget } from "@riskbudget/portfolios";
import { inFlags, npyBytes, temporaryFile, thrownBy } from "@riskbudget/testing";
import { describe, expect, test } from "vitest";
import { readScenarios } from "../../src/index.ts";
import { fileSources, streamableBytes, streamScenarios } from "../../src/node/index.ts";
import { warningsInFlags } from "../support.ts";

const [ROWS, COLUMNS] = [9000, 4];

/** A file of returns, whose last column is positive. `cells` are [row, column, value], counted from 0. */
function file({ cells = [], scale = 0.01, rows = ROWS, columns = COLUMNS, ...layout } = {}) {
  const random = new Random(1);
  const values = new Float64Array(rows * columns).map(
    (_, at) => scale * (at % columns === columns - 1 ? 0.1 * random.uniform() : random.normal()),
  );
  for (const [row, column, value] of cells) values[row * columns + column] = value;
  return temporaryFile("scenarios.npy", npyBytes(values, columns, layout));
}

/** Everything that a caller can see of a reading, or its error. */
async function outcome(read) {
  try {
    const reading = await read();
    const { scenarios, provenance, diagnostics } = reading;
    const { assets, count, probabilities, meanLosses, spreads } = scenarios;
    const sparse = new Float64Array(count).map((_, row) => (row % 1000 < 2 || row % 1000 === 7 ? row : 0));
    const numbers = [
      probabilities ?? new Float64Array(0),
      meanLosses,
      spreads,
      scenarios.readReturns(0, new Float64Array(count * assets.length)),
      scenarios.multiplyTransposed(sparse),
    ].map((values) => Buffer.from(values.buffer).toString("base64"));
    scenarios.dispose();
    return { assets, count, numbers, provenance, diagnostics, warnings: warningsInFlags(reading) };
  } catch (error) {
    return { code: error.code, message: inFlags(error), assets: error.assets, rows: error.rows };
  }
}

async function bothWays(path, given) {
  const options = { input: "returns", ...given };
  const streamed = await outcome(() => streamScenarios(path, options));
  expect(streamed).toEqual(await outcome(async () => readScenarios(await fileSources([path]), options)));
  return streamed;
}

const holes = (column, from, to) => Array.from({ length: to - from }, (_, k) => [from + k, column, NaN]);

describe("a streamed file gives the bits, provenance and warnings of one in memory", () => {
  test.each([
    ["returns", {}, {}, ROWS],
    ["losses", {}, { input: "losses" }, ROWS],
    ["log returns", {}, { input: "log-returns" }, ROWS],
    ["percent", { scale: 1 }, { input: "percent-returns" }, ROWS],
    ["chosen assets in a window", {}, { assets: ["asset 3", "asset 1"], window: 5000 }, 5000],
    ["all assets in another order", {}, { assets: [2, 1, 3, 4].map((i) => `asset ${i}`) }, ROWS],
    ["probabilities", {}, { probabilities: "asset 4", window: 8000 }, 8000],
    ["float32", { type: "<f4" }, {}, ROWS],
    ["big-endian doubles", { type: ">f8" }, {}, ROWS],
    ["Fortran order", { fortran: true }, { assets: ["asset 4", "asset 2"], window: 7001 }, 7001],
    ["more than one buffer", { columns: 140, rows: 4500 }, { assets: ["asset 9", "asset 7"] }, 4500],
    [
      "rows far apart in Fortran order",
      { fortran: true, cells: holes(3, 100, 8900) },
      { missing: "drop" },
      200,
    ],
    ["one row", { rows: 1 }, {}, 1],
    ["a NaN in an asset that is not chosen", { cells: [[5, 1, NaN]] }, { assets: ["asset 1"] }, ROWS],
    ["a NaN before the window", { cells: [[5, 1, NaN]] }, { window: 99, missing: "error" }, 99],
    ["dropped rows", { cells: [...holes(0, 4090, 4100), [8999, 2, NaN]] }, { missing: "drop" }, ROWS - 11],
    ["dropped rows in a window", { cells: holes(0, 8000, 8010) }, { missing: "drop", window: 2000 }, 2000],
    ["the mark of no value", { scale: 1, cells: [[7, 0, -99.99]] }, { input: "percent-returns" }, ROWS - 1],
  ])("for %s", async (_, contents, options, count) => {
    expect((await bothWays(file(contents), options)).count).toBe(count);
  });

  test.each([
    [{ scale: 1 }, {}, /look like percent/],
    [{}, { input: "percent-returns" }, /look like fractions/],
    [
      { cells: holes(1, 6000, ROWS) },
      { missing: "drop" },
      /"asset 2" has values only from row 1 to row 6000/,
    ],
  ])("when the numbers are doubtful (%#)", async (contents, options, warning) => {
    expect((await bothWays(file(contents), options)).warnings).toEqual([expect.stringMatching(warning)]);
  });
});

describe("a streamed file is refused in the words of one in memory", () => {
  test.each([
    [
      [
        [8000, 0, NaN],
        [5000, 2, NaN],
      ],
      {},
      /row 5001, column 3 \("asset 3"\): the value is NaN/,
    ],
    [[[8999, 1, NaN]], { window: 10 }, /row 9000, column 2/],
    [[[3, 1, NaN]], { window: 10 }, /row 4, column 2/],
    [
      [
        [3, 1, NaN],
        [8999, 2, Infinity],
      ],
      { window: 10 },
      /row 9000, column 3.*not a finite/,
    ],
    [[[70, 1, -Infinity]], { input: "log-returns" }, /row 71, column 2.*not a finite/],
    [[[70, 1, 1000]], { input: "log-returns" }, /row 71 for "asset 2" is Infinity/],
    [[[70, 1, 1e200]], {}, /too large to square/],
    [[[70, 1, NaN]], { missing: "error" }, /row 71.*has no value/],
    [[[70, 3, -1]], { probabilities: "asset 4" }, /row 71.*the probability is -1/],
    [[[70, 3, NaN]], { probabilities: "asset 4", missing: "drop" }, /Give every row its probability/],
    [[], { window: 9001 }, /longer than the 9000/],
    [[], { assets: ["asset 5"] }, /asset 5/],
    [[], { missing: "carry" }, /repeats the last price/],
  ])("for %j with %j", async (cells, options, message) => {
    expect((await bothWays(file({ cells }), options)).message).toMatch(message);
  });

  test("when it is cut short, too long or absent", async () => {
    const path = file();
    appendFileSync(path, "x");
    expect((await bothWays(path)).message).toMatch(/more data follows/);
    truncateSync(path, 1001);
    expect((await bothWays(path)).message).toMatch(/ends after 109 of its 36000 values/);
    expect((await bothWays(`${path}.absent`)).code).toBe("file-not-found");
  });
});

test.each([
  [{ input: undefined }, /rather than prices/],
  [{ from: "2020" }, /--from does not apply/],
  [{ to: "2020" }, /--to does not/],
  [{ column: "close" }, /--column does not/],
  [{ sheet: "1" }, /--sheet does not/],
  [{ dateOrder: "dmy" }, /--date-order does not/],
  [{ decimal: "comma" }, /--decimal does not/],
  [{ header: false }, /--no-header does not/],
])("streaming refuses %j", (options, message) => {
  const error = thrownBy(() => streamScenarios(file(), { input: "returns", ...options }));
  expect(inFlags(error)).toMatch(message);
});

test("only an unpacked .npy file can be streamed", () => {
  expect(streamableBytes(file({ type: "<f4" }))).toBe(8 * ROWS * COLUMNS);
  for (const contents of ["A,B\n1,2\n", "", gzipSync(npyBytes(new Float64Array(4), 2))]) {
    const path = temporaryFile("scenarios.npy", contents);
    expect(streamableBytes(path)).toBeUndefined();
    expect(() => streamScenarios(path, { input: "returns" })).toThrow(/Only an unpacked .npy/);
  }
});

test("a clean file is checked in one reading", () => {
  const shares = [];
  const onProgress = (share) => shares.push(share);
  streamScenarios(file({ columns: 30 }), { input: "returns" }, { onProgress }).scenarios.dispose();
  expect(shares).toEqual([0, 4096 / ROWS, 8192 / ROWS, 1]);
});

test.each([
  ["shrinks", (path) => truncateSync(path, 100_000), /became shorter while/],
  ["grows", (path) => appendFileSync(path, "x"), /changed while/],
  [
    "is written over",
    (path) => writeFileSync(path, npyBytes(new Float64Array(ROWS * COLUMNS), COLUMNS)),
    /changed while/,
  ],
])("a file that %s in the middle of a solve stops it", (_, change, message) => {
  const path = file();
  // File times are coarse, and this one is only a moment old.
  utimesSync(path, 0, 0);
  let calls = 0;
  const onProgress = () => ++calls === 10 && change(path);
  const { scenarios } = streamScenarios(path, { input: "returns" }, { onProgress });
  expect(() => riskBudget({ scenarios, measure: expectedShortfall(0.95) })).toThrow(
    expect.objectContaining({ code: "file-changed", message: expect.stringMatching(message) }),
  );
  scenarios.dispose();
});

test.skipIf(!existsSync("/dev/fd"))("the file is closed after dispose, and after a refusal", () => {
  const [clean, unclean] = [file(), file({ cells: [[1, 1, NaN]] })];
  const open = () => readdirSync("/dev/fd").length;
  const before = open();
  const { scenarios } = streamScenarios(clean, { input: "returns" });
  expect(open()).toBe(before + 1);
  scenarios.dispose();
  expect(() => streamScenarios(unclean, { input: "returns" })).toThrow(/NaN/);
  expect(open()).toBe(before);
});
