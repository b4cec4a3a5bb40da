import type { Decomposition } from "@riskbudget/core";

/**
 * A measure as the minimum of an expectation over a few variables of its own, which it learns as draws arrive. It sees
 * losses less their mean and in units of their spread, so that it needs no scale.
 */
export interface Tail {
  /** The probability of the thinnest tail that matters. */
  readonly probability: number;
  /** The VaR as it stands, where the measure has just one. */
  readonly threshold: number;
  /** The last draw's term of the expectation. Its mean is the risk, or more while the variables are off. */
  readonly term: number;
  /** Returns the draw's weight q in the gradient E[q·loss]. `gain` is the step per draw. */
  weigh(loss: number, gain: number): number;
  /** Takes the step that the draws since the last one call for. */
  step(): void;
}

export function tailOf(decomposition: Decomposition): Tail {
  return decomposition.kind === "shortfall"
    ? new ShortfallTail(decomposition.parts)
    : new EntropicTail(decomposition.level);
}

const atMostOne = (step: number): number => Math.max(-1, Math.min(1, step));

/** ES = min over t of E[t + (loss − t)₊ / (1 − level)], with a threshold t for each part of a mixture. */
class ShortfallTail implements Tail {
  readonly probability: number;
  term = 0;
  readonly #parts: { level: number; weight: number; threshold: number; pending: number }[];

  constructor(parts: readonly { level: number; weight: number }[]) {
    this.probability = 1 - Math.max(...parts.map((part) => part.level));
    // Thresholds start at a logistic quantile, which is −∞ at level 0.
    this.#parts = parts.map(({ level, weight }) => ({
      level,
      weight,
      threshold: 0.55 * Math.log(level / (1 - level)),
      pending: 0,
    }));
  }

  get threshold(): number {
    return this.#parts.length === 1 ? this.#parts[0].threshold : Number.NaN;
  }

  weigh(loss: number, gain: number): number {
    let total = 0;
    this.term = 0;
    for (const part of this.#parts) {
      const { level, weight, threshold } = part;
      const density = loss > threshold ? 1 / (1 - level) : 0;
      total += weight * density;
      this.term += weight * (level > 0 ? threshold + density * (loss - threshold) : loss);
      part.pending += gain * (density - 1);
    }
    return total;
  }

  step(): void {
    for (const part of this.#parts) {
      part.threshold += atMostOne(part.pending);
      part.pending = 0;
    }
  }
}

/**
 * EVaR = min over r and τ > 0 of E[r + τ(q − 1)], where q = exp((loss − r)/τ) / (1 − level). No logarithm stands outside
 * this expectation, so a batch of any size gives an unbiased gradient. At the minimum r is the EVaR itself, and the
 * Hessian in r and τ is diagonal.
 */
class EntropicTail implements Tail {
  readonly probability: number;
  readonly threshold: number = Number.NaN;
  term = 0;
  readonly #entropy: number;
  #risk: number;
  #temperature: number;
  #pendingRisk = 0;
  #pendingTemperature = 0;

  constructor(level: number) {
    this.probability = 1 - level;
    this.#entropy = -Math.log1p(-level);
    // Both start at their values for a Gaussian loss.
    this.#risk = Math.sqrt(2 * this.#entropy);
    this.#temperature = 1 / this.#risk;
  }

  weigh(loss: number, gain: number): number {
    const exponent = (loss - this.#risk) / this.#temperature + this.#entropy;
    // Beyond a weight of 1/gain the exponential goes on as its tangent. Nothing overflows, no draw takes more than a
    // whole step, and the limit recedes as the gain falls.
    const density = Math.min(Math.exp(exponent), 1 / gain);
    const capped = density < 1 / gain ? exponent : Math.log(density);
    this.term = this.#risk + this.#temperature * (density * (1 + exponent - capped) - 1);
    this.#pendingRisk += gain * (density - 1);
    this.#pendingTemperature += gain * density * (capped - this.#entropy);
    return density;
  }

  step(): void {
    this.#risk += Math.max(this.#temperature, 0.3) * atMostOne(this.#pendingRisk);
    const change = Math.exp(atMostOne(this.#pendingTemperature / (1 + 2 * this.#entropy)));
    // Where the worst loss fills the tail alone, the best temperature is 0.
    this.#temperature = Math.max(this.#temperature * change, 0.01);
    this.#pendingRisk = this.#pendingTemperature = 0;
  }
}
