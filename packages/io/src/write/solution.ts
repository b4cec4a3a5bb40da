import type { Allocation, InfeasibleSolution, NoSolution, Solution } from "@riskbudget/core";
import type { CsvCell } from "./csv.ts";

/** A number for each of a solution's assets. */
export interface SolutionColumn {
  /** Its heading. */
  readonly name: string;
  /** One per asset. */
  readonly values: readonly number[];
}

/** What a table shows of any result, such as that of `allocate`. */
export type TabulatedSolution =
  | Pick<InfeasibleSolution, "status" | "conflict">
  | Pick<NoSolution, "status" | "assets" | "witness">
  | (Allocation & {
      readonly status: "optimal" | "approximate" | "stopped";
      readonly assets: readonly string[];
      readonly budgets?: readonly number[];
      readonly uncertainty?: Partial<Record<"standardErrors" | "lower" | "upper", readonly number[]>>;
    });

function columnsOf(solution: Exclude<TabulatedSolution, { status: "infeasible" }>): SolutionColumn[] {
  if (solution.status === "no-solution") return [{ name: "witness", values: solution.witness }];
  const { weights, budgets, deviations, exposures, uncertainty } = solution;
  const { leverage } = solution as { readonly leverage?: number };
  // Programs read a classical portfolio's exposures from the column after its weights.
  const { contributions, shares }: Partial<Allocation> = budgets || "gap" in solution ? solution : {};
  return Object.entries({
    weight: weights,
    budget: budgets,
    contribution: contributions,
    share: shares,
    deviation: deviations,
    exposure: exposures,
    // Exposures in money would not show it.
    leverage: leverage === undefined ? undefined : weights.map(() => leverage),
    standardError: uncertainty?.standardErrors,
    lower: uncertainty?.lower,
    upper: uncertainty?.upper,
  }).flatMap(([name, values]) => (values ? [{ name, values }] : []));
}

/** A solution as rows for `formatCsv`: its weights, its witness or its conflict, and any `further` columns. */
export function solutionTable(
  solution: Solution | TabulatedSolution,
  further: readonly SolutionColumn[] = [],
): CsvCell[][] {
  if (solution.status === "infeasible") return [["conflict"], ...solution.conflict.map((name) => [name])];
  const columns = [...columnsOf(solution), ...further];
  const rows = solution.assets.map((asset, i) => [asset, ...columns.map(({ values }) => values[i])]);
  return [["asset", ...columns.map(({ name }) => name)], ...rows];
}
