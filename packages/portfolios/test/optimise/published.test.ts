import { glpk } from "@riskbudget/solver-glpk";
import { highs } from "@riskbudget/solver-highs";
import { simplex } from "@riskbudget/solver-simplex";
import { largestDifference } from "@riskbudget/testing";
import { describe, expect, test } from "vitest";
import { covarianceVolatility, optimise } from "../../src/index.ts";
import { byName, loadingsOf, names, optimal } from "./problems.ts";

const oracleOf = (covariance) => covarianceVolatility({ assets: names(covariance.length), covariance });

/** From volatilities and the lower triangle of the correlations, in percent, as the papers print them. */
function covarianceOf(volatilities, correlations) {
  const correlation = (i, j) => (i === j ? 100 : correlations[Math.max(i, j) - 1][Math.min(i, j)]);
  return volatilities.map((row, i) =>
    volatilities.map((column, j) => (row * column * correlation(i, j)) / 1e6),
  );
}

const SOLVERS = [
  ["the default master", undefined],
  ["simplex", simplex()],
  ["HiGHS", await highs()],
  ["GLPK", await glpk()],
];

describe.each(SOLVERS)("on %s", (_, solver) => {
  const solve = (problem) => optimal(optimise({ ...problem, solver, tolerance: solver ? 1e-9 : undefined }));

  describe("Richard and Roncalli, Constrained Risk Budgeting Portfolios (2019)", () => {
    const five = covarianceOf([15, 20, 25, 30, 10], [[10], [40, 70], [50, 40, 80], [50, 40, 5, 10]]);
    const eight = covarianceOf(
      [5, 5, 7, 10, 15, 15, 15, 18],
      [
        [80],
        [60, 40],
        [-20, -20, 50],
        [-10, -20, 30, 60],
        [-20, -10, 20, 60, 90],
        [-20, -20, 20, 50, 70, 60],
        [-20, -20, 30, 60, 70, 70, 70],
      ],
    );
    const groups = { Bonds: ["A", "B", "C", "D"], Equities: ["E", "F", "G", "H"] };
    const from = (max) => ({ turnover: { holdings: byName(new Array(8).fill(0.125)), max } });
    test.each([
      [
        "6",
        five,
        { minWeight: byName([0.2, 0.2, 0.05, 0.05, 0.25]), maxWeight: byName([0.3, 0.3, 0.15, 0.15, 0.35]) },
        [22.89, 20, 11.69, 10.42, 35],
      ],
      [
        "9",
        eight,
        { groups, constraints: ["Equities >= 30%"] },
        [25.78, 27.41, 9.51, 7.29, 7.06, 7.71, 9.23, 6],
      ],
      [
        "12, by bonds",
        eight,
        { groups, constraints: ["Bonds <= 70%"] },
        [23.39, 24.34, 12.46, 9.81, 7.3, 7.66, 8.46, 6.57],
      ],
      [
        "12, by equities",
        eight,
        { groups, constraints: ["Equities >= 40%"] },
        [24.09, 25.09, 6.57, 4.24, 8.74, 10.75, 14.09, 6.42],
      ],
      ["11, at 20%", eight, from(0.2), [17.28, 17.72, 12.5, 12.5, 9.7, 10.36, 11.72, 8.22]],
      ["11, at 40%", eight, from(0.4), [22.01, 22.99, 12.5, 12.5, 7.27, 7.69, 8.66, 6.39]],
    ])("table %s", (_, covariance, mandate, percent) => {
      const { weights } = solve({
        oracle: oracleOf(covariance),
        mandate,
        constraintMethod: "richard-roncalli",
      });
      expect(
        largestDifference(
          weights,
          percent.map((weight) => weight / 100),
        ),
      ).toBeLessThan(1e-4);
      expect(weights.reduce((total, weight) => total + weight)).toBeCloseTo(1, 10);
    });
  });

  test("Choi's long–short budgets, on the covariance of Bai, Scheinberg and Tütüncü", () => {
    const oracle = oracleOf([
      [94.868, 33.75, 12.325, -1.178, 8.778],
      [33.75, 445.642, 98.955, -7.901, 84.954],
      [12.325, 98.955, 117.265, 0.503, 45.184],
      [-1.178, -7.901, 0.503, 5.46, 1.057],
      [8.778, 84.954, 45.184, 1.057, 34.126],
    ]);
    const { weights } = solve({ oracle, short: ["A", "B"] });
    expect(largestDifference(weights, [-0.216, -0.162, 0.182, 0.726, 0.47])).toBeLessThan(5.1e-4);
  });

  test.each([
    [0, {}, [0.2786, 0.226, 0.2198, 0.2756]],
    [0.8, {}, [0.1826, 0.2572, 0.1797, 0.3805]],
    [1, { allowShort: true }, [-0.066, 0.3495, 0.0887, 0.6278]],
  ])(
    "Cetingoz and Guéant's asset and factor budgets, at an importance of %d",
    (factorImportance, shorts, expected) => {
      const oracle = oracleOf([
        [0.0449, 0.0396, 0.0442, 0.0323],
        [0.0396, 0.0734, 0.0543, 0.0357],
        [0.0442, 0.0543, 0.0689, 0.0401],
        [0.0323, 0.0357, 0.0401, 0.0531],
      ]);
      const loadings = loadingsOf([
        [0.9, 0, 0.5],
        [1.1, 0.5, 0],
        [1.2, 0.3, 0.2],
        [0.8, 0.1, 0.7],
      ]);
      const { weights, factors } = solve({
        oracle,
        loadings,
        factorBudgets: "equal",
        factorImportance,
        ...shorts,
      });
      expect(largestDifference(weights, expected)).toBeLessThan(1e-4);
      if (factorImportance === 1) for (const { share } of factors) expect(share).toBeCloseTo(1 / 3, 3);
    },
  );
});
