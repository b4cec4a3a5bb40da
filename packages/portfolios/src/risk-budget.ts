import {
  type ByName,
  checkOptionNames,
  InputError,
  inAssetOrder,
  quote,
  type Solution,
  suggestion,
} from "@riskbudget/core";
import {
  cuttingPlane,
  rockafellarUryasev,
  SOLVE_OPTIONS,
  type SolveOptions,
} from "@riskbudget/cutting-plane";
import { budgetsInOrder } from "./budgets.ts";
import { oracleOf, type RiskSource } from "./risk-source.ts";
import { checkSizing, type Sizing, sized } from "./sizing.ts";

export const ALGORITHMS = ["cutting-plane", "rockafellar-uryasev"] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

export interface RiskBudgetOptions extends SolveOptions, Sizing {
  /** Each asset's share of the risk, in any scale. The default is equal budgets; 0 gives a weight of exactly 0. */
  readonly budgets?: ByName;
  /** Weights to start from, or the solution of a similar problem. It changes the time taken, not the answer. */
  readonly start?: ByName | Solution;
  readonly algorithm?: Algorithm;
}

const OPTIONS = [
  "scenarios",
  "measure",
  "oracle",
  "budgets",
  "start",
  "algorithm",
  "investment",
  "riskAppetite",
];

/**
 * The long-only weights under which each asset carries its chosen share of the risk.
 *
 * Bad input throws an `InputError`. Any well-formed problem returns a `Solution`, whose `status` says what was found.
 */
export function riskBudget(problem: RiskSource & RiskBudgetOptions): Solution {
  checkOptionNames(problem, [...OPTIONS, ...SOLVE_OPTIONS], "riskBudget");
  const {
    scenarios,
    measure,
    oracle: _,
    budgets,
    start,
    algorithm = "cutting-plane",
    investment,
    riskAppetite,
    ...options
  } = problem;
  checkSizing(problem);
  const oracle = oracleOf(problem);
  const positional = {
    ...options,
    budgets: budgetsInOrder(budgets, oracle.assets),
    start: startInOrder(start, oracle.assets),
  };
  if (algorithm === "cutting-plane") return sized(cuttingPlane({ ...positional, oracle }), problem);
  if (!ALGORITHMS.includes(algorithm)) {
    const name = String(algorithm);
    throw new InputError(
      "unknown-algorithm",
      `Unknown algorithm ${quote(name)}. ${suggestion(name, ALGORITHMS)}`,
    );
  }
  if (!scenarios)
    throw new InputError("invalid-option", `The algorithm ${algorithm} needs scenarios, not a closed form.`);
  return sized(rockafellarUryasev({ ...positional, scenarios, measure }), problem);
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
