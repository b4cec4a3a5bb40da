import { MEASURES, measureNames, parseMeasure } from "@riskbudget/portfolios";
import { describe, expect, it } from "vitest";
import { commandFor } from "../../src/settings/command.ts";
import { forNewFiles, NEW_FORM, withAssets } from "../../src/settings/form.ts";
import { measureControls, measureOf } from "../../src/settings/measures.ts";
import { attempt, backtestRequest, solveRequest } from "../../src/settings/requests.ts";

const ASSETS = ["A", "B", "C"];
const lineOf = (change, make = solveRequest, assets = ASSETS) =>
  commandFor(["p.csv"], make({ ...NEW_FORM, ...change }, assets)).replace(/^riskbudget \w+ p.csv /, "");

describe("the command line", () => {
  it.each([
    [{}, "--measure es:0.95"],
    [{ level: "99.9", horizon: "5", seed: "junk" }, "--measure es:0.999 --model historical --horizon 5"],
    [{ measure: "higher-moment", parameter: "3" }, "--measure higher-moment:0.95:3"],
    [{ measure: "formula", formula: "mad + gini" }, "--measure 'mad + gini'"],
    [
      { header: "numbers", dateOrder: "dmy", sheet: "-1" },
      "--sheet=-1 --date-order dmy --no-header --measure es:0.95",
    ],
    [
      { input: "losses", probabilities: "p", missing: "error" },
      "--input losses --probabilities p --missing error --measure es:0.95",
    ],
    [{ frequency: "monthly", stale: "missing" }, "--frequency monthly --stale missing --measure es:0.95"],
    [{ objective: "mmv", "objective.riskAversion": "2", demean: true }, "--objective mmv --risk-aversion 2"],
    [
      { model: "dcc-gjr", "model.innovations": "residuals", "model.covariance": "exponential" },
      "--measure es:0.95 --model dcc-gjr --innovations residuals --horizon 1 --scenarios 10000 --seed 1",
    ],
    [{ minWeight: "7.1", demean: true }, "--measure es:0.95 --demean --min-weight 0.071"],
  ])("for %j is %s", (change, line) => expect(lineOf(change)).toBe(line));

  it("says nothing of an asset that is not ticked, whatever stands in its row", () => {
    const form = withAssets(NEW_FORM, ["B"], { used: false, budget: "junk", maxWeight: "5" });
    expect(lineOf(form)).toBe("--assets A,C --measure es:0.95");
  });

  it("tells assets called all and except from a limit for all", () => {
    const form = withAssets(NEW_FORM, ["all", "except"], { maxWeight: "40" });
    expect(lineOf(form, solveRequest, ["all", "except", "C"])).toContain("--max-weight all=0.4,except=0.4");
  });

  it("gives a backtest its own window, and each strategy once", () => {
    const change = { window: "50", estimationWindow: "60", moreStrategies: "ew, rpa95,", cost: "10" };
    expect(lineOf(change, backtestRequest)).toBe(
      "--strategy historical/es:0.95,ew,sdrp,rpa95 --window 60 --cost 0.001",
    );
  });
});

describe("a form", () => {
  it.each([
    [{ level: "0.95" }, "level"],
    [{ level: "100" }, "level"],
    [{ window: "1.5" }, "window"],
    [{ horizon: "" }, "horizon"],
    [{ model: "gaussian", seed: "0x10" }, "seed"],
    [{ maxWeight: "101" }, "maxWeight"],
    [withAssets(NEW_FORM, ["B"], { budget: "-1" }), "budget"],
    [withAssets(NEW_FORM, ASSETS, { used: false }), "assets"],
  ])("with a slip gives no request, and points to the control (%#)", (change, field) => {
    expect(attempt(() => solveRequest({ ...NEW_FORM, ...change }, ASSETS)).refused.path[0]).toBe(field);
  });

  it.each([
    { strategies: [] },
    { cost: "5000" },
    { rebalance: "rows", every: "" },
    { rowsPerYear: "0" },
    { probabilities: "p" },
    { universe: "changing", missing: "carry" },
  ])("gives no backtest for %j", (change) =>
    expect(attempt(() => backtestRequest({ ...NEW_FORM, ...change }, ASSETS)).refused.code).toBe(
      "invalid-option",
    ),
  );

  it("keeps its method for new files, and nothing about the old ones", () => {
    const old = withAssets(
      { ...NEW_FORM, level: "90", input: "losses", from: "2020", maxWeight: "9" },
      ["A"],
      { budget: "2" },
    );
    expect(forNewFiles(old)).toEqual({ ...NEW_FORM, level: "90" });
  });

  it.each(measureNames())("offers %s in words", (name) => {
    const [measure] = name.split(":");
    expect(MEASURES.get(measure).label).not.toBe(measure);
    expect(parseMeasure(measureOf({ ...NEW_FORM, measure })).name.split(":")[0]).toBe(measure);
    expect(parseMeasure(measureOf({ ...NEW_FORM, ...measureControls(name) })).name).toBe(name);
  });
});
