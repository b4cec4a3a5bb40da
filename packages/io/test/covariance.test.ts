import { inspect, readCovariance, readHistory, readScenarios } from "@riskbudget/io";
import { inFlags, npyBytes, rejection } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { codesOf } from "./support.ts";

const ROWS = [
  [0.04, -0.006, 0.004],
  [-0.006, 0.01, 0.001],
  [0.004, 0.001, 0.0225],
];
const [NAMES, MADE_UP] = [
  ["A", "B", "C"],
  ["asset 1", "asset 2", "asset 3"],
];
const NPY = npyBytes(Float64Array.from(ROWS.flat()), 3);
const BARE = ROWS.join("\n");
const down = (names) => ROWS.map((row, i) => `${names[i]},${row}`).join("\n");
const LABELLED = `,A,B,C\n${down(NAMES)}\n`;
const byName = (values) => Object.fromEntries(NAMES.map((name, i) => [name, values[i]]));

const file = (contents, name = "c.csv") => ({ name, contents });
const read = (contents, options?) => readCovariance(file(contents), options);
const refusal = async (contents, options?) => inFlags(await rejection(read(contents, options)));

describe("readCovariance", () => {
  it.each([
    ["names on both sides", LABELLED, NAMES],
    ["a word in the corner", `Asset${LABELLED}`, NAMES],
    ["R's header without a corner", LABELLED.slice(1).replaceAll(",", " "), NAMES],
    ["names across", `A,B,C\n${BARE}`, NAMES],
    ["names down", down(NAMES), NAMES],
    ["counted rows", `,A,B,C\n${down([0, 1, 2])}`, NAMES],
    ["no names", BARE, MADE_UP],
    ["pandas's numbers", `,0,1,2\n${down([0, 1, 2])}`, ["0", "1", "2"]],
    ["pandas's numbers across", `0,1,2\n${BARE}`, ["0", "1", "2"]],
    [
      "tickers that are numbers",
      `Code,7203,6758,9984\n${down([7203, 6758, 9984])}`,
      ["7203", "6758", "9984"],
    ],
    ["rows in another order", `,A,B,C\nC,${ROWS[2]}\nA,${ROWS[0]}\nB,${ROWS[1]}`, NAMES],
    [
      "a title, a margin and a note",
      `,Covariances\n\n${LABELLED.replace(/^(?=.)/gm, ",")}\n,Source: us`,
      NAMES,
    ],
    ["decimal commas", LABELLED.replaceAll(",", ";").replaceAll(".", ","), NAMES],
    ["percent signs", ",A,B,C\nA,4%,-0.6%,0.4%\nB,-0.6%,1%,0.1%\nC,0.4%,0.1%,2.25%", NAMES],
    ["a lower triangle", ",A,B,C\nA,0.04\nB,-0.006,0.01\nC,0.004,0.001,0.0225", NAMES],
    ["a bare lower triangle", "0.04\n-0.006 0.01\n0.004 0.001 0.0225", MADE_UP],
    ["a lower triangle with names down", "A,0.04\nB,-0.006,0.01\nC,0.004,0.001,0.0225", NAMES],
    ["an upper triangle", ",A,B,C\nA,0.04,-0.006,0.004\nB,-,0.01,0.001\nC,,,0.0225", NAMES],
    ["a bare upper triangle", "0.04,-0.006,0.004\n,0.01,0.001\n,,0.0225", MADE_UP],
    ["JSON rows", JSON.stringify(ROWS), MADE_UP],
    ["JSON by name", JSON.stringify(byName(ROWS.map(byName))), NAMES],
    ["JSON records", JSON.stringify(ROWS.map(byName)), NAMES],
    ["JSON split", JSON.stringify({ columns: NAMES, index: NAMES, data: ROWS }), NAMES],
    ["NumPy", NPY, MADE_UP],
  ])("reads %s", async (_, contents, assets) => {
    const { moments, warnings } = await read(contents);
    expect(moments.assets).toEqual(assets);
    expect(Array.from(moments.covariance)).toEqual(ROWS.flat().map((value) => expect.closeTo(value, 15)));
    expect(warnings).toEqual([]);
  });

  it.each(["0.04", ",A\nA,0.04", "A\n0.04"])("reads the one asset of %j", async (contents) => {
    expect((await read(contents)).moments.covariance).toEqual(Float64Array.of(0.04));
  });

  it("takes the chosen assets in their order, whatever is wrong with the others", async () => {
    const { moments } = await read(LABELLED.replace("0.01,", "oops,"), { assets: ["C", "A"] });
    expect(Array.from(moments.covariance)).toEqual([0.0225, 0.004, 0.004, 0.04]);
    expect(await refusal(LABELLED, { assets: ["D"] })).toMatch(/Unknown asset "D" in c\.csv/);
  });

  it.each([
    [
      LABELLED.replace("B,-0.006", "B,0.006"),
      /line 3, column 2 \("A"\).*0\.006, but at c\.csv, line 2, column 3/,
    ],
    [LABELLED.replace("0.01,", "-0.01,"), /line 3, column 3.*never negative/],
    [LABELLED.replace("0.01,", ","), /line 3, column 3.*variance of "B" is missing/],
    [LABELLED.replaceAll("0.001", ""), /line 4, column 3.*"C" and "B" is missing/],
    [LABELLED.replace("0.01,", "x,"), /line 3, column 3.*"x" is not a number/],
    [LABELLED.replaceAll("0.001", "0.1"), /line 4, column 3.*semidefinite.*at most ±0\.015/],
    [LABELLED.replace("\nB", "\nD"), /line 3: the row "D" has no column/],
    [LABELLED.replace(",B", ",A"), /line 1, column 3: "A" appears twice/],
    [LABELLED.replace(/C,0.*/, ""), /2 rows and 3 columns/],
    [`${LABELLED}Mean,1,2,3`, /4 rows and 3 columns/],
    [`${BARE}\n1,2,3`, /4 rows and 3 columns/],
    ["1,2,3\n4,5,6", /2 rows and 3 columns/],
    ["Date,A\n2024-01-01,1\n2024-01-02,2\n2024-01-03,3", /3 rows and 1 column.*leave out --input covariance/],
    ["A,1\nB,0,1\nC,0.9,0,1\nD,0.9,0,-0.9,1", /semidefinite.*portfolio of "A", "C" and "D" a negative/],
  ])("refuses %j, naming the place", async (contents, message) => {
    expect(await refusal(contents)).toMatch(message);
  });

  it("takes a singular matrix, and warns of a correlation matrix", async () => {
    expect(codesOf(await read("0.04,0.04,0\n0.04,0.04,0\n0,0,0"))).toEqual([]);
    expect(codesOf(await read("1,0.5,0\n0.5,1,0\n0,0,1"))).toEqual(["looks-like-correlation"]);
  });
});

