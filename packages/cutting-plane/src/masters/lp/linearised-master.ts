import type { LpModel, LpRow, LpSolver, LpVariable, MasterProblem } from "@riskbudget/core";
import { limitRows } from "./limit-rows.ts";
import { type Tangent, Tangents } from "./tangents.ts";

/** coefficients·point ≤ bound */
export interface Row {
  readonly coefficients: Float64Array;
  readonly bound: number;
}

export interface Vertex {
  readonly point: Float64Array;
  readonly multipliers: ReadonlyMap<Row, number>;
}

/**
 * The master as a linear programme, with tangents in place of the logarithm: maximise Σ bᵢsᵢ. Each exposure is measured
 * in its own unit, so that the solution is near 1 and the backend's absolute tolerances mean the same for all.
 * The variables are the exposures x, then s, then the free variable if there is one, then those of the limits.
 */
export class LinearisedMaster {
  readonly units: Float64Array;
  readonly #width: number;
  readonly #model: LpModel;
  readonly #tangents: Tangents;
  /** What each of the model's rows stands for; undefined for a limit. */
  #owners: (Row | Tangent | undefined)[] = [];

  constructor(solver: LpSolver, { budgets, start, limits }: MasterProblem, units: Float64Array) {
    const assets = budgets.length;
    this.units = units;
    this.#width = start.length;
    const variable = (cost: number, lower: number): LpVariable => ({
      cost,
      lower,
      upper: Number.POSITIVE_INFINITY,
    });
    const limited = limits && limitRows(limits, units, assets + start.length);
    this.#model = solver.createModel({
      sense: "maximise",
      variables: [
        ...Array.from(budgets, () => variable(0, 0)),
        // Costs are scaled to average 1, and the duals scaled back.
        ...Array.from(budgets, (budget) => variable(budget * assets, Number.NEGATIVE_INFINITY)),
        ...Array.from(start.subarray(assets), () => variable(0, Number.NEGATIVE_INFINITY)),
        ...(limited?.variables ?? []),
      ],
    });
    if (limited)
      this.#append(
        limited.rows,
        limited.rows.map(() => undefined),
      );
    this.#tangents = new Tangents(assets);
    this.#addTangents(this.#tangents.seed());
  }

  addRow(row: Row): void {
    const assets = this.units.length;
    const variables = Array.from(row.coefficients.keys()).filter((i) => row.coefficients[i] !== 0);
    const lpRow = {
      variables: variables.map((i) => (i < assets ? i : assets + i)),
      coefficients: variables.map((i) => row.coefficients[i] * (i < assets ? this.units[i] : 1)),
      lower: Number.NEGATIVE_INFINITY,
      upper: row.bound,
    };
    this.#append([lpRow], [row]);
  }

  drop(dropped: ReadonlySet<Row | Tangent | undefined>): void {
    if (dropped.size === 0) return;
    this.#model.dropRows(this.#owners.flatMap((owner, k) => (dropped.has(owner) ? [k] : [])));
    this.#owners = this.#owners.filter((owner) => !dropped.has(owner));
  }

  /** Adds tangents at the vertex and at a better guess, and thins them elsewhere. Returns whether any was added. */
  tighten(vertex: Float64Array, guess: Float64Array | undefined, spacing: number): boolean {
    const inUnits = (point: Float64Array): Float64Array => this.units.map((unit, i) => point[i] / unit);
    const [reached, expected] = [inUnits(vertex), inUnits(guess ?? vertex)];
    this.drop(this.#tangents.thin(expected, reached));
    const added = [expected, reached].flatMap((points) => this.#tangents.add(points, spacing));
    this.#addTangents(added);
    return added.length > 0;
  }

  solve(): Vertex | { failure: string } {
    const result = this.#model.solve();
    if (result.status !== "optimal")
      return { failure: "reason" in result ? result.reason : `it found the master ${result.status}` };
    const assets = this.units.length;
    const point = Float64Array.from({ length: this.#width }, (_, i) =>
      i < assets ? Math.max(0, result.values[i]) * this.units[i] : result.values[assets + i],
    );
    const multipliers = new Map<Row, number>();
    for (const [k, owner] of this.#owners.entries()) {
      if (owner && "bound" in owner && result.duals[k] > 0) multipliers.set(owner, result.duals[k] / assets);
    }
    return { point, multipliers };
  }

  dispose(): void {
    this.#model.dispose();
  }

  #addTangents(tangents: readonly Tangent[]): void {
    this.#append(
      tangents.map((tangent) => this.#tangents.rowOf(tangent)),
      tangents,
    );
  }

  #append(rows: readonly LpRow[], owners: readonly (Row | Tangent | undefined)[]): void {
    if (rows.length > 0) this.#model.addRows(rows);
    this.#owners = this.#owners.concat(owners);
  }
}
