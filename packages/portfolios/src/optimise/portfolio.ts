import {
  assetScales,
  type Diagnostic,
  joinWords,
  mention,
  type OptimalSolution,
  phrase,
  printable,
  quote,
  rounded,
  roundedPercent,
  warning,
} from "@riskbudget/core";
import { diagnoseStop, grossOf, type Optimum } from "@riskbudget/cutting-plane";
import { dot, largestAbsolute, sum } from "@riskbudget/numerics";
import { factorSplit } from "../factors/split.ts";
import { complianceOf, withCompliance } from "../mandate/compliance.ts";
import { isGrossLimit, limitsGross } from "./allowed.ts";
import { baseOf } from "./failures.ts";
import type { FactorSplit, OptimisedFigures, OptimisedPortfolio } from "./solution.ts";
import type { Task } from "./task.ts";

/** Beyond this gross exposure, weights that nothing limits are more noise than finding. */
export const HIGH_GROSS = 10;

/** The result at the best positions of a search, which are divided by `size`. */
export function portfolioOf(
  task: Task,
  optimum: Omit<Optimum, "price">,
  { iterations, tolerance, size = optimum.size }: { iterations: number; tolerance: number; size?: number },
): OptimisedPortfolio {
  const { oracle, allowance, problem } = task;
  const { objective, lowerBound, gap, stop, assumedGrowth } = optimum;
  // Adding 0 turns −0, which JSON would not keep, into 0.
  const weights = optimum.positions.map((position) => position / size + 0);
  const risk = optimum.risk / size;
  const scale = dot(assetScales(oracle), weights.map(Math.abs));
  const slope = subgradientAt(weights, risk, scale, optimum, oracle.smooth);
  const total = dot(slope, weights);
  const hasRisk = Math.abs(risk) > 1e-7 * scale && total / risk > 0.5;
  const shares = Array.from(weights, (weight, i) => (hasRisk ? (weight * slope[i]) / total + 0 : 0));
  const contributions = Array.from(
    weights,
    (weight, i) => (hasRisk ? shares[i] * risk : weight * slope[i]) + 0,
  );
  const valueAtRisk = oracle.valueAtRisk?.(weights);
  const stress = problem.stress ? optimum.proof?.stress() : undefined;
  const allocation = { weights: Array.from(weights), risk, contributions, shares };
  const budgets = task.budgets && Array.from(task.budgets);
  const mandate = { groups: allowance.groups, restrictions: allowance.stated, warnings: [] };
  const compliance = complianceOf({ ...allocation, assets: oracle.assets, gap }, mandate, budgets);
  const figures = figuresOf(
    task,
    weights,
    hasRisk ? slope.map((value) => (value * risk) / total) : slope,
    risk,
  );
  const cause = stop && diagnoseStop(stop.reason, stop.detail, gap, tolerance);
  const doubts = [
    ...leverageWarning(task, weights),
    ...(budgets ? [] : factorWarning(figures, compliance.binding)),
  ];
  const portfolio = {
    status: cause ? ("stopped" as const) : ("optimal" as const),
    ...baseOf(task, iterations, ...doubts, ...(cause ? [cause] : [])),
    ...allocation,
    ...(valueAtRisk !== undefined && { valueAtRisk }),
    objective,
    lowerBound,
    gap,
    ...(stress && { stress }),
    ...(cause && { reason: stop.reason, message: cause.message }),
    ...compliance,
    ...figures,
    ...(assumedGrowth && !limitsGross(allowance) && { assumedGross: assumedGrowth * grossOf(weights) }),
  };
  if (!budgets || task.factorBudgets) return portfolio;
  return withCompliance(portfolio as OptimalSolution, mandate) as OptimisedPortfolio;
}

/**
 * On a kink there are many subgradients, and the proof's is the one at which the optimum's conditions hold. Far from the
 * optimum, or where it merely approximates a true gradient, the weights' own is used.
 */
function subgradientAt(
  weights: Float64Array,
  risk: number,
  scale: number,
  { slope, proof }: Pick<Optimum, "slope" | "proof">,
  smooth: boolean | undefined,
): Float64Array {
  const size = Math.max(Math.abs(risk), 1e-3 * scale);
  if (!proof || dot(proof.slope, weights) < risk - 1e-5 * size) return slope;
  const difference = largestAbsolute(weights.map((weight, i) => weight * (proof.slope[i] - slope[i]))) / size;
  return smooth && difference > 1e-5 && difference < 5e-3 ? slope : proof.slope;
}

export function figuresOf(
  task: Task,
  weights: Float64Array,
  slope: Float64Array,
  risk: number,
): OptimisedFigures {
  const { meanLosses } = task.oracle;
  return {
    ...(meanLosses && { expectedReturn: 0 - dot(meanLosses, weights) }),
    ...(task.allowance.signed && { gross: grossOf(weights), net: sum(weights) }),
    ...splitOf(task, weights, slope, risk),
  };
}

/**
 * An asset at zero has a marginal risk above what its loadings explain, or it would be held. So under factor budgets the fit is over
 * the held assets, and then the shares are the budgets unless a constraint binds.
 */
function splitOf(
  { loadings, factorBudgets }: Task,
  weights: Float64Array,
  slope: Float64Array,
  risk: number,
): FactorSplit | undefined {
  if (!loadings) return undefined;
  const least = 1e-5 * largestAbsolute(weights);
  const held = Array.from(weights.keys()).filter((i) => Math.abs(weights[i]) > least);
  const split =
    (factorBudgets && factorSplit(loadings, weights, slope, risk, held)) ??
    factorSplit(loadings, weights, slope, risk);
  if (!split || !factorBudgets) return split;
  return { ...split, factors: split.factors.map((factor, j) => ({ ...factor, budget: factorBudgets[j] })) };
}

function leverageWarning({ allowance }: Task, weights: Float64Array): Diagnostic[] {
  const gross = grossOf(weights);
  if (gross <= HIGH_GROSS || allowance.restrictions.some(isGrossLimit)) return [];
  const text = phrase`The absolute weights add up to ${rounded(gross, 3)}, so small changes in the data will move them far. Limit that with ${mention("maxGross")}.`;
  return [warning("high-gross-exposure", text)];
}

function factorWarning({ factors = [] }: OptimisedFigures, binding: readonly string[] = []): Diagnostic[] {
  const miss = ({ share, budget = share }: (typeof factors)[number]): number => Math.abs(share - budget);
  const [furthest] = factors.toSorted((a, b) => miss(b) - miss(a));
  if (binding.length === 0 || !furthest || miss(furthest) < 1e-3) return [];
  const names = joinWords(
    binding.map((name) => `[${printable(name)}]`),
    4,
  );
  const text = `The factors' shares miss their budgets, and ${names} bind${binding.length === 1 ? "s" : ""}. ${quote(furthest.name)} is furthest, with ${roundedPercent(furthest.share)} against ${roundedPercent(furthest.budget ?? 0)}.`;
  return [warning("factor-budgets-missed", text, { constraints: binding })];
}
