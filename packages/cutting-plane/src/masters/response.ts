import type { MasterProblem } from "@riskbudget/core";
import { LimitedResponse } from "./limits/limited-response.ts";

/** The point that maximises Σ bᵢ log vᵢ − z·v for given prices z, and how it moves with them. */
export interface Response {
  /** Fills the exposures of `point`, or returns false if the prices leave them unbounded. */
  respond(prices: Float64Array, point: Float64Array): boolean;
  /** Fixes the curvature H = −∂v/∂z at the latest response. */
  fixCurvature(point: Float64Array): void;
  /** Fills the exposures of `out` with H·direction. */
  curve(direction: Float64Array, out: Float64Array): void;
}

/** With no limits on the weights, vᵢ = bᵢ/zᵢ and H is the diagonal vᵢ²/bᵢ. */
class FreeResponse implements Response {
  readonly #budgets: Float64Array;
  readonly #curvature: Float64Array;

  constructor(budgets: Float64Array) {
    this.#budgets = budgets;
    this.#curvature = new Float64Array(budgets.length);
  }

  respond(prices: Float64Array, point: Float64Array): boolean {
    const budgets = this.#budgets;
    for (let i = 0; i < budgets.length; i++) {
      if (!(prices[i] > 0)) return false;
      point[i] = budgets[i] / prices[i];
    }
    return true;
  }

  fixCurvature(point: Float64Array): void {
    const budgets = this.#budgets;
    for (let i = 0; i < budgets.length; i++) this.#curvature[i] = (point[i] * point[i]) / budgets[i];
  }

  curve(direction: Float64Array, out: Float64Array): void {
    const curvature = this.#curvature;
    for (let i = 0; i < curvature.length; i++) out[i] = curvature[i] * direction[i];
  }
}

export function responseFor({ budgets, limits }: MasterProblem): Response {
  return limits ? new LimitedResponse(budgets, limits) : new FreeResponse(budgets);
}
