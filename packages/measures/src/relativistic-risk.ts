import type { RiskFunction } from "@riskbudget/core";
import { findRoot } from "@riskbudget/numerics";
import { weighWorst, worstOutcome } from "./worst.ts";

/** A last step this short is taken to first order, which saves a sweep and errs by its square. */
const LAST_STEP = 3e-8;
/** Weights that are proven this near the best, in units of the mean gap, are as good as exact. */
const NEGLIGIBLE = 1e-18;
/** A scenario less likely than this counts as impossible, since the powers of N would overflow. */
const LEAST_PROBABILITY = 1e-120;
/** Keeps w² finite. */
const FARTHEST = 1e150;

/** The risk function of the Relativistic VaR, for a level above 0. */
export function relativisticRisk(level: number, kappa: number, given: Float64Array): RiskFunction {
  const probabilities = given.map((p) => (p < LEAST_PROBABILITY ? 0 : p));
  const tilt = new RelativisticTilt(level, kappa, probabilities);
  return (losses, weights) => {
    const top = worstOutcome(losses, probabilities);
    const isWorst = top.probability >= (1 - level) * (1 - 1e-14);
    const span = isWorst ? 0 : tilt.setGaps(losses, top.loss);
    if (!(span > 0)) return weighWorst(losses, probabilities, top, weights);
    return top.loss - span * tilt.solve(top.probability, weights);
  };
}

/**
 * Finds the probabilities q that attain the Relativistic VaR. With z = q/p, the optimality conditions say that
 *
 *     w = sinh(κ·log(z/N) + atanh κ)
 *
 * is linear in the loss: w = w₀ − d, with d = b·gap, where a gap is a loss's distance from the worst one. That leaves two
 * unknowns. The log of z at the worst loss, u, makes Σq = 1; then x = log b makes the entropy constraint tight. Each is
 * the root of an increasing function, and neither moves much between portfolios or depends on their scale.
 */
class RelativisticTilt {
  readonly #kappa: number;
  readonly #probabilities: Float64Array;
  readonly #gaps: Float64Array;
  readonly #logCount: number;
  /** √(1 − κ²) */
  readonly #cosine: number;
  /** The bound on Σ q·ln_κ(z/N), and that sum's order of magnitude. */
  readonly #bound: number;
  readonly #size: number;
  /** The b at x = 0, at which a mean gap changes z by a factor of about e. */
  readonly #unit: number;

  #x = 1;
  #u = 3;
  /** The sums of the last sweep. r = ∂q/∂w, and `rate`, `first` and `second` are Σr, Σr·d and Σr·d². */
  #mass = 0;
  #excess = 0;
  #rate = 0;
  #first = 0;
  #second = 0;
  /** w₀ and ∂w₀/∂u. */
  #top = 0;
  #topSlope = 0;

