/** A variable. A missing bound is `-Infinity` or `Infinity`. */
export interface LpVariable {
  readonly cost: number;
  readonly lower: number;
  readonly upper: number;
}

/** lower ≤ Σₖ coefficients[k] · x[variables[k]] ≤ upper. No variable appears twice. */
export interface LpRow {
  readonly variables: ArrayLike<number>;
  readonly coefficients: ArrayLike<number>;
  readonly lower: number;
  readonly upper: number;
}

export interface LpProblem {
  readonly sense: "minimise" | "maximise";
  readonly variables: readonly LpVariable[];
}

export type LpResult =
  | {
      readonly status: "optimal";
      readonly objective: number;
      /** One per variable. */
      readonly values: Float64Array;
      /** One per row: the rate at which the optimal objective changes as the row's binding bound rises. */
      readonly duals: Float64Array;
    }
  | { readonly status: "infeasible" | "unbounded" }
  | { readonly status: "failed"; readonly reason: string };

/** One linear programme, which can be changed and solved again. It copies what it is given. */
export interface LpModel {
  /** Appends rows. Rows are numbered from 0, in the order in which they were added. */
  addRows(rows: readonly LpRow[]): void;
  /** Removes rows by their present numbers. The others keep their order and close up. */
  dropRows(rows: readonly number[]): void;
  /** Solves it, from the last basis if the backend can. The result's arrays belong to the caller. */
  solve(): LpResult;
  /** Frees the backend's memory. The model cannot be used afterwards. */
  dispose(): void;
}

/** A linear programming backend. Loading one may be asynchronous; using it is not. */
export interface LpSolver {
  /** Its name in results and messages, such as "highs". */
  readonly name: string;
  createModel(problem: LpProblem): LpModel;
}
