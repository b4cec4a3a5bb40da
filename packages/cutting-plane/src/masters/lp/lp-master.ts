import type {
  LpSolver,
  Master,
  MasterFactory,
  MasterProblem,
  MasterRequest,
  MasterSolution,
} from "@riskbudget/core";
import { addScaled, dot } from "@riskbudget/numerics";
import { logGeometricMean } from "../../proof/certificate.ts";
import type { Response } from "../response.ts";
import { responseFor } from "../response-for.ts";
import { LinearisedMaster, type Row, type Vertex } from "./linearised-master.ts";

/** The next cut moves the solution anyway, so a master gets few linear programmes, and need not be as exact as asked. */
const MOST_ROUNDS = 8;
const ACCURACY_FACTOR = 30;
/** Tangents closer than this differ by less than a backend's tolerance. */
const LEAST_SPACING = 1e-5;
/** The model is built again, in new units, once the best point has left the old ones by this factor. */
const MOST_DRIFT = 30;

/** A master that an LP backend solves, through tangents to the logarithm that tighten around the solution. */
export function lpMaster(solver: LpSolver): MasterFactory {
  return (problem) => new LpMaster(solver, problem);
}

class LpMaster implements Master {
  readonly #solver: LpSolver;
  readonly #problem: MasterProblem;
  readonly #response: Response;
  readonly #rows: Row[] = [];
  #trustRegion: Row | undefined;
  #model: LinearisedMaster | undefined;

  constructor(solver: LpSolver, problem: MasterProblem) {
    this.#solver = solver;
    this.#problem = problem;
    this.#response = responseFor(problem);
  }

  addRow(coefficients: Float64Array, bound: number): void {
    const row = { coefficients, bound };
    this.#rows.push(row);
    this.#model?.addRow(row);
  }

  solve(request: MasterRequest): MasterSolution | { failure: string } {
    const { budgets } = this.#problem;
    const accuracy = ACCURACY_FACTOR * request.accuracy;
    let model = this.#modelFor(request);
    let best = { point: request.incumbent, value: Number.NEGATIVE_INFINITY };
    let proof: { vertex: Vertex; bound: number } | undefined;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      let vertex = model.solve();
      if ("failure" in vertex) {
        // Nearly parallel tangents can defeat a backend. A new model starts with few.
        this.dispose();
        model = this.#modelFor(request);
        vertex = model.solve();
        if ("failure" in vertex) return { failure: `${this.#solver.name} failed: ${vertex.failure}` };
      }
      const { implied, bound } = this.#dual(vertex);
      if (!proof || bound <= proof.bound) proof = { vertex, bound };
      for (const point of [this.#awayFromZero(vertex.point, request.incumbent), this.#scaledToFit(implied)]) {
        const value = point ? logGeometricMean(point, budgets) : Number.NaN;
        if (point && value > best.value) best = { point, value };
      }
      const tighter = model.tighten(
        vertex.point,
        implied,
        Math.max(LEAST_SPACING, 1.2 * Math.sqrt(accuracy)),
      );
      if (!tighter || proof.bound - best.value <= accuracy) break;
    }
    return {
      point: best.point,
      multipliers: Float64Array.from(this.#rows, (row) => proof?.vertex.multipliers.get(row) ?? 0),
    };
  }

  dispose(): void {
    this.#model?.dispose();
    this.#model = undefined;
    this.#trustRegion = undefined;
  }

  #modelFor({ incumbent, reach: radius }: MasterRequest): LinearisedMaster {
    const { scales } = this.#problem;
    const drifted = (unit: number, i: number): boolean =>
      Math.abs(Math.log(incumbent[i] / unit)) > Math.log(MOST_DRIFT);
    if (this.#model?.units.some(drifted)) this.dispose();
    if (!this.#model) {
      this.#model = new LinearisedMaster(this.#solver, this.#problem, incumbent.slice(0, scales.length));
      for (const row of this.#rows) this.#model.addRow(row);
    }
    // Replacing a row costs the backend pivots, and the trust radius need not be exact.
    const held = this.#trustRegion ? dot(this.#trustRegion.coefficients, incumbent) : 0;
    if (Math.abs(Math.log(held / (dot(scales, incumbent) / radius))) > 0.2) {
      if (this.#trustRegion) this.#model.drop(new Set([this.#trustRegion]));
      const coefficients = new Float64Array(incumbent.length);
      coefficients.set(scales.map((scale) => scale / radius));
      this.#trustRegion = { coefficients, bound: 1 };
      this.#model.addRow(this.#trustRegion);
    }
    return this.#model;
  }

  /** The exposures that the backend's multipliers imply, and the bound that they put on the true master. */
  #dual({ multipliers }: Vertex): { implied?: Float64Array; bound: number } {
    const { budgets } = this.#problem;
    const prices = new Float64Array(budgets.length);
    let paid = 0;
    for (const [row, multiplier] of multipliers) {
      addScaled(prices, multiplier, row.coefficients);
      paid += multiplier * row.bound;
    }
    const implied = new Float64Array(budgets.length);
    if (!this.#response.respond(prices, implied)) return { bound: Number.POSITIVE_INFINITY };
    return { implied, bound: logGeometricMean(implied, budgets) + Math.log(paid) };
  }

  /** Implied exposures are often nearer the solution than the vertex is, but serve only if scaling makes them feasible. */
  #scaledToFit(implied: Float64Array | undefined): Float64Array | undefined {
    if (!implied || !this.#trustRegion || implied.length < this.#problem.start.length) return undefined;
    let load = dot(implied, this.#trustRegion.coefficients);
    for (const { coefficients, bound } of this.#rows) {
      const value = dot(implied, coefficients);
      if (bound > 0) load = Math.max(load, value / bound);
      else if (value > 0) return undefined;
    }
    return implied.map((exposure) => exposure / load);
  }

  /** Tangents, unlike the logarithm, allow an exposure of zero. */
  #awayFromZero(point: Float64Array, incumbent: Float64Array): Float64Array {
    const hasZero = point.subarray(0, this.#problem.budgets.length).includes(0);
    return hasZero ? point.map((value, i) => 0.9 * value + 0.1 * incumbent[i]) : point;
  }
}
