import { rounded } from "@riskbudget/core";
import { hedgedScenarios } from "@riskbudget/models";
import { expectedShortfall, riskBudget, riskReport } from "@riskbudget/portfolios";
import type { Finding } from "../finding.ts";
import { proven } from "../proven.ts";
import { race } from "../timing.ts";

/** The report's hard case: a solution fed back, which sits on a kink, so that every asset's range needs several steps. */
export function* riskReportSuite(): Iterable<Finding> {
  const scenarios = hedgedScenarios({ assets: 500, scenarios: 5000, seed: 1 });
  const source = { scenarios, measure: expectedShortfall(0.95) };
  const solution = proven(riskBudget(source));
  const weights = new Map(solution.assets.map((asset, i) => [asset, solution.weights[i]]));
  const [report, solve] = race([() => riskReport({ ...source, weights }), () => riskBudget(source)], 3, 1);
  scenarios.dispose();
  yield {
    name: "report on a solution, hedged, d = 500, es:0.95",
    value: report / solve,
    unit: "× the solve",
    detail: `${rounded(report, 3)} ms`,
  };
}
