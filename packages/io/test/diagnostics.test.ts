import { readFileSync } from "node:fs";
import { inspect, READ_OPTIONS, readAmounts, readHistory, readScenarios } from "@riskbudget/io";
import { rejection } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { CLEAN, DAYS, fixture, lines, plainRow, RETURNS, sourcesOf, table } from "./support.ts";

const HEADER = "Date,ALFA,BETA,GAMA";
const withBeta = (change) =>
  table(HEADER, ({ date, prices: [alfa, beta, gama], i }) => `${date},${alfa},${change(i, beta)},${gama}`);
const withColumn = (heading, cell) => table(`${HEADER},${heading}`, (day) => `${plainRow(day)},${cell(day)}`);
const returns = (change) =>
  lines(
    HEADER,
    RETURNS.map((row, t) => `${DAYS[t + 1].date},${row.map((value, i) => change(value, t, i))}`),
  );
const on = (i) => [DAYS[i].date];

const YOUNG = withBeta((i, price) => (i < 40 ? "" : price));
const MONTHLY = lines("Date,A", ["01/01/2024,10", "01/02/2024,11", "01/03/2024,12"]);
const WEIGHTED = "A,B,prob\n0.01,0.02,0.5\n-0.01,0.01,0.25\n0.02,-0.01,0.25\n";
const BETA = { assets: ["BETA"] };
const AS_RETURNS = { input: "returns" };

/** A result's only diagnostic, without its words. */
function onlyFinding({ warnings, diagnostics }) {
  expect(diagnostics.map(({ message }) => message)).toEqual(warnings);
  expect(diagnostics).toHaveLength(1);
  expect(JSON.parse(JSON.stringify(diagnostics))).toStrictEqual(diagnostics);
  const [{ message, parts: _, ...fields }] = diagnostics;
  expect(message).not.toMatch(/--[a-z]/);
  return fields;
}

describe("a warning has a code, and says what it is about", () => {
  it.each([
    ["short-history", YOUNG, {}, { ...BETA, option: "assets" }],
    ["many-gaps", withBeta((i, price) => (i % 3 === 1 ? "" : price)), {}, BETA],
    ["possible-split", withBeta((i, price) => (i < 30 ? 2 * price : price)), {}, { ...BETA, rows: on(30) }],
    ["long-period", CLEAN.replace(/^2023-0[23].*\n/gm, ""), {}, { rows: ["2023-01-31", "2023-04-03"] }],
    ["ragged-rows", CLEAN.replace(",4059.32", ""), {}, { assets: ["GAMA"], rows: on(1) }],
    ["ambiguous-date", MONTHLY, {}, { option: "dateOrder" }],
    ["empty-column", withColumn("Note", () => ""), {}, { assets: ["Note"] }],
    ["text-column", withColumn("Note", ({ i }) => (i % 2 ? "up" : "down")), {}, { assets: ["Note"] }],
    [
      "doubtful-asset",
      withColumn("Total", (day) => day.prices[0]),
      {},
      { assets: ["Total"], option: "assets" },
    ],
    ["probabilities-as-asset", WEIGHTED, AS_RETURNS, { assets: ["prob"], option: "probabilities" }],
    ["looks-like-prices", CLEAN, AS_RETURNS, { assets: ["ALFA", "BETA", "GAMA"], option: "input" }],
    ["looks-like-returns", returns((value) => 1 + value), {}, { option: "input" }],
    ["looks-like-percent", returns((value) => 100 * value), AS_RETURNS, { option: "input" }],
    ["looks-like-fractions", returns(String), { input: "percent-returns" }, { option: "input" }],
    ["second-table", `${CLEAN}\n${CLEAN}`, {}, {}],
    ["other-sheets", readFileSync(fixture("typed/three-sheets.xlsx")), {}, { option: "sheet" }],
  ])("%s", async (code, contents, options, fields) => {
    expect(onlyFinding(await readScenarios(sourcesOf(contents), options))).toEqual({ code, ...fields });
  });

  it.each([
    [
      "lost-returns",
      returns((value, t, i) => (t === 9 && i === 1 ? "" : value)),
      { ...AS_RETURNS, missing: "drop" },
      { rows: on(10) },
    ],
    [
      "stale-prices",
      withBeta((i, price) => (i >= 20 && i < 45 ? "" : price)),
      { missing: "carry" },
      { ...BETA, rows: on(20) },
    ],
  ])("%s, in a history", async (code, contents, options, fields) => {
    const { diagnostics } = await readHistory(sourcesOf(contents), options);
    expect(diagnostics.at(-1)).toMatchObject({ code, option: "universe", ...fields });
  });

  it("probabilities-ignored, in an inspection", async () => {
    const inspection = await inspect(sourcesOf(WEIGHTED), { ...AS_RETURNS, probabilities: "prob" });
    expect(onlyFinding(inspection)).toEqual({ code: "probabilities-ignored", option: "probabilities" });
  });

  it("splits beyond the fifth are counted, with their assets", async () => {
    const text = table(
      "Date,A,B,C,D,E,F,G",
      ({ date, prices, i }) => `${date},${Array(7).fill((i < 30 ? 2 : 1) * prices[0])}`,
    );
    const { diagnostics } = await readScenarios(sourcesOf(text));
    expect(diagnostics).toHaveLength(6);
    expect(diagnostics[5]).toMatchObject({ code: "more-possible-splits", assets: ["F", "G"] });
  });
});

