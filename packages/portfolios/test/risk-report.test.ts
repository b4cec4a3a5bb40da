import { Random } from "@riskbudget/numerics";
import {
  covarianceVolatility,
  expectedShortfall,
  measureNames,
  parseMeasure,
  riskReport,
  Scenarios,
  volatility,
  worst,
} from "@riskbudget/portfolios";
import { largestDifference, thrownBy } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

const assets = ["A", "B", "C"];
// At equal weights the first two scenarios tie for the worst loss.
const LOSSES = [
  [3, 1, 4],
  [1, 5, 2],
  [2, 0, -1],
  [-4, -2, 1],
];
const labels = ["mon", "tue", "wed", "thu"];
const scenarios = Scenarios.fromLosses(LOSSES, { assets, labels });
const equal = { A: 1, B: 1, C: 1 };

describe("riskReport", () => {
  it("splits the risk of a long-short portfolio by asset, group and scenario", () => {
    const report = riskReport({
      scenarios,
      measure: expectedShortfall(0.5),
      weights: { C: -0.5, A: 1, B: 0.5 },
      groups: { Long: ["B", "A"] },
    });
    // The losses are 1.5, 2.5, 2.5 and −5.5, so the tail is Tuesday and Wednesday.
    expect(report).toMatchObject({
      weights: [1, 0.5, -0.5],
      risk: 2.5,
      valueAtRisk: 1.5,
      marginalRisks: [1.5, 2.5, 0.5],
      contributions: [1.5, 1.25, -0.25],
      shares: [0.6, 0.5, -0.1],
      onKink: false,
      groups: [{ name: "Long", assets: ["B", "A"], weight: 1.5, contribution: 2.75, share: 1.1 }],
      topScenarios: [
        { row: 1, label: "tue", loss: 2.5, weight: 0.5, contribution: 1.25 },
        { row: 2, label: "wed", loss: 2.5, weight: 0.5, contribution: 1.25 },
      ],
    });
  });

  it("weighs a deviation's scenarios by their distance from the mean, gains included", () => {
    const shifted = Scenarios.fromLosses([[101], [97], [102]], { assets: ["A"] });
    const { topScenarios } = riskReport({ scenarios: shifted, measure: volatility(), weights: { A: 1 } });
    expect(topScenarios.map(({ loss }) => loss)).toEqual([97, 102, 101]);
    const squares = topScenarios.map(({ contribution }) => 2 * Math.sqrt(7) * contribution);
    expect(largestDifference(squares, [9, 4, 1])).toBeLessThan(1e-12);
  });

  it("takes a closed form", () => {
    const oracle = covarianceVolatility({
      assets: ["A", "B"],
      covariance: [
        [4, 2],
        [2, 10],
      ],
    });
    const report = riskReport({ oracle, weights: { A: 2, B: 1 }, accuracy: 0 });
    expect(report).toMatchObject({ onKink: false, topScenarios: [] });
    expect(largestDifference(report.shareRanges.flat(), [20 / 34, 20 / 34, 14 / 34, 14 / 34])).toBeLessThan(
      1e-6,
    );
  });

  it("takes weights as given, and warns of their sum and of the assets not named", () => {
    const report = riskReport({ scenarios, measure: worst(), weights: { A: 100 } });
    expect(report).toMatchObject({ risk: 300, marginalRisks: [3, 1, 4], shares: [1, 0, 0] });
    expect(report.warnings).toEqual([
      expect.stringContaining('"B" and "C"'),
      expect.stringContaining("add up to 100"),
    ]);
  });

  it.each([
    ["a negative risk", expectedShortfall(0), { A: -1, B: 0, C: 0 }, -0.5],
    ["an empty portfolio", volatility(), { A: 0, B: 0, C: 0 }, 0],
  ])("gives no shares of %s, and says so", (_, measure, weights, risk) => {
    const report = riskReport({ scenarios, measure, weights, groups: { All: assets } });
    expect(report.risk).toBe(risk);
    expect(JSON.stringify(report)).not.toMatch(/"share|null/);
    expect(report.warnings.at(-1)).toContain("no positive risk");
  });

  it("is the same whatever the order of the rows, ties included", () => {
    const reversed = Scenarios.fromLosses(LOSSES.toReversed(), { assets, labels: labels.toReversed() });
    for (const source of [scenarios, reversed]) {
      const report = riskReport({
        scenarios: source,
        measure: expectedShortfall(0.75),
        weights: equal,
        top: 1,
      });
      expect(report.contributions).toEqual([2, 3, 3]);
      expect(report.topScenarios).toMatchObject([{ label: "mon", weight: 0.5 }]);
    }
  });

  it.each([
    [{ weights: { D: 1 } }, "unknown-asset"],
    [{ weights: [1, 1, 1] }, "not-by-name"],
    [{ weights: { A: Number.NaN } }, "not-a-number"],
    [{ weights: { A: 1e308, B: 1e308 } }, "not-finite"],
    [{ groups: { Tech: ["D"] } }, "unknown-asset"],
    [{ top: -1 }, "invalid-option"],
    [{ accuracy: -1 }, "invalid-option"],
    [{ group: {} }, "unknown-option"],
    [{ measure: { name: "bare", prepare: () => () => 1 } }, "invalid-measure"],
  ])("refuses %j", (options, code) => {
    expect(
      thrownBy(() => riskReport({ scenarios, measure: worst(), weights: equal, ...options })),
    ).toMatchObject({ code });
  });
});

describe("the ranges of the shares", () => {
  it("run between the tied scenarios' own splits, and a group's are narrower than its members' added up", () => {
    const report = riskReport({
      scenarios,
      measure: worst(),
      weights: equal,
      groups: { AB: ["A", "B"] },
      accuracy: 0,
    });
    const eighths = [...report.shareRanges, report.groups[0].shareRange].flat().map((share) => 8 * share);
    expect(report.onKink).toBe(true);
    expect(largestDifference(eighths, [1, 3, 1, 5, 2, 4, 4, 6])).toBeLessThan(0.005);
  });

  it("catch a kink within the accuracy of the weights, and none beyond it", () => {
    const weights = { A: 1.001, B: 1, C: 1 };
    const onKink = (accuracy) => riskReport({ scenarios, measure: worst(), weights, accuracy }).onKink;
    expect([0, 1e-5, 1e-3].map(onKink)).toEqual([false, false, true]);
  });

  it("find the kink of a user's own measure", () => {
    const firstOrSecond = {
      name: "first or second",
      prepare: () => (losses, weights) => {
        weights.fill(0)[losses[0] >= losses[1] ? 0 : 1] = 1;
        return Math.max(losses[0], losses[1]);
      },
    };
    const report = riskReport({ scenarios, measure: firstOrSecond, weights: equal });
    expect(report.onKink).toBe(true);
    expect(largestDifference(report.shareRanges[1], [1 / 8, 5 / 8])).toBeLessThan(0.005);
  });

  it("find a kink under curvature, but take no curvature for a kink", () => {
    const onKink = (text, accuracy) =>
      riskReport({ scenarios, measure: parseMeasure(text), weights: equal, accuracy }).onKink;
    expect([onKink("worst+volatility"), onKink("volatility"), onKink("volatility", 0.2)]).toEqual([
      true,
      false,
      false,
    ]);
  });

  it("are withheld where the accuracy of the weights could undo the risk", () => {
    const report = riskReport({ scenarios, measure: worst(), weights: equal, accuracy: 2 });
    expect(report.shareRanges).toBeUndefined();
    expect(report.warnings.at(-1)).toContain("Do not rely on the shares");
  });

  it.each(measureNames())("under %s hold the shares of every portfolio within the accuracy", (text) => {
    const random = new Random(3);
    const rows = Array.from({ length: 40 }, () => assets.map(() => random.integer(7) - 3));
    const source = {
      scenarios: Scenarios.fromLosses(rows, { assets }),
      measure: parseMeasure(text),
      groups: { AC: ["A", "C"] },
    };
    const centre = [1, 2, -1];
    const reportAt = (shift, accuracy) =>
      riskReport({
        ...source,
        accuracy,
        weights: new Map(assets.map((asset, i) => [asset, centre[i] + shift()])),
      });
    const { shareRanges, groups } = reportAt(() => 0, 0.01);
    const ranges = [...shareRanges, groups[0].shareRange];
    for (let trial = 0; trial < 30; trial++) {
      const near = reportAt(() => 0.01 * (random.integer(3) - 1), 0);
      const shares = [...near.shares, near.groups[0].share];
      expect(shares.filter((share, i) => share < ranges[i][0] || share > ranges[i][1])).toEqual([]);
    }
  });
});

it.each(["es:0.75", "worst", "gini", "demeaned(es:0.75)"])(
  "under %s, losses that tie but for rounding are treated alike",
  (name) => {
    const rows = [
      [-0.01, -0.02, -0.03],
      [-0.03, -0.02, -0.01],
      [0.01, 0.02, 0.01],
      [0.02, 0, 0.02],
    ];
    const scenarios = Scenarios.fromReturns(rows, { assets: ["A", "B", "C"] });
    const { shares } = riskReport({
      scenarios,
      measure: parseMeasure(name),
      weights: { A: 0.3, B: 0.4, C: 0.3 },
    });
    expect(shares[0]).toBeCloseTo(shares[2], 12);
  },
);
