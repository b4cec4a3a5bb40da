import type { Curvature } from "@riskbudget/core";
import { addScaled, dot } from "@riskbudget/numerics";
import type { HeldAssets } from "../problem/held-assets.ts";
import type { Cut } from "../proof/certificate.ts";
import { search } from "./search.ts";
import type { Advice, Advisor, Outcome, SearchProblem } from "./types.ts";

/** After this many trials in a row fail to halve the least miss so far, cuts take over until one does. */
const PATIENCE = 2;
/** Conjugate gradients stop when the residual has shrunk by this much. The curvature is no more accurate. */
const RESIDUAL = 0.02;
const MOST_PRODUCTS = 30;

type CurvatureFactory = (thorough: boolean) => Curvature;

/** A search whose trial points are Newton's wherever they gain. */
export function searchByNewton(
  problem: SearchProblem,
  curvature: CurvatureFactory,
  held: HeldAssets,
): Outcome {
  const advisor = new NewtonAdvisor(curvature, held, problem.budgets);
  try {
    return search(problem, advisor);
  } finally {
    advisor.dispose();
  }
}

/**
 * Proposes Newton steps on the equations vᵢ·gᵢ = bᵢ, for a smooth risk without constraints. Every step is evaluated and
 * cut like any other trial point, so the proof is the usual one.
 */
class NewtonAdvisor implements Advisor {
  readonly #makeCurvature: CurvatureFactory;
  readonly #held: HeldAssets;
  readonly #budgets: Float64Array;
  #leastMiss = Number.POSITIVE_INFINITY;
  #failures = 0;
  #curvature: Curvature | undefined;
  #thorough = false;

  constructor(curvature: CurvatureFactory, held: HeldAssets, budgets: Float64Array) {
    this.#makeCurvature = curvature;
    this.#held = held;
    this.#budgets = budgets;
  }

  advise(latest: Float64Array, cuts: readonly Cut[]): Advice | undefined {
    const budgets = this.#budgets;
    const { slope } = cuts[cuts.length - 1];
    // The equations are those of the point's own scale: vᵢ·gᵢ = ρ·bᵢ.
    const risk = dot(latest, slope);
    const residual = new Float64Array(budgets.length);
    const diagonal = new Float64Array(budgets.length);
    let squares = 0;
    for (let i = 0; i < budgets.length; i++) {
      const wanted = (risk * budgets[i]) / latest[i];
      residual[i] = wanted - slope[i];
      // With gᵢ/vᵢ on the diagonal the step is exact for a linear risk. A hedge's gᵢ may be negative, so it has a floor.
      diagonal[i] = Math.max(slope[i], 0.5 * wanted) / latest[i];
      squares += budgets[i] * (residual[i] / wanted) ** 2;
    }
    const curvature = this.#curvatureAfter(Math.sqrt(squares));
    if (!curvature?.update()) return undefined;

    const step = this.#solve(curvature, diagonal, residual);
    // No exposure falls below a quarter of itself.
    let length = 1;
    for (let i = 0; i < step.length; i++)
      if (step[i] < 0) length = Math.min(length, (-0.75 * latest[i]) / step[i]);
    const point = latest.slice();
    addScaled(point, length, step);
    return Number.isFinite(dot(point, slope)) ? { point, cuts: [] } : undefined;
  }

  dispose(): void {
    this.#curvature?.dispose();
    this.#curvature = undefined;
  }

  /** The curvature for the next step, given by how much the latest shares miss. It turns thorough once steps have failed. */
  #curvatureAfter(miss: number): Curvature | undefined {
    if (miss < this.#leastMiss / 2) {
      this.#leastMiss = miss;
      this.#failures = 0;
    } else if (++this.#failures >= PATIENCE) {
      if (!this.#thorough) this.dispose();
      this.#thorough = true;
      return undefined;
    }
    this.#curvature ??= this.#makeCurvature(this.#thorough);
    return this.#curvature;
  }

  /** Solves (H + diagonal)·step = residual, by conjugate gradients with the diagonal as the preconditioner. */
  #solve(curvature: Curvature, diagonal: Float64Array, residual: Float64Array): Float64Array {
    const size = diagonal.length;
    const step = new Float64Array(size);
    const direction = new Float64Array(size);
    const wide = this.#held.widen(direction);
    const allHeld = wide.length === size;
    let previous = Number.POSITIVE_INFINITY;
    for (let products = 0, goal = 0; products < MOST_PRODUCTS; products++) {
      let square = 0;
      for (let i = 0; i < size; i++) square += residual[i] ** 2 / diagonal[i];
      if (products === 0) goal = RESIDUAL ** 2 * square;
      if (!(square > goal)) break;
      for (let i = 0; i < size; i++)
        direction[i] = residual[i] / diagonal[i] + (square / previous) * direction[i];
      previous = square;
      curvature.multiply(allHeld ? direction : this.#held.widen(direction), wide);
      const curved = allHeld ? wide : this.#held.narrow(wide);
      for (let i = 0; i < size; i++) curved[i] += diagonal[i] * direction[i];
      const length = square / dot(direction, curved);
      addScaled(step, length, direction);
      addScaled(residual, -length, curved);
    }
    return step;
  }
}
