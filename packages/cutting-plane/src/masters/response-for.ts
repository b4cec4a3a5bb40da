import type { MasterProblem } from "@riskbudget/core";
import { LimitedResponse } from "./limits/limited-response.ts";
import type { Response } from "./response.ts";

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

/** The response within the limits on the weights, if the problem has any. */
export function responseFor({ budgets, limits }: MasterProblem): Response {
  return limits ? new LimitedResponse(budgets, limits) : new FreeResponse(budgets);
}