describe("the means", () => {
  it.each([
    "C,0.03\nA,0.08\nB,0.02\nOther,1",
    "Fund,Expected return\nA,8%\nB,2%\nC,3%",
    "Asset,Volatility,Mean (%)\nA,20,8\nB,10,2\nC,15,3",
    ",0\nA,0.08\nB,0.02\nC,0.03",
    "A,B,C\n0.08,0.02,0.03",
    "0.08\n0.02\n0.03",
    "mu\n0.08\n0.02\n0.03",
    "0.08,0.02,0.03",
    "[0.08, 0.02, 0.03]",
    '{"A": 0.08, "B": 0.02, "C": 0.03}',
    npyBytes(Float64Array.of(0.08, 0.02, 0.03), 1),
  ])("are read from form %#", async (means) => {
    const { moments, warnings } = await read(LABELLED, { assets: ["C", "A"], means: file(means, "m.csv") });
    expect([moments.mean, warnings]).toEqual([Float64Array.of(0.03, 0.08), []]);
  });

  it.each([
    ["A,0.08\nBB,0.02\nC,0.03", /m\.csv: there is no mean for "B", and the matrix has no "BB"/],
    ["0.08\n0.02", /2 means without names, for a matrix of 3/],
    ["Asset,Weight\nA,0.5\nB,0.3\nC,0.2", /headed "Weight"/],
  ])("are refused as %j", async (means, message) => {
    expect(await refusal(LABELLED, { means: file(means, "m.csv") })).toMatch(message);
  });

  it("draw a warning in another unit than the covariance", async () => {
    expect(codesOf(await read(LABELLED, { means: byName([8, 2, 3]) }))).toEqual(["means-out-of-scale"]);
    const inPercent = "A,400\nB,0,100\nC,0,0,225";
    expect(codesOf(await read(inPercent, { means: byName([8, 2, 3]) }))).toEqual([]);
    expect(codesOf(await read(inPercent, { means: byName([0.08, 0.02, 0.03]) }))).toEqual([
      "means-out-of-scale",
    ]);
  });
});

describe("a covariance that is given as rows", () => {
  it.each([
    [LABELLED, "prices"],
    [LABELLED, "returns"],
    [BARE, "prices"],
    [NPY, "prices"],
    [`,0,1,2\n${down([0, 1, 2])}`, "prices"],
    [",A,B,C\nA,0.04,,\nB,-0.006,0.01,\nC,0.004,0.001,0.0225", "prices"],
    [",A,B,C\nA,0.04\nB,-0.006,0.01\nC,0.004,0.001,0.0225", "prices"],
    [JSON.stringify(byName(ROWS.map(byName))), "prices"],
    [",A,B\nA,1,0.3\nB,0.3,1", "prices"],
  ] as const)("is refused in form %#", async (contents, input) => {
    for (const reader of [readScenarios, readHistory])
      expect(inFlags(await rejection(reader([file(contents)], { input })))).toMatch(/ive --input covariance/);
  });

  it("gets a warning where it could be scenarios, and from inspect", async () => {
    expect(codesOf(await readScenarios([file(BARE)], { input: "returns" }))).toContain(
      "looks-like-covariance",
    );
    expect(codesOf(await inspect([file(LABELLED)], { input: "returns" }))).toContain("looks-like-covariance");
  });

  it.each(["A,B\n100,99\n99,100", "A,B,C\n5,5,5\n5,5,5\n5,5,5", "A,B,C\n10,20,30\n11,21,29\n12,19,31"])(
    "is not seen in the prices %j",
    async (contents) => {
      expect(codesOf(await readScenarios([file(contents)]))).not.toContain("looks-like-covariance");
    },
  );
});
