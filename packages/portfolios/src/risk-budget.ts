import {
  type ByName,
  checkOptionNames,
  InputError,
  inAssetOrder,
  quote,
  type RiskOracle,
  type Solution,
  suggestion,
} from "@riskbudget/core";
import {
  cuttingPlane,
  rockafellarUryasev,
  SOLVE_OPTIONS,
  type SolveOptions,
} from "@riskbudget/cutting-plane";
import { withCompliance } from "./mandate/compliance.ts";
import { MANDATE_OPTIONS, type Mandate } from "./mandate/mandate.ts";
import { type ResolvedMandate, resolveMandate } from "./mandate/resolve-mandate.ts";
import { oracleOf, type RiskSource } from "./risk-source.ts";
import { checkSizing, type Sizing, sized } from "./sizing.ts";

const ALGORITHMS = ["cutting-plane", "rockafellar-uryasev"] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

export interface RiskBudgetOptions extends Mandate, SolveOptions, Sizing {
  /** Weights to start from, or the solution of a similar problem. It changes the time taken, not the answer. */
  readonly start?: ByName | Solution;
  readonly algorithm?: Algorithm;
}

const OPTIONS = ["scenarios", "measure", "oracle", "start", "algorithm", "investment", "riskAppetite"];

/**
 * The long-only weights under which each asset carries its chosen share of the risk.
 *
 * Bad input throws an `InputError`. Any well-formed problem returns a `Solution`, whose `status` says what was found.
 */
export function riskBudget(problem: RiskSource & RiskBudgetOptions): Solution {
  checkOptionNames(problem, [...OPTIONS, ...MANDATE_OPTIONS, ...SOLVE_OPTIONS], "riskBudget");
  const { algorithm = "cutting-plane" } = problem;
  if (!ALGORITHMS.includes(algorithm)) {
    const name = String(algorithm);
    throw new InputError(
      "unknown-algorithm",
      `Unknown algorithm ${quote(name)}. ${suggestion(name, ALGORITHMS)}`,
    );
  }
  checkSizing(problem);
  const oracle = oracleOf(problem);
  const mandate = resolveMandate(problem, oracle);
  return sized(withCompliance(solveMandate(problem, oracle, mandate), mandate), problem);
}

function solveMandate(
  problem: RiskSource & RiskBudgetOptions,
  oracle: RiskOracle,
  mandate: ResolvedMandate,
): Solution {
  const { assets } = oracle;
  const { budgets, constraints, infeasible } = mandate;
  if (infeasible) {
    const warnings = [...(oracle.warnings ?? [])];
    return {
      status: "infeasible",
      measure: oracle.name,
      assets,
      budgets: Array.from(budgets),
      iterations: 0,
      warnings,
      ...infeasible,
    };
  }
  const { scenarios, measure, tolerance, solver, stress, maxIterations, timeLimitSeconds, onIteration } =
    problem;
  const start = startInOrder(problem.start, assets);
  const options = {
    budgets,
    constraints,
    start,
    tolerance,
    solver,
    stress,
    maxIterations,
    timeLimitSeconds,
    onIteration,
  };
  if (problem.algorithm !== "rockafellar-uryasev") return cuttingPlane({ ...options, oracle });
  if (!scenarios)
    throw new InputError(
      "invalid-option",
      `The algorithm ${problem.algorithm} needs scenarios, not a closed form.`,
    );
  return rockafellarUryasev({ ...options, scenarios, measure });
}

/** An earlier solution may be for other assets, or have no weights; it then helps as far as it can. */
function startInOrder(start: ByName | Solution | undefined, assets: readonly string[]): number[] | undefined {
  if (start === undefined) return undefined;
  if (!isSolution(start)) return inAssetOrder(start, assets, "the start").map((weight) => weight ?? 0);
  if (!("weights" in start)) return undefined;
  const earlier = new Map(start.assets.map((asset, i) => [asset, start.weights[i]]));
  return assets.map((asset) => earlier.get(asset) ?? 0);
}

function isSolution(start: ByName | Solution): start is Solution {
  return typeof (start as Solution | null)?.status === "string";
}
