import { addScaled, dot, findRoot, normalised } from "@riskbudget/numerics";
import { Batches, type Stream } from "./batches.ts";
import type { Settings } from "./options.ts";

/** Exposures start at a stand-alone risk of 1. Only a portfolio with next to no risk lets them grow to this. */
const DIVERGED = 1e12;
/** The share of the draws that only travels, and stays out of the average. */
const BURN_IN = 0.1;

export interface Descent {
  /** The average of the iterates, as weights. */
  readonly weights: Float64Array;
  /** The last iterate, as weights. Where the descent diverges, it has gone furthest. */
  readonly last: Float64Array;
  readonly iterations: number;
  readonly draws: number;
}

/**
 * Averaged stochastic gradient descent. Steps are measured in the metric Σ (σᵢ/vᵢ)·Δvᵢ², so each exposure moves by a
 * share of itself, whatever its asset's unit or budget.
 */
export function descend(stream: Stream, budgets: Float64Array, settings: Settings): Descent {
  const { scales } = stream;
  const exposures = budgets.map((budget, i) => budget / scales[i]);
  const barrier = new Barrier(budgets, scales);
  const batches = new Batches(stream, settings.decomposition, exposures);
  const average = new Float64Array(budgets.length);
  const burnIn = BURN_IN * settings.draws;
  let iterations = 0;
  let draws = 0;
  let size = 1;
  while (draws < settings.draws && size < DIVERGED) {
    const count = Math.min(settings.batchSize, settings.draws - draws);
    const gain = batches.next(exposures, count, draws / burnIn);
    iterations++;
    draws += count;
    if (batches.mass > 0) {
      const step = Math.min(gain, 1 / batches.mass);
      barrier.aim(exposures, batches.gradient, step);
      // Σq has the batch size as its mean. Weighing the logarithms by it cancels the noise in the tail's head count.
      if (settings.variant === "lagrangian") barrier.pull(step * batches.mass, exposures);
      else barrier.project(step * batches.mass, exposures);
      size = dot(scales, exposures);
    }
    if (draws > burnIn) addScaled(average, count / size, exposures);
  }
  const last = normalised(exposures);
  return { weights: size < DIVERGED ? normalised(average) : last, last, iterations, draws };
}

/**
 * The part of a step that Σ bᵢ log vᵢ takes. From the gradient step's target y it goes to the v with
 * vᵢ − yᵢ = μcᵢ/vᵢ, where c is the budgets over the metric. That is the proximal step on −μ Σ bᵢ log vᵢ and, for the
 * right μ, the projection. Either way exposures stay above 0.
 */
class Barrier {
  readonly #budgets: Float64Array;
  readonly #scales: Float64Array;
  readonly #targets: Float64Array;
  readonly #pulls: Float64Array;

  constructor(budgets: Float64Array, scales: Float64Array) {
    this.#budgets = budgets;
    this.#scales = scales;
    this.#targets = new Float64Array(budgets.length);
    this.#pulls = new Float64Array(budgets.length);
  }

  aim(exposures: Float64Array, gradient: Float64Array, step: number): void {
    for (let i = 0; i < exposures.length; i++) {
      const reach = exposures[i] / this.#scales[i];
      this.#targets[i] = exposures[i] - step * reach * gradient[i];
      this.#pulls[i] = reach * this.#budgets[i];
    }
  }

  /** Sets vᵢ = (yᵢ + √(yᵢ² + 4μcᵢ)) / 2, rationalised for yᵢ < 0. */
  pull(multiplier: number, exposures: Float64Array): void {
    for (let i = 0; i < exposures.length; i++) {
      const target = this.#targets[i];
      const pull = multiplier * this.#pulls[i];
      const root = Math.sqrt(target * target + 4 * pull);
      exposures[i] = target < 0 ? (2 * pull) / (root - target) : (target + root) / 2;
    }
  }

  /** Projects onto Σ bᵢ log(vᵢσᵢ/bᵢ) ≥ 0, the paper's feasible set scaled to pass through the starting point. */
  project(guess: number, exposures: Float64Array): void {
    const slackAt = (multiplier: number): { value: number; slope: number } => {
      this.pull(multiplier, exposures);
      let value = 0;
      let slope = 0;
      for (let i = 0; i < exposures.length; i++) {
        const budget = this.#budgets[i];
        if (budget === 0) continue;
        value += budget * Math.log((exposures[i] * this.#scales[i]) / budget);
        slope += (budget * this.#pulls[i]) / (exposures[i] * (2 * exposures[i] - this.#targets[i]));
      }
      return { value, slope };
    };
    if (slackAt(0).value >= 0) return;
    findRoot(slackAt, {
      start: guess,
      low: 0,
      high: Number.POSITIVE_INFINITY,
      tolerance: 1e-6 * guess,
      stride: 1,
    });
  }
}