describe("an error says what it is about", () => {
  const at29 = (cell) => withBeta((i, price) => (i === 29 ? cell : price));
  const backwards = (text) => lines(HEADER, text.trim().split("\n").slice(1).reverse());
  const oneAsset = (cell) =>
    table("Date,Kurs A", ({ date, prices, i }) => `${date},${i === 29 ? cell : prices[0]}`);

  it.each([
    ["not-a-number", at29("4B.10"), {}, { ...BETA, rows: on(29) }],
    ["not-a-number", backwards(at29("4B.10")), {}, { ...BETA, rows: on(29) }],
    [
      "not-a-number",
      [
        { name: "X.csv", contents: oneAsset(5) },
        { name: "Y.csv", contents: oneAsset("4B") },
      ],
      {},
      { assets: ["Y"], rows: on(29) },
    ],
    ["invalid-price", at29(0), {}, { ...BETA, rows: on(29), option: "input" }],
    ["missing-value", at29(""), { missing: "error" }, { ...BETA, rows: on(29), option: "missing" }],
    [
      "not-finite",
      "A,B\n0.1,0.2\n0.1,NaN\n0.3,0.1\n",
      AS_RETURNS,
      { assets: ["B"], rows: ["row 2"], option: "missing" },
    ],
    [
      "ambiguous-number",
      "A;B\n1,234;5\n2,345;6\n",
      { input: "losses" },
      { assets: ["A"], rows: ["row 1"], option: "decimal" },
    ],
    ["duplicate-date", `${CLEAN}${DAYS[3].date},1,2,3\n`, {}, { rows: on(3), option: "duplicates" }],
    ["ambiguous-date", MONTHLY, { from: "2024" }, { option: "dateOrder" }],
    ["unknown-asset", CLEAN, { assets: ["BETTA"] }, { assets: ["BETTA"], option: "assets" }],
    ["window-too-long", YOUNG, { window: 60 }, { ...BETA, option: "window" }],
    ["unknown-column", CLEAN, { column: "Open" }, { option: "column" }],
    ["unknown-sheet", CLEAN, { sheet: "1" }, { option: "sheet" }],
    ["invalid-option", CLEAN, { decimal: "dot" }, { option: "decimal" }],
    [
      "invalid-probabilities",
      WEIGHTED.replace("0.5", "-0.5"),
      { ...AS_RETURNS, probabilities: "prob" },
      { rows: ["row 1"], option: "probabilities" },
    ],
  ])("%s (%#)", async (code, contents, options, fields) => {
    const error = await rejection(readScenarios(sourcesOf(contents), options));
    const { option, assets, rows } = error;
    expect({ code: error.code, option, assets, rows }).toEqual({ code, ...fields });
    expect(error.message).not.toMatch(/--[a-z]/);
  });

  it("keeps the options of the warnings that it quotes", async () => {
    const { message, parts } = await rejection(readScenarios(sourcesOf(YOUNG), { window: 60 }));
    expect(message).toMatch(/Give `window: 40` or less.*Leave it out with `assets`/);
    expect(parts.filter((part) => typeof part !== "string")).toEqual([
      { option: "window", value: 40, verb: "Give" },
      { option: "assets" },
    ]);
  });

  it("in a file of amounts too", () =>
    expect(readAmounts({ name: "w.json", contents: '{"A": "lots"}' }, ["weight"])).rejects.toMatchObject({
      code: "not-a-number",
      assets: ["A"],
    }));
});

it("the defaults in the table of options are those of reading", async () => {
  const defaults = { input: READ_OPTIONS.input.default, missing: READ_OPTIONS.missing.default };
  const [plain, explicit] = await Promise.all(
    [{}, defaults].map((options) => readScenarios(sourcesOf(YOUNG), options)),
  );
  expect(explicit.provenance).toEqual(plain.provenance);
});
