import {
  checkedAmounts,
  checkedBudgets,
  type Diagnostic,
  diagnosed,
  diagnoseNoSolution,
  diagnosticsOf,
  inputError,
  type NoSolution,
  type OptimalSolution,
  type SolutionBase,
  type StoppedSolution,
} from "@riskbudget/core";
import { sum } from "@riskbudget/numerics";
import { masterFor } from "../masters/master-for.ts";
import { HeldAssets } from "../problem/held-assets.ts";
import type { Objective } from "../problem/objective.ts";
import { Region } from "../problem/region.ts";
import { startingPoint } from "../problem/starting-point.ts";
import { isRiskless, loneWitness, simplifyWitness } from "../proof/witness.ts";
import { solvableWithoutMean } from "../result/demeaning.ts";
import { diagnoseStop, portfolioAt, stressOf } from "../result/solution.ts";
import { searchByNewton } from "../search/newton-advisor.ts";
import { search } from "../search/search.ts";
import { StoppingRule } from "../search/stopping-rule.ts";
import { SurrogateAdvisor } from "../search/surrogate-advisor.ts";
import { type CuttingPlaneProblem, checkedTolerance } from "./options.ts";

/** What cutting planes return: weights with a proven gap, or a witness that there are none. */
export type CertifiedSolution = OptimalSolution | StoppedSolution | NoSolution;

/** Checks a problem, searches on `objective` (the oracle's risk, or a form of it), and writes the result out. */
export function solve(problem: CuttingPlaneProblem, objective: Objective): CertifiedSolution {
  const { oracle } = problem;
  const allBudgets = checkedBudgets(problem.budgets, oracle.assets);
  const tolerance = checkedTolerance(problem);
  const master = masterFor(problem.solver);
  if (problem.stress && !objective.scenarioWeights) {
    throw inputError("invalid-option", "A closed form has no scenarios, so it has no stress distribution.", {
      option: "stress",
    });
  }
  const held = new HeldAssets(allBudgets);
  const budgets = held.narrow(allBudgets);
  const stoppingRule = new StoppingRule(problem, budgets.length);
  const given = problem.start && held.narrow(checkedAmounts(problem.start, oracle.assets, "starting weight"));
  const scales = withoutZeros(held.scales(oracle));
  const start = startingPoint(budgets, scales, given);
  const region = new Region(
    problem.constraints && held.narrowConstraints(problem.constraints),
    budgets,
    start,
  );
  const risk = held.restrict(oracle);
  const base = (iterations: number, cause?: Diagnostic): SolutionBase => ({
    measure: oracle.name,
    assets: oracle.assets,
    budgets: Array.from(allBudgets),
    iterations,
    ...diagnosed([...diagnosticsOf(oracle), ...(cause ? [cause] : [])]),
  });
  const noSolution = (weights: Float64Array, iterations: number): NoSolution => {
    const witness = held.widen(weights);
    const value = oracle.evaluate(witness, new Float64Array(witness.length));
    const cause = diagnoseNoSolution(oracle, witness, value, () =>
      solvableWithoutMean(problem, held, { budgets, scales, region, start, master }),
    );
    return {
      status: "no-solution",
      ...base(iterations, cause),
      witness: Array.from(witness),
      risk: value,
      message: cause.message,
    };
  };

  const spreads = held.narrow(oracle.spreads);
  const constant = Array.from(scales.keys()).filter((i) => spreads[i] < scales[i]);
  const cash = loneWitness({ risk, scales, region }, constant);
  if (cash) return noSolution(cash, 0);
  const searched = held.restrict(objective);
  const setting = { objective: searched, budgets, scales, region, start, master, tolerance, stoppingRule };
  // A chosen backend is to do all the solving, and a surrogate's cuts leave no scenario weights for a stress distribution.
  const surrogates = objective === oracle && !problem.solver && !problem.stress ? oracle.standIns : undefined;
  const advisor = surrogates && new SurrogateAdvisor(surrogates, held, setting);
  const isFree = objective === oracle && !problem.solver && !region.feasible;
  const curvature = isFree && !advisor ? oracle.curvature : undefined;
  const outcome = curvature
    ? searchByNewton(setting, curvature, held)
    : search({ ...setting, start: (given ? undefined : advisor?.start()) ?? start }, advisor);
  const witnessed = (exposures: Float64Array): NoSolution =>
    noSolution(simplifyWitness({ risk, scales, region }, exposures), outcome.iterations);
  if ("riskless" in outcome) return witnessed(outcome.riskless);

  const { proof, stop } = outcome;
  const portfolio = portfolioAt(outcome, risk, budgets);
  if (isRiskless(portfolio.risk, scales, portfolio.weights)) return witnessed(portfolio.weights);
  const weights = held.widen(portfolio.weights);
  const shares = Array.from(held.widen(portfolio.shares));
  const valueAtRisk = oracle.valueAtRisk?.(weights);
  const stress = problem.stress && proof ? stressOf(proof, outcome.cuts, searched) : undefined;
  const result = {
    weights: Array.from(weights),
    risk: portfolio.risk,
    contributions: shares.map((share) => share * portfolio.risk),
    shares,
    ...(valueAtRisk !== undefined && { valueAtRisk }),
    ...portfolio.certificate,
    ...(stress && { stress }),
  };
  if (!stop || result.gap <= tolerance) return { status: "optimal", ...base(outcome.iterations), ...result };
  const cause = diagnoseStop(stop.reason, stop.detail, result.gap, tolerance);
  return {
    status: "stopped",
    ...base(outcome.iterations, cause),
    ...result,
    reason: stop.reason,
    message: cause.message,
  };
}

/** Cash has no scale of its own, yet constraints can give it a finite weight. It borrows the others' mean. */
function withoutZeros(scales: Float64Array): Float64Array {
  const typical = sum(scales) / scales.length || 1;
  return scales.map((scale) => scale || typical);
}
