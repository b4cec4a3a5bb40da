import { rounded } from "@riskbudget/core";
import { hedgedScenarios, paperScenarios } from "@riskbudget/models";
import { expectedShortfall, type Mandate, type OptimalSolution, riskBudget } from "@riskbudget/portfolios";
import type { Finding } from "../finding.ts";
import { proven } from "../proven.ts";
import { race } from "../timing.ts";

const SIZE = { assets: 500, scenarios: 5000, seed: 1 };

/** Constrained against unconstrained solves of ES 0.95 at d = 500, N = 5,000 and the default tolerance. */
export function* constraintsSuite(): Iterable<Finding> {
  const measure = expectedShortfall(0.95);
  for (const [data, scenarios] of [
    ["paper's generator", paperScenarios(SIZE)],
    ["hedged", hedgedScenarios(SIZE)],
  ] as const) {
    const solve = (mandate: Mandate): OptimalSolution => proven(riskBudget({ scenarios, measure, mandate }));
    const largest = Math.max(...solve({}).weights);
    const equal = 1 / SIZE.assets;
    const holdings = new Map(scenarios.assets.map((asset) => [asset, equal]));
    const mandates: [name: string, mandate: Mandate, atMost?: number][] = [
      ["loose cap", { maxWeight: (equal + largest) / 2 }, 5],
      ["tight cap", { maxWeight: 1.02 * equal }, 5],
      ["turnover limit", { turnover: { holdings, max: 0.02 } }],
    ];
    for (const [name, mandate, atMost] of mandates) {
      const [free, constrained] = race([() => solve({}), () => solve(mandate)], 9, 3);
      const detail = `${rounded(constrained, 3)} against ${rounded(free, 3)} ms, ${solve(mandate).binding?.length} binding`;
      yield {
        name: `500 assets, ${data}, ${name}`,
        value: constrained / free,
        unit: "× unconstrained",
        atMost,
        detail,
      };
    }
  }
}
