import type { LpBackendModel, LpClaim, LpRow, LpVariable } from "@riskbudget/core";
import type { Highs, Model, SparseMatrix } from "highs";

/** The tightest that HiGHS accepts. */
export const TOLERANCE = 1e-10;

const OPTIONS = {
  output_flag: false,
  // Presolve would discard the basis.
  presolve: "off",
  solver: "simplex",
  // HiGHS chooses: the primal method if the basis is still feasible, as after dropping rows, or else the dual.
  simplex_strategy: 0,
  primal_feasibility_tolerance: TOLERANCE,
  dual_feasibility_tolerance: TOLERANCE,
  // HiGHS drops smaller coefficients, and takes larger bounds for infinite.
  small_matrix_value: 1e-12,
  infinite_bound: 1e300,
  // The model arrives scaled.
  simplex_scale_strategy: 0,
  // Steepest-edge weights cost a solve per row each time that rows change. Devex weights cost nothing.
  simplex_dual_edge_weight_strategy: 1,
};

function sparseMatrix(rows: readonly LpRow[], numCols: number): SparseMatrix {
  const starts = new Int32Array(rows.length + 1);
  for (let i = 0; i < rows.length; i++) starts[i + 1] = starts[i] + rows[i].variables.length;
  const indices = new Int32Array(starts[rows.length]);
  const values = new Float64Array(indices.length);
  for (let i = 0; i < rows.length; i++) {
    indices.set(rows[i].variables, starts[i]);
    values.set(rows[i].coefficients, starts[i]);
  }
  return { format: "csr", numRows: rows.length, numCols, starts, indices, values };
}

/** A model that HiGHS keeps, with its basis, from one solve to the next. */
export class HighsModel implements LpBackendModel {
  readonly #library: Highs;
  readonly #model: Model;
  readonly #variableCount: number;
  /** For each of HiGHS's rows, whether it is still one of the caller's. */
  #live: boolean[] = [];
  /** HiGHS's first complaint. The model is in doubt from then on. */
  #fault: string | undefined;

  constructor(library: Highs, variables: readonly LpVariable[]) {
    this.#library = library;
    this.#variableCount = variables.length;
    this.#model = library.createModel();
    this.#model.options.set(OPTIONS);
    this.#attempt((model) =>
      model.passModel({
        numCols: variables.length,
        numRows: 0,
        colCost: variables.map(({ cost }) => cost),
        colLower: variables.map(({ lower }) => lower),
        colUpper: variables.map(({ upper }) => upper),
        rowLower: [],
        rowUpper: [],
        matrix: sparseMatrix([], variables.length),
      }),
    );
  }

  addRows(rows: readonly LpRow[]): void {
    this.#live = this.#live.concat(rows.map(() => true));
    this.#attempt((model) =>
      model.addRows({
        lower: new Float64Array(rows.map(({ lower }) => lower)),
        upper: new Float64Array(rows.map(({ upper }) => upper)),
        matrix: sparseMatrix(rows, this.#variableCount),
      }),
    );
  }

  /** Deleting a binding row would cost HiGHS its basis. Such a row is freed, and deleted once it has become basic. */
  dropRows(rows: readonly number[]): void {
    this.#attempt((model) => {
      const { rowStatus } = model.getBasis();
      const { basic } = this.#library.constants.basisStatus;
      const places = this.#live.map((_, place) => place).filter((place) => this.#live[place]);
      for (const row of rows) {
        this.#live[places[row]] = false;
        if (rowStatus[places[row]] !== basic) model.changeRowBounds(places[row], -Infinity, Infinity);
      }
      const mask = this.#live.map((live, place) => !live && rowStatus[place] === basic);
      model.deleteRows({ kind: "mask", mask });
      this.#live = this.#live.filter((_, place) => !mask[place]);
    });
  }

  solve(): LpClaim {
    return this.#attempt((model) => this.#run(model)) ?? { status: "failed", reason: `${this.#fault}` };
  }

  dispose(): void {
    this.#model.dispose();
  }

  #run(model: Model): LpClaim {
    const { numCols, numRows } = model.getDimensions();
    model.options.set("simplex_iteration_limit", 1000 + 50 * (numCols + numRows));
    const { modelStatus } = model.run();
    const known = this.#library.constants.modelStatus;
    if (modelStatus === known.unbounded) return { status: "unbounded" };
    if (modelStatus === known.infeasible) {
      const multipliers = model.getDualRay()?.values;
      return multipliers
        ? { status: "infeasible", multipliers: this.#ofLiveRows(multipliers) }
        : { status: "infeasible" };
    }
    // "Unknown" is an optimum that misses HiGHS's absolute tolerances. It may still pass the relative ones.
    if (modelStatus !== known.optimal && modelStatus !== known.unknown)
      return { status: "failed", reason: `HiGHS stopped with model status ${modelStatus}` };
    const { colValue, rowDual } = model.getSolution();
    return {
      status: "optimal",
      objective: model.getObjectiveValue(),
      values: colValue,
      duals: this.#ofLiveRows(rowDual),
    };
  }

  #ofLiveRows(entries: Float64Array): Float64Array {
    return entries.filter((_, place) => this.#live[place]);
  }

  #attempt<Result>(call: (model: Model) => Result): Result | undefined {
    try {
      return this.#fault === undefined ? call(this.#model) : undefined;
    } catch (error) {
      if (!(error instanceof this.#library.errors.HighsError)) throw error;
      this.#fault = error.message;
      return undefined;
    }
  }
}
