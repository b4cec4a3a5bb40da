import { Random } from "@riskbudget/numerics";
import {
  closedForm,
  expectedShortfall,
  fitLoadings,
  riskReport,
  Scenarios,
  volatility,
} from "@riskbudget/portfolios";
import {
  hasOutsideData,
  largestDifference,
  outsideJson,
  outsideReturns,
  thrownBy,
} from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

const random = new Random(1);
const FACTORS = Array.from({ length: 60 }, () => [0.01 * random.normal(), 0.02 * random.normal()]);
const scenariosOf = (rows, assets, options = {}) => Scenarios.fromReturns(rows, { assets, ...options });
const factors = scenariosOf(FACTORS, ["F", "G"]);
const NOISY = FACTORS.map(([f, g]) => [f + 0.01 * random.normal(), g - f + 0.01 * random.normal()]);
const noisy = scenariosOf(NOISY, ["A", "B"]);

describe("fitLoadings", () => {
  it("recovers exact loadings beside an intercept, in any units, and gives cash none", () => {
    const assets = scenariosOf(
      FACTORS.map(([f, g]) => [0.05 + 2 * f - g, 0.001]),
      ["A", "Cash"],
    );
    const { values } = fitLoadings(
      assets,
      scenariosOf(
        FACTORS.map(([f, g]) => [1e6 * f, 1 + g]),
        ["F", "G"],
      ),
    );
    expect(largestDifference([1e6 * values[0][0], values[0][1]], [2, -1])).toBeLessThan(1e-11);
    expect(values[1]).toEqual([0, 0]);
  });

  it("counts a row of twice the probability as two rows", () => {
    const probabilities = NOISY.map((_, row) => (row < 10 ? 2 : row < 50 ? 1 : 0));
    const repeated = (rows) => [...rows.slice(0, 10), ...rows.slice(0, 50)];
    const weighted = fitLoadings(scenariosOf(NOISY, ["A", "B"], { probabilities }), factors);
    const plain = fitLoadings(
      scenariosOf(repeated(NOISY), ["A", "B"]),
      scenariosOf(repeated(FACTORS), ["F", "G"]),
    );
    expect(largestDifference(weighted.values.flat(), plain.values.flat())).toBeLessThan(1e-13);
  });

  const withThird = (third) =>
    scenariosOf(
      FACTORS.map(([f, g]) => [f, g, third(f, g)]),
      ["F", "G", "H"],
    );
  it.each([
    [(f) => 1 - 3 * f, "collinear-factors", '"F" and "H"'],
    [(f, g) => Number((f + g).toFixed(6)), "collinear-factors", '"F", "G" and "H"'],
    [() => 0.001, "constant-factor", '"H"'],
    [() => 0, "constant-factor", '"H"'],
  ])("names the factors that cannot be told apart: %s", (third, code, names) => {
    expect(thrownBy(() => fitLoadings(noisy, withThird(third)))).toMatchObject({
      code,
      message: expect.stringContaining(names),
    });
  });

  it("warns of a sum of factors that was coarsely rounded", () => {
    const { diagnostics } = fitLoadings(
      noisy,
      withThird((f, g) => Number((f + g).toFixed(4))),
    );
    expect(diagnostics).toMatchObject([{ code: "nearly-collinear-factors" }]);
  });

  it("refuses too few rows, and rows that differ", () => {
    const few = (rows, labels?) => scenariosOf(rows.slice(0, 3), ["A", "B"], { labels });
    expect(thrownBy(() => fitLoadings(few(NOISY), few(FACTORS)))).toMatchObject({ code: "too-few-rows" });
    expect(thrownBy(() => fitLoadings(noisy, few(FACTORS)))).toMatchObject({ code: "unpaired-factors" });
    expect(
      thrownBy(() => fitLoadings(few(NOISY, ["a", "b", "c"]), few(FACTORS, ["b", "c", "d"]))),
    ).toMatchObject({ code: "unpaired-factors" });
  });
});

describe("a risk report with loadings", () => {
  // Roncalli and Weisang (2016), "Risk parity portfolios with risk factors", Table 1.
  const assets = ["A", "B", "C", "D"];
  const values = [
    [0.9, 0, 0.5],
    [1.1, 0.5, 0],
    [1.2, 0.3, 0.2],
    [0.8, 0.1, 0.7],
  ];
  const covariance = [
    [0.0449, 0.0396, 0.0442, 0.0323],
    [0.0396, 0.0734, 0.0543, 0.0357],
    [0.0442, 0.0543, 0.0689, 0.0401],
    [0.0323, 0.0357, 0.0401, 0.0531],
  ];
  const reportOn = (loadings) =>
    riskReport({
      oracle: closedForm("volatility", { assets, covariance }),
      weights: { A: 0.25, B: 0.25, C: 0.25, D: 0.25 },
      loadings: { assets, factors: ["F", "G", "H"], values, ...loadings },
    });

  it("gives Roncalli and Weisang's shares, whatever the order of the rows and the units of a factor", () => {
    const rescaled = {
      assets: assets.toReversed(),
      values: values.map(([f, g, h]) => [f, 1e-12 * g, h]).toReversed(),
    };
    for (const { factors: parts, residual, risk } of [reportOn({}), reportOn(rescaled)]) {
      const found = [...parts.map(({ share }) => share), residual.share, risk];
      expect(largestDifference(found, [0.8049, 0.0953, 0.0991, 0.0007, 0.214])).toBeLessThan(6e-5);
    }
    expect(
      largestDifference(
        reportOn({}).factors.map(({ exposure }) => exposure),
        [1, 0.225, 0.35],
      ),
    ).toBeLessThan(1e-15);
  });

  it.each([
    [{ values: values.map(([f, g]) => [f, g, -2 * g]) }, '"G" and "H" are collinear'],
    [{ values: values.map(([f, g]) => [f, 0, g]) }, 'No asset has a loading on "G"'],
    [{ assets: ["A", "B", "C", "d"] }, 'no loadings for "D"'],
    [{ factors: ["F", "G", "F"] }, '"F" appears twice'],
    [{ values: values.with(1, [1, Number.NaN, 0]) }, 'of "B" on "G" is NaN'],
    [{ values: values.with(1, [1]) }, '"B" has 1 loading for 3 factors'],
  ])("refuses %j", (loadings, message) => {
    expect(() => reportOn(loadings)).toThrow(message);
  });

  it.skipIf(!hasOutsideData()).each([
    ["CVaR", expectedShortfall(0.95)],
    ["MV", volatility()],
  ])("matches Riskfolio-Lib's loadings and contributions under %s", (name, measure) => {
    const { cases } = outsideJson("reference/peer-portfolios.json");
    const expected = cases.find((one) => one.name === `factor-contributions-equal-weights-${name}`);
    const [scenarios, funds] = ["stocks-20.csv", "factors-5.csv"]
      .map((file) => outsideReturns(file, 1260))
      .map((read) => scenariosOf(read.rows, read.assets));
    const loadings = fitLoadings(scenarios, funds);
    expect(loadings.warnings).toEqual([]);
    expect(largestDifference(loadings.values.flat(), expected.loadings.flat())).toBeLessThan(1e-11);
    const weights = new Map(scenarios.assets.map((asset) => [asset, 0.05]));
    const report = riskReport({ scenarios, measure, weights, loadings });
    const found = [...report.factors, report.residual].map(({ contribution }) => contribution);
    expect(largestDifference(found, expected.contributions)).toBeLessThan(1e-9);
  });
});
