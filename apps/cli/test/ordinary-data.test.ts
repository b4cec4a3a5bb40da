import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { examplePrices, runCommand, temporaryFile } from "@riskbudget/testing";
import { describe, expect, test } from "vitest";

const PERCENT = fileURLToPath(new URL("fixtures/faults/percent-as-returns.csv", import.meta.url));

function json(command, file, flags = "") {
  const { code, stdout, stderr } = runCommand([
    command,
    file,
    ...flags.split(" ").filter(Boolean),
    "--format",
    "json",
  ]);
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** The example's prices with one more asset. */
function withColumn(name, cell) {
  const [header, ...rows] = readFileSync(examplePrices, "utf8").trim().split("\n");
  return temporaryFile(
    "p.csv",
    [`${header},${name}`, ...rows.map((row, t) => `${row},${cell(t)}`)].join("\n"),
  );
}

test.each([
  ["solve", ""],
  ["risk", "--weights ALFA=1"],
  ["fit", "--model gaussian"],
  ["simulate", "--model gaussian --scenarios 2"],
  ["inspect", ""],
  ["backtest", "--window 24 --workers 1"],
])("%s warns of percent given as returns, though none is below -1", (command, flags) => {
  const { diagnostics } = json(command, PERCENT, `--input returns ${flags}`);
  expect(diagnostics).toContainEqual(
    expect.objectContaining({
      code: "looks-like-percent",
      message: expect.stringContaining("--input percent-returns"),
    }),
  );
});

describe("risk", () => {
  const flags = "--weights Stocks=0.6,Bonds=0.4";

  test.each([
    ["is young", (t) => (t < 1000 ? "" : 50 + (t % 7)), ""],
    ["has holidays within the window", (t) => (t % 50 === 49 ? "" : 50 + (t % 7)), "--window 200"],
    ["has a gap that would be refused", (t) => (t === 9 ? "" : 50 + (t % 7)), "--missing error"],
    ["has a price of 0", (t) => t % 100, ""],
  ])("loses no rows to an asset that is not held and %s", (_, cell, reading) => {
    const { risk, observations } = json("risk", examplePrices, `${flags} ${reading}`);
    const report = json(
      "risk",
      withColumn("New", cell),
      `${flags},New=0 ${reading} --group G=Stocks,New --group H=New`,
    );
    expect(report).toMatchObject({
      observations,
      risk: expect.closeTo(risk, 15),
      groups: [{ name: "G", weight: 0.6 }],
    });
    expect(report.diagnostics.find(({ code }) => code === "unheld-assets-left-out").assets).toContain("New");
  });

  test("keeps the marginal risks of those that cost nothing, and still refuses a misspelt name", () => {
    expect(json("risk", examplePrices, flags).marginalRisks).toHaveLength(6);
    const young = withColumn("New", (t) => (t < 1000 ? "" : 50 + (t % 7)));
    for (const slip of [
      "--weights Stoks=1",
      "--weights Stocks=1,Goold=0",
      "--weights Stocks=1 --assets Stocks,Goold",
    ])
      expect(runCommand(["risk", young, ...slip.split(" ")]), slip).toMatchObject({
        code: 2,
        stderr: expect.stringContaining("Unknown asset"),
      });
  });
});

describe("cash that the mandate leaves out is not fitted", () => {
  const budgets = "--budget Stocks=1,SmallCaps=1,Emerging=1,Bonds=1,Gold=1,Commodities=1,Cash=0";

  test.each([
    [budgets, "--model dcc-gjr --window 300 --scenarios 500"],
    ["--max-weight Cash=0", "--model student-t --scenarios 500"],
    [
      "--group R=Stocks,SmallCaps,Emerging,Bonds,Gold,Commodities --group C=Cash --group-budget R=1,C=0",
      "--model gaussian --scenarios 500 --uncertainty --resamples 3",
    ],
    [budgets, "--model gaussian --algorithm sgd --draws 20000"],
  ])("under %s %s", (mandate, model) => {
    const { weights } = json(
      "solve",
      withColumn("Cash", () => 100),
      `${mandate} ${model}`,
    );
    expect(weights).toEqual([
      ...json("solve", examplePrices, model).weights.map((weight) => expect.closeTo(weight, 5)),
      0,
    ]);
  });

  test("in a backtest", () => {
    const flags = "--strategy rpa95 --window 1480 --workers 1";
    const { rpa95 } = json(
      "backtest",
      withColumn("Cash", () => 100),
      `${flags} ${budgets}`,
    ).strategies;
    expect(rpa95).toMatchObject({
      failures: [],
      finalWealth: expect.closeTo(json("backtest", examplePrices, flags).strategies.rpa95.finalWealth, 6),
    });
  });
});
