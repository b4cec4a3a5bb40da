import { studentTCdf, studentTQuantile } from "@riskbudget/numerics/distributions";

const STEPS = 512;
/** The table ends here, and its last step is continued. */
const LEAST_CHANCE = 1e-12;

/**
 * P(T > t) for a standard Student-t and t ≥ 0, and its inverse. A simulation needs one for every return, and the exact
 * function costs many times the rest of the draw. The logarithm is nearly linear in asinh t, so it is interpolated.
 */
export class TailTable {
  readonly #step: number;
  readonly #logChances: Float64Array;

  constructor(freedom: number) {
    this.#step = Math.asinh(-studentTQuantile(LEAST_CHANCE, freedom)) / STEPS;
    this.#logChances = Float64Array.from({ length: STEPS + 1 }, (_, k) =>
      Math.log(studentTCdf(-Math.sinh(k * this.#step), freedom)),
    );
  }

  chanceBeyond(t: number): number {
    const logs = this.#logChances;
    const place = Math.asinh(t) / this.#step;
    const k = Math.min(STEPS - 1, Math.floor(place));
    return Math.exp(logs[k] + (place - k) * (logs[k + 1] - logs[k]));
  }

  /** The t that is exceeded with this chance, which is at most a half. */
  exceeded(chance: number): number {
    const logs = this.#logChances;
    const target = Math.log(chance);
    let k = 0;
    for (let stride = STEPS / 2; stride >= 1; stride /= 2) if (logs[k + stride] >= target) k += stride;
    return Math.sinh(this.#step * (k + (target - logs[k]) / (logs[k + 1] - logs[k])));
  }
}
