/** From here on, very short steps give cuts so nearly parallel that they cost the master more pivots than they save. */
const MANY_ASSETS = 64;

/**
 * Chooses trial points between the best point so far and the master's solution. Plain cutting planes go all the way,
 * and zigzag when assets hedge one another. Going part of the way is safe: by convexity, the trial either improves on
 * the best point or yields a cut that excludes the master's.
 */
export class Stabiliser {
  #share = 1;
  #direction: Float64Array | undefined;

  /** The next trial point. Both arguments are scaled to a risk, true or modelled, of 1. */
  next(incumbent: Float64Array, proposal: Float64Array): Float64Array {
    const direction = proposal.map((value, i) => value - incumbent[i]);
    this.#direction = direction;
    return this.#share === 1 ? proposal : incumbent.map((value, i) => value + this.#share * direction[i]);
  }

  /** Goes further next time if the objective was still falling at the trial, and less far if the trial was worse. */
  learn(point: Float64Array, slope: Float64Array, budgets: Float64Array, improved: boolean): void {
    const direction = this.#direction;
    if (!direction) return;
    this.#direction = undefined;
    let rise = 0;
    for (let i = 0; i < point.length; i++) {
      rise += (slope[i] - (i < budgets.length ? budgets[i] / point[i] : 0)) * direction[i];
    }
    if (rise < 0) this.#share = Math.min(1, 1.5 * this.#share);
    else if (!improved)
      this.#share = Math.max(
        point.length < MANY_ASSETS ? 0.02 : 0.12,
        this.#share * (this.#share === 1 ? 0.3 : 0.7),
      );
  }
}
