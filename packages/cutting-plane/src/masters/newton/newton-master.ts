import type { Master, MasterProblem, MasterRequest, MasterSolution } from "@riskbudget/core";
import type { Response } from "../response.ts";
import { responseFor } from "../response-for.ts";
import { QuadraticModel } from "./quadratic-model.ts";
import { RowTable } from "./row-table.ts";

const MOST_STEPS = 200;
/** No exposure grows by more than this in one step, which keeps the prices well inside their domain. */
const MOST_GROWTH = 10;

/**
 * Solves the master through its dual, which has one variable per row and needs no general solver:
 * minimise c·λ − Σ bᵢ log (Aᵀλ)ᵢ over λ ≥ 0, by Newton steps from the last λ. Then vᵢ = bᵢ / (Aᵀλ)ᵢ.
 * A free variable adds the equation that its price (Aᵀλ) is zero, and is that equation's multiplier.
 */
export function newtonMaster(problem: MasterProblem): Master {
  return new NewtonMaster(problem);
}

class NewtonMaster implements Master {
  readonly #assets: number;
  /** Row 0 is the trust region, scales·v ≤ radius. */
  readonly #rows: RowTable;
  readonly #response: Response;
  readonly #model: QuadraticModel;
  /** Aᵀλ */
  readonly #prices: Float64Array;
  readonly #priceStep: Float64Array;
  readonly #trialPrices: Float64Array;
  readonly #point: Float64Array;
  readonly #trialPoint: Float64Array;
  /** The point at which the curvature was last taken. */
  readonly #anchor: Float64Array;
  #started = false;
  #constrained = false;

  constructor(problem: MasterProblem) {
    const width = problem.start.length;
    this.#assets = problem.budgets.length;
    this.#rows = new RowTable(width);
    this.#rows.add(problem.scales, 1);
    this.#response = responseFor(problem);
    this.#model = new QuadraticModel(this.#rows, width > this.#assets, (direction, out) => {
      this.#response.curve(direction, out);
      // The price of a free variable stays at zero. Any curvature serves for it, and keeps the Hessian regular.
      out.set(direction.subarray(this.#assets), this.#assets);
    });
    this.#prices = new Float64Array(width);
    this.#priceStep = new Float64Array(width);
    this.#trialPrices = new Float64Array(width);
    this.#point = problem.start.slice();
    this.#trialPoint = new Float64Array(this.#assets);
    this.#anchor = new Float64Array(width);
  }

  addRow(coefficients: Float64Array, bound: number): void {
    this.#rows.add(coefficients, bound);
    this.#constrained ||= bound === 0;
  }

  solve({ reach: radius, accuracy: asked }: MasterRequest): MasterSolution | { failure: string } {
    const rows = this.#rows;
    const accuracy = this.#constrained ? Math.min(asked, 1e-13) : asked;
    rows.bounds[0] = radius;
    if (!this.#started) this.#start(radius);
    let lastError = Number.POSITIVE_INFINITY;
    let fresh = false;
    let idle = 0;
    for (let step = 0; step < MOST_STEPS && idle < 3; step++) {
      const error = this.#measureViolations();
      if (!Number.isFinite(error)) return { failure: "Newton's method left the range of floating point" };
      if (error <= accuracy) break;
      const slow = error > 0.5 * lastError;
      // Close to the solution, a step with fresh curvature fails only where rounding error is all that is left.
      if (slow && fresh && error < 1e-9) idle++;
      fresh = slow || this.#model.activeCount < 8 || this.#drift() > 0.3;
      if (fresh) this.#renewCurvature();
      this.#model.solve(0.5 * accuracy);
      const advanced = this.#advance();
      const { freeStep } = this.#model;
      if (freeStep !== 0) this.#point[this.#assets] += freeStep;
      else if (!advanced && fresh) break;
      lastError = error;
    }
    return { point: this.#point.slice(), multipliers: rows.multipliers.slice(1, rows.count) };
  }

  dispose(): void {
    this.#rows.dispose();
    this.#model.dispose();
  }

  /** Starts from the first row alone, which is exact for one positive cut, or else from the trust region. */
  #start(radius: number): void {
    const rows = this.#rows;
    const alone = rows.count > 1 && rows.bounds[1] > 0 && this.#assets === rows.width;
    const first = alone && rows.row(1).every((value) => value > 0) ? 1 : 0;
    rows.multipliers[first] = 1 / (first === 0 ? radius : rows.bounds[1]);
    rows.combine(rows.multipliers, this.#prices);
    this.#response.respond(this.#prices, this.#point);
    this.#started = true;
  }

  /** Fills in the violations, and returns how far the point and multipliers are from optimal. */
  #measureViolations(): number {
    const { count, bounds, multipliers, violations } = this.#rows;
    this.#rows.multiply(this.#point, violations);
    let error = 0;
    for (let k = 0; k < count; k++) {
      violations[k] -= bounds[k];
      const miss = multipliers[k] > 0 ? Math.abs(violations[k]) : violations[k];
      error = Math.max(error, k === 0 ? miss / bounds[0] : miss);
    }
    return error;
  }

  #drift(): number {
    let drift = 0;
    for (let i = 0; i < this.#assets; i++)
      drift = Math.max(drift, Math.abs(this.#point[i] / this.#anchor[i] - 1));
    return drift;
  }

  #renewCurvature(): void {
    this.#anchor.set(this.#point);
    this.#response.fixCurvature(this.#point);
    this.#model.renew();
  }

  /**
   * Takes as much of the model's step as surely gains. The search goes by slopes, since near the solution the gain
   * itself is lost in rounding: the dual is concave, so the gain up to t is at least t/2·(slope(t/2) + slope(t)).
   */
  #advance(): boolean {
    const { count, multipliers, violations } = this.#rows;
    const { step } = this.#model;
    let initial = 0;
    for (let k = 0; k < count; k++) initial += step[k] * violations[k];
    if (!(initial > 0)) return false;
    this.#rows.combine(step, this.#priceStep);

    let length = 1;
    let slope = initial + this.#slopeChange(length);
    while (slope < 0) {
      const halfway = initial + this.#slopeChange(length / 2);
      if (halfway + slope > 0.1 * initial) {
        this.#slopeChange(length);
        break;
      }
      length /= 2;
      slope = halfway;
      if (length < 1e-30) return false;
    }
    for (let k = 0; k < count; k++) multipliers[k] = Math.max(0, multipliers[k] + length * step[k]);
    this.#prices.set(this.#trialPrices);
    this.#point.set(this.#trialPoint);
    return true;
  }

  /** Moves the trial point along the step, and returns by how much the dual's slope has changed there. */
  #slopeChange(length: number): number {
    const point = this.#point;
    const trial = this.#trialPoint;
    for (let i = 0; i < point.length; i++)
      this.#trialPrices[i] = this.#prices[i] + length * this.#priceStep[i];
    if (!this.#response.respond(this.#trialPrices, trial)) return Number.NEGATIVE_INFINITY;
    let change = 0;
    for (let i = 0; i < trial.length; i++) {
      if (trial[i] > MOST_GROWTH * point[i]) return Number.NEGATIVE_INFINITY;
      change += this.#priceStep[i] * (trial[i] - point[i]);
    }
    return change;
  }
}
