/** A variable. A missing bound is `-Infinity` or `Infinity`. */
export interface LpVariable {
  /** Its coefficient in the objective. */
  readonly cost: number;
  /** Its least value. */
  readonly lower: number;
  /** Its greatest value. */
  readonly upper: number;
}

/** lower ≤ Σₖ coefficients[k] · x[variables[k]] ≤ upper. No variable appears twice. */
export interface LpRow {
  /** The numbers of the variables in the row. */
  readonly variables: ArrayLike<number>;
  /** Parallel to `variables`. */
  readonly coefficients: ArrayLike<number>;
  /** `-Infinity` if there is none. */
  readonly lower: number;
  /** `Infinity` if there is none. */
  readonly upper: number;
}

/** A linear programme before any row is added. */
export interface LpProblem {
  /** What to do with Σ cost·value. */
  readonly sense: "minimise" | "maximise";
  /** They are numbered from 0, in this order. */
  readonly variables: readonly LpVariable[];
}

/** The outcome of solving a linear programme. `failed` claims nothing about the programme. */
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
  /** Makes a model with these variables and no rows. */
  createModel(problem: LpProblem): LpModel;
}
