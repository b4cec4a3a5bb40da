import { type LpSolver, rounded } from "@riskbudget/core";
import { paperScenarios } from "@riskbudget/models";
import { expectedShortfall, riskBudget } from "@riskbudget/portfolios";
import type { Finding } from "../finding.ts";
import { CUTTING_ALGORITHMS, MASTERS } from "../grid/ours.ts";
import { proven } from "../proven.ts";
import { median, race } from "../timing.ts";

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const NAMES = ["highs", "simplex", "glpk", "newton"] as const;

/** ES 0.95 on the paper's generator at d = 100, N = 5,000, to a gap of 1e-6: the median over ten seeds. */
export async function* backendsSuite(): AsyncIterable<Finding> {
  const solvers = await Promise.all(NAMES.map((name) => MASTERS[name].load()));
  const measure = expectedShortfall(0.95);
  for (const [method, algorithm] of Object.entries(CUTTING_ALGORITHMS)) {
    const bySeed = SEEDS.map((seed) => {
      const scenarios = paperScenarios({ assets: 100, scenarios: 5000, seed });
      const solve = (solver: LpSolver | undefined): unknown =>
        proven(riskBudget({ scenarios, measure, algorithm, solver, tolerance: 1e-6 }));
      return race(
        solvers.map((solver) => () => solve(solver)),
        3,
        seed === SEEDS[0] ? 3 : 0,
      );
    });
    const targeted = method === "cutting-plane";
    for (const [k, name] of NAMES.entries()) {
      const times = bySeed.map((row) => row[k]);
      const atMost = targeted && name === "highs" ? 300 : undefined;
      yield {
        name: `${method} on ${name}`,
        value: median(times),
        unit: "ms",
        atMost,
        detail: `worst seed ${rounded(Math.max(...times), 3)} ms`,
      };
    }
    const ratios = bySeed.map(([highs, simplex]) => simplex / highs);
    const detail = `worst seed ${rounded(Math.max(...ratios), 3)}`;
    yield {
      name: `${method}, simplex against highs`,
      value: median(ratios),
      unit: "×",
      atMost: targeted ? 1 : undefined,
      detail,
    };
  }
}
