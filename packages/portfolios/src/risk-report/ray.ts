/** Each step along a ray is this many times the last. */
const GROWTH = 4;
const MOST_STEPS = 10;
/** A ray ends once a longer step could narrow its bound by no more than this fraction. */
const NARROW_ENOUGH = 1e-3;

/**
 * How far the risk rises above its tangent along one direction x: B(s) = ρ(w + s·x) − ρ(w) − s·g·x, for a subgradient g.
 *
 * Any h that is a subgradient at w to within ε has ρ(w + s·x) ≥ ρ(w) + s·h·x − ε, so (h − g)·x ≤ (B(s) + ε)/s for every
 * s > 0. Each step therefore proves a bound, and at ε = 0 the least is the jump in the one-sided derivative.
 */
export class Ray {
  readonly #steps: number[];
  readonly #rises: number[];

  constructor(firstStep: number, riseAt: (step: number) => number) {
    this.#steps = [firstStep];
    this.#rises = [riseAt(firstStep)];
  }

  /** Takes longer steps for as long as they improve the bound for this ε. */
  extend(slack: number, riseAt: (step: number) => number): void {
    const [steps, rises] = [this.#steps, this.#rises];
    for (let last = steps.length - 1; steps.length < MOST_STEPS; last++) {
      // The chord's slope B(s)/s never falls, so no later step can prove less than the latest one.
      if (rises[last] / steps[last] >= (1 - NARROW_ENOUGH) * this.bound(slack)) return;
      steps.push(GROWTH * steps[last]);
      rises.push(riseAt(steps[last + 1]));
    }
  }

  /** The most that (h − g)·x can be. */
  bound(slack: number): number {
    return this.#steps.reduce(
      (least, step, k) => Math.min(least, (this.#rises[k] + slack) / step),
      Number.POSITIVE_INFINITY,
    );
  }

  /** The first chord's slope. */
  slope(): number {
    return this.#rises[0] / this.#steps[0];
  }

  /** The chords' slope carried back to a step of 0. Smooth curvature leaves none of it, and a kink all. */
  jump(): number {
    if (this.#steps.length < 2) return this.slope();
    return (GROWTH * this.slope() - this.#rises[1] / this.#steps[1]) / (GROWTH - 1);
  }
}