  constructor(level: number, kappa: number, probabilities: Float64Array) {
    const least = probabilities.reduce((found, p) => (p > 0 && p < found ? p : found), 1);
    this.#kappa = kappa;
    this.#probabilities = probabilities;
    this.#gaps = new Float64Array(probabilities.length);
    this.#logCount = -Math.log(least);
    this.#cosine = Math.sqrt((1 - kappa) * (1 + kappa));
    const angle = kappa * (-Math.log1p(-level) - this.#logCount);
    this.#bound = Math.sinh(angle) / kappa;
    this.#size = Math.abs(this.#bound) + Math.cosh(angle);
    this.#unit = kappa * Math.cosh(Math.atanh(kappa) - kappa * this.#logCount);
  }

  /** Returns the mean gap, which is the unit in which the gaps are kept. */
  setGaps(losses: Float64Array, worst: number): number {
    const [probabilities, gaps] = [this.#probabilities, this.#gaps];
    let span = 0;
    for (let j = 0; j < gaps.length; j++) span += probabilities[j] * (worst - losses[j]);
    for (let j = 0; j < gaps.length; j++) gaps[j] = probabilities[j] > 0 ? (worst - losses[j]) / span : 0;
    return span;
  }

  /** Fills `weights` with q, and returns Σ q·gap. */
  solve(topProbability: number, weights: Float64Array): number {
    const highest = -Math.log(topProbability);
    /** ∂u/∂x where Σq = 1. */
    let drift = 0;
    let lastStep = 0;
    findRoot(
      (x) => {
        this.#u = Math.max(0, Math.min(highest, this.#u + drift * (x - this.#x)));
        this.#x = x;
        const value = this.#normalise(highest, weights);
        const pull = this.#first / this.#rate;
        const slope = (this.#cosine / this.#kappa) * (this.#second - this.#first * pull);
        drift = pull / this.#topSlope;
        if (this.#isProven(value)) return { value: 0, slope };
        const step = -value / slope;
        const isLast = slope > 0 && Math.abs(step) * Math.max(1, drift) <= LAST_STEP;
        if (!isLast || this.#massError() > LAST_STEP) return { value, slope };
        lastStep = step;
        return { value: 0, slope };
      },
      { start: this.#x, low: -50, high: Number.POSITIVE_INFINITY, tolerance: 0, stride: 3 },
    );
    return this.#finish(lastStep, weights);
  }

  /**
   * Moves u towards Σq = 1, and returns by how much the constraint is then exceeded. Far from the root in x only the sign
   * of that matters, so one sweep is usually enough.
   */
  #normalise(highest: number, weights: Float64Array): number {
    let excess = 0;
    findRoot(
      (u) => {
        this.#u = u;
        this.#sweep(weights);
        const shift = (1 - this.#mass) / this.#rate;
        excess = this.#excess + (this.#cosine / this.#kappa) * shift * (this.#top * this.#rate - this.#first);
        const error = this.#massError();
        const isClear = error < 0.1 && 10 * this.#size * error * error < Math.abs(excess);
        const isDone = error <= LAST_STEP || (isClear && !this.#isProven(excess));
        return {
          value: isDone ? 0 : Math.log(this.#mass),
          slope: (this.#rate * this.#topSlope) / this.#mass,
        };
      },
      { start: this.#u, low: -1, high: highest + 1, tolerance: 0, stride: 5 },
    );
    return excess;
  }

  /** The larger of the error in Σq and the step in u that would mend it. */
  #massError(): number {
    return Math.abs(1 - this.#mass) * Math.max(1, 1 / (this.#rate * this.#topSlope));
  }

  /** Where the answer is all but the worst loss, b would have to be vast. The duality gap, multiplier × slack, ends that. */
  #isProven(excess: number): boolean {
    const multiplier = this.#kappa / (this.#cosine * this.#unit * Math.exp(this.#x));
    return excess < 0 && this.#x > 20 && -excess * multiplier <= NEGLIGIBLE;
  }

  #sweep(weights: Float64Array): void {
    const [kappa, probabilities, gaps] = [this.#kappa, this.#probabilities, this.#gaps];
    const offset = this.#logCount - Math.atanh(kappa) / kappa;
    const top = Math.sinh(kappa * (this.#u - offset));
    const b = this.#unit * Math.exp(this.#x);
    const power = 1 / kappa;
    const shrink = this.#cosine ** 2;
    let mass = 0;
    let entropy = 0;
    let rate = 0;
    let first = 0;
    let second = 0;
    for (let j = 0; j < gaps.length; j++) {
      const d = Math.min(b * gaps[j], FARTHEST);
      const w = top - d;
      const root = Math.sqrt(1 + w * w);
      const size = Math.abs(w);
      // This is asinh |w|, at half the cost of the library's.
      const angle = size > 0.5 ? Math.log(size + root) : Math.log1p(size + (w * w) / (1 + root));
      const q = probabilities[j] * Math.exp(offset + power * (w < 0 ? -angle : angle));
      const r = q / root;
      weights[j] = q;
      mass += q;
      // The two forms are equal, but the first would cancel above 0 when κ is near 1.
      entropy += q * (w <= 0 ? w - kappa * root : (shrink * w * w - kappa * kappa) / (w + kappa * root));
      rate += r;
      first += r * d;
      second += r * d * d;
    }
    this.#mass = mass;
    this.#excess = (power * entropy) / this.#cosine - this.#bound;
    this.#rate = power * rate;
    this.#first = power * first;
    this.#second = power * second;
    this.#top = top;
    this.#topSlope = kappa * Math.hypot(1, top);
  }

  /** Takes the last step in x, and with it the one in u. */
  #finish(step: number, weights: Float64Array): number {
    const [kappa, gaps, top] = [this.#kappa, this.#gaps, this.#top];
    const b = this.#unit * Math.exp(this.#x);
    const isNear = this.#massError() <= LAST_STEP;
    const shift = isNear ? (1 - this.#mass + this.#first * step) / this.#rate : 0;
    let mass = 0;
    for (let j = 0; j < gaps.length; j++) {
      const d = Math.min(b * gaps[j], FARTHEST);
      weights[j] *= 1 + (shift - d * step) / (kappa * Math.sqrt(1 + (top - d) * (top - d)));
      mass += weights[j];
    }
    let meanGap = 0;
    for (let j = 0; j < gaps.length; j++) {
      weights[j] /= mass;
      meanGap += weights[j] * gaps[j];
    }
    return meanGap;
  }
}
