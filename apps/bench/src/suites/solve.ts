import { rounded, type Scenarios } from "@riskbudget/core";
import { hedgedScenarios, paperScenarios } from "@riskbudget/models";
import { parseMeasure, riskBudget } from "@riskbudget/portfolios";
import type { Finding } from "../finding.ts";
import { median, timeInPasses } from "../timing.ts";

const SIZE = { assets: 100, scenarios: 5000 };
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

const CASES: readonly [data: string, make: (seed: number) => Scenarios, measure: string, atMost: number][] = [
  ["paper's generator", (seed) => paperScenarios({ ...SIZE, seed }), "es:0.95", 4],
  ["paper's generator", (seed) => paperScenarios({ ...SIZE, seed }), "evar:0.95", 10],
  ["paper's, mean removed", (seed) => paperScenarios({ ...SIZE, seed, zeroMean: true }), "power:0.5", 15],
  ["hedged", (seed) => hedgedScenarios({ ...SIZE, seed }), "es:0.95", 120],
];

/** `riskBudget()` on built scenarios, to a gap of 1e-6, at d = 100 and N = 5,000: the median over ten seeds. */
export function* solveSuite(): Iterable<Finding> {
  for (const [data, make, name, atMost] of CASES) {
    const measure = parseMeasure(name);
    const runs = SEEDS.flatMap((seed) => {
      const scenarios = make(seed);
      const solve = (): ReturnType<typeof riskBudget> => riskBudget({ scenarios, measure, tolerance: 1e-6 });
      const { status, iterations } = solve();
      if (status === "no-solution") return [];
      if (status !== "optimal") throw new Error(`${data}, ${name}, seed ${seed} ended as ${status}.`);
      const { time, pass } = timeInPasses(scenarios, solve, seed === SEEDS[0] ? 25 : 5);
      scenarios.dispose();
      return [{ time, passes: time / pass, iterations }];
    });
    const passes = runs.map((run) => run.passes);
    const detail = [
      `${rounded(median(runs.map((run) => run.time)), 3)} ms`,
      `${median(runs.map((run) => run.iterations))} iterations`,
      `worst seed ${rounded(Math.max(...passes), 3)} passes`,
      `${runs.length} of ${SEEDS.length} seeds have a solution`,
    ];
    yield {
      name: `${data}, ${name}`,
      value: median(passes),
      unit: "passes",
      atMost,
      detail: detail.join(", "),
    };
  }
}
