import type { Decomposition } from "@riskbudget/core";
import { addScaled, dot } from "@riskbudget/numerics";
import { type Tail, tailOf } from "./tails.ts";

/** An endless supply of scenarios, with their moments. */
export interface Stream {
  readonly meanLosses: Float64Array;
  /** The size of each asset's returns, above 0. */
  readonly scales: Float64Array;
  /** The next scenario's simple returns, valid until the next call. */
  draw(): Float64Array;
}

/** σ over the mean absolute deviation of a Gaussian. The latter is steadier than σ under heavy tails. */
const GAUSSIAN_RATIO = 1.2533;
const OPENING_DRAWS = 200;
/** Steps start this much longer and ease off over the burn-in, since the start may be far from the answer. */
const HASTE = 64;

/** Draws mini-batches, and follows the tail of a portfolio that may change between them. */
export class Batches {
  /** Σ q·(each asset's loss) over the last batch. */
  readonly gradient: Float64Array;
  /** Σ q over the last batch. */
  mass = 0;
  /** The sum of the last batch's estimates of the risk. */
  risk = 0;
  /** The VaR as the last batch took it, or NaN. */
  valueAtRisk: number = Number.NaN;
  /** The largest loss so far. */
  worst: number = Number.NEGATIVE_INFINITY;
  /** The portfolio's spread, as a share of its assets' stand-alone scales. */
  spread = 0;
  readonly #stream: Stream;
  readonly #tail: Tail;
  #drawn = 0;

  constructor(stream: Stream, decomposition: Decomposition, exposures: Float64Array) {
    this.gradient = new Float64Array(exposures.length);
    this.#stream = stream;
    this.#tail = tailOf(decomposition);
    const mean = dot(stream.meanLosses, exposures);
    for (let k = 0; k < OPENING_DRAWS; k++) this.spread += Math.abs(dot(stream.draw(), exposures) + mean);
    this.spread *= GAUSSIAN_RATIO / OPENING_DRAWS / dot(stream.scales, exposures);
  }

  /**
   * Draws `count` scenarios and returns the step per draw. It falls as a power of the draws, so that the batch size
   * hardly matters, and never lets one draw in the tail or one batch move far. `warmth` is the share of the burn-in
   * that has passed.
   */
  next(exposures: Float64Array, count: number, warmth = 1): number {
    const { gradient } = this;
    const tail = this.#tail;
    this.#drawn += count;
    const haste = HASTE ** Math.max(0, 1 - warmth);
    const gain = Math.min((haste * 0.07) / this.#drawn ** 0.6, 0.05 * tail.probability, 0.2 / count);
    const mean = dot(this.#stream.meanLosses, exposures);
    const size = dot(this.#stream.scales, exposures);
    const unit = size * Math.max(this.spread, 1e-9);
    let deviations = 0;
    this.mass = this.risk = 0;
    gradient.fill(0);
    for (let k = 0; k < count; k++) {
      const returns = this.#stream.draw();
      const loss = 0 - dot(returns, exposures);
      const deviation = loss - mean;
      const density = tail.weigh(deviation / unit, gain);
      if (density > 0) addScaled(gradient, -density, returns);
      this.mass += density;
      this.risk += mean + unit * tail.term;
      this.worst = Math.max(this.worst, loss);
      deviations += Math.abs(deviation);
    }
    this.valueAtRisk = mean + unit * tail.threshold;
    this.spread += gain * ((GAUSSIAN_RATIO * deviations) / size - count * this.spread);
    tail.step();
    return gain;
  }
}
