import { listReaching, select } from "@riskbudget/numerics";
import type { Scenarios } from "../scenarios/scenarios.ts";
import { assetScales } from "../statistics/asset-scales.ts";

/** Past this share of the rows, reading all of them in order is as quick, and renews the reference. */
const MOST_LISTED = 0.4;

/**
 * A portfolio's losses, exact wherever they can be in the tail, without reading the other rows.
 *
 * Write the exposures as v = c·v₀ + Δ, where the losses ℓ⁰ of v₀ are known. By Cauchy–Schwarz, scenario j's loss is
 * within ‖xⱼ/σ‖·‖σΔ‖ of c·ℓ⁰ⱼ. The tail of v₀ is computed exactly, and its least loss is a floor under the new VaR. A
 * scenario that provably stays below that floor keeps the estimate c·ℓ⁰ⱼ, which a shortfall cannot tell from the truth.
 */
export class TailScreen {
  readonly #scenarios: Scenarios;
  readonly #scales: Float64Array;
  readonly #tailSize: number;
  readonly #reference: Float64Array;
  /** Once its tail is listed, those losses are −∞ here, so that they are not listed again. */
  readonly #referenceLosses: Float64Array;
  /** The reference's tail, and after it the other rows that need computing. */
  readonly #list: Int32Array;
  #tailLosses = new Float64Array(0);
  #tailCount = 0;
  /** Whether the listed tail is still that of an earlier reference. */
  #tailIsStale = true;
  /** Rows computed beyond the tail since the reference was set. */
  #extraRows = Number.POSITIVE_INFINITY;
  /** A distance from the reference that was too far for screening, so that a greater one is not tried. */
  #failedRadius = Number.POSITIVE_INFINITY;

  constructor(scenarios: Scenarios, level: number) {
    this.#scenarios = scenarios;
    this.#scales = assetScales(scenarios);
    this.#tailSize = Math.ceil((1 - level) * scenarios.count) + 1;
    this.#reference = new Float64Array(scenarios.assets.length);
    this.#referenceLosses = new Float64Array(scenarios.count);
    this.#list = new Int32Array(scenarios.count);
  }

  multiply(exposures: Float64Array, losses: Float64Array): void {
    const { count } = this.#scenarios;
    if (this.#extraRows < count && this.#screen(exposures, losses)) return;
    this.#scenarios.multiply(exposures, losses);
    if (this.#tailSize > 0.5 * MOST_LISTED * count) return;
    this.#reference.set(exposures);
    this.#referenceLosses.set(losses);
    this.#tailIsStale = true;
    this.#extraRows = 0;
  }

  /** Returns false, leaving `losses` overwritten, where the exposures are too far from the reference. */
  #screen(exposures: Float64Array, losses: Float64Array): boolean {
    const { ratio, radius } = this.#compare(exposures);
    if (!(ratio > 0 && ratio + radius < Number.POSITIVE_INFINITY) || radius > this.#failedRadius * ratio)
      return false;
    if (this.#tailIsStale) this.#findTail(losses);
    const scenarios = this.#scenarios;
    const list = this.#list;
    const tailCount = this.#tailCount;
    const tailLosses = this.#tailLosses;
    scenarios.multiplyListed(exposures, list.subarray(0, tailCount), losses);
    let floor = Number.POSITIVE_INFINITY;
    for (let k = 0; k < tailCount; k++) {
      const loss = losses[list[k]];
      tailLosses[k] = loss;
      if (loss < floor) floor = loss;
    }

    const estimates = { ratio, radius, lengths: scenarios.rowLengths(), out: losses };
    const listed =
      tailCount + listReaching(this.#referenceLosses, floor, list.subarray(tailCount), estimates);
    if (listed > MOST_LISTED * losses.length) {
      this.#failedRadius = radius / ratio;
      return false;
    }
    scenarios.multiplyListed(exposures, list.subarray(tailCount, listed), losses);
    for (let k = 0; k < tailCount; k++) losses[list[k]] = tailLosses[k];
    this.#extraRows += listed - tailCount;
    return true;
  }

  /** The c that makes ‖σΔ‖ least, and that length, widened by more than the products' rounding error. */
  #compare(exposures: Float64Array): { ratio: number; radius: number } {
    const scales = this.#scales;
    const reference = this.#reference;
    let along = 0;
    let square = 0;
    for (let i = 0; i < scales.length; i++) {
      along += scales[i] * reference[i] * scales[i] * exposures[i];
      square += (scales[i] * reference[i]) ** 2;
    }
    const ratio = along / square;
    let across = 0;
    for (let i = 0; i < scales.length; i++)
      across += (scales[i] * (exposures[i] - ratio * reference[i])) ** 2;
    return { ratio, radius: (1 + 1e-9) * Math.sqrt(across) + 1e-9 * ratio * Math.sqrt(square) };
  }

  #findTail(scratch: Float64Array): void {
    const reference = this.#referenceLosses;
    const list = this.#list;
    // The earlier tail's least loss is a floor under the boundary, which leaves few losses to select from.
    let floor = Number.POSITIVE_INFINITY;
    for (let k = 0; k < this.#tailCount; k++) floor = Math.min(floor, reference[list[k]]);
    let count = reference.length;
    if (this.#tailCount > 0) {
      count = listReaching(reference, floor, list);
      for (let k = 0; k < count; k++) scratch[k] = reference[list[k]];
    } else scratch.set(reference);
    const size = listReaching(reference, select(scratch.subarray(0, count), count - this.#tailSize), list);
    for (let k = 0; k < size; k++) reference[list[k]] = Number.NEGATIVE_INFINITY;
    this.#tailIsStale = false;
    if (this.#tailLosses.length < size) this.#tailLosses = new Float64Array(size);
    this.#tailCount = size;
  }
}
