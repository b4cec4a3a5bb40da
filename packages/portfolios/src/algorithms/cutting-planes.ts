import {
  type ByName,
  InputError,
  inAssetOrder,
  type OptionTable,
  pickOptions,
  type RiskOracle,
  type Solution,
} from "@riskbudget/core";
import {
  type CuttingPlaneProblem,
  cuttingPlane,
  SOLVE_OPTION_TABLE,
  type SolveOptions,
  shortfallCuttingPlane,
} from "@riskbudget/cutting-plane";
import type { ResolvedMandate } from "../mandate/resolve-mandate.ts";
import { optionError } from "../option-error.ts";
import type { RiskSource } from "../risk-source.ts";
import { type Algorithm, type Runnable, withRoute } from "./algorithm.ts";

/** The choice of algorithm, and the options of the two that use cutting planes. */
export interface AlgorithmOptions extends SolveOptions {
  /** The default is the paper's Algorithm 2, cutting planes. `sgd()` takes none of the other options here. */
  readonly algorithm?: Algorithm;
  /** Weights to start from, or the solution of a similar problem. It changes the time taken, not the answer. */
  readonly start?: ByName | Solution;
}

export const CUTTING_OPTION_TABLE: OptionTable<Omit<AlgorithmOptions, "algorithm">> = {
  start: true,
  ...SOLVE_OPTION_TABLE,
};

type Problem = AlgorithmOptions & Partial<Pick<RiskSource, "scenarios" | "measure">> & { oracle: RiskOracle };

export const CUTTING_PLANE: Runnable<Problem> = {
  name: "cutting-plane",
  refuses: { sampler: true, assets: true },
  solve: (problem, mandate) => cuttingPlane({ ...byPosition(problem, mandate), oracle: problem.oracle }),
};

/** The paper's Algorithm 1, as the `algorithm` of `riskBudget`: cutting planes for Expected Shortfall, with VaR as a variable. */
export function rockafellarUryasev(): Algorithm {
  // biome-ignore lint/complexity/noArguments: the type takes none, but JavaScript may pass options, as it does to sgd.
  if (arguments.length > 0) {
    throw new InputError(
      "invalid-option",
      "rockafellarUryasev takes no options. Give a tolerance, a solver or a limit to riskBudget itself.",
    );
  }
  const algorithm: Runnable<Problem> = {
    ...CUTTING_PLANE,
    name: "rockafellar-uryasev",
    solve(problem, mandate) {
      const { scenarios, measure } = problem;
      if (scenarios && measure)
        return withRoute(shortfallCuttingPlane({ ...byPosition(problem, mandate), scenarios, measure }));
      throw optionError("algorithm", "The algorithm rockafellar-uryasev needs scenarios, not a closed form.");
    },
  };
  return algorithm;
}

function byPosition(
  problem: Problem,
  { budgets, constraints }: ResolvedMandate,
): Omit<CuttingPlaneProblem, "oracle"> {
  const start = startInOrder(problem.start, problem.oracle.assets);
  return { ...pickOptions(problem, SOLVE_OPTION_TABLE), budgets, constraints, start };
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
  return Array.isArray((start as Solution | null)?.assets);
}
