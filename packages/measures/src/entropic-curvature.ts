import type { Curvature, CurvatureSource } from "@riskbudget/core";
import { addScaled, dot, Matrix } from "@riskbudget/numerics";

/** The least sample, in rows and in numbers. It serves where a few scenarios make most of the curvature. */
const LEAST_ROWS = 128;
const LEAST_CELLS = 4096;
/** A thorough sample, which assets that hedge one another need, has this many rows for each, up to 128 MiB. */
const ROWS_PER_ASSET = 16;
const MOST_CELLS = 2 ** 24;
/** The sample is drawn again once its scenarios' chances have changed by this share on average. */
const MOST_DRIFT = 0.3;

/**
 * The Hessian of an Entropic VaR, from a sample of the scenarios. The weights are q ∝ p·exp(loss/t), and the Hessian is
 * 1/t times the assets' covariance under q, less the part that the portfolio's own loss explains. Scenarios are drawn by
 * their weight, so the few heavy ones that make most of the curvature are all there.
 */
export class EntropicCurvature implements Curvature {
  readonly #scenarios: CurvatureSource["scenarios"];
  readonly #latest: CurvatureSource["latest"];
  /** The size of the sample if no scenario were drawn twice. */
  readonly #draws: number;
  readonly #rows: Matrix;
  readonly #list: Int32Array;
  // These have an entry for each scenario of the sample.
  readonly #chances: Float64Array;
  /** Its weight, over its chance of being drawn and over t. */
  readonly #masses: Float64Array;
  /** Its loss less the risk, which is the mean loss under q. */
  readonly #excesses: Float64Array;
  readonly #moves: Float64Array;
  #size = 0;
  #variance = 0;

  constructor({ scenarios, latest }: CurvatureSource, thorough: boolean) {
    const assets = latest.exposures.length;
    const wanted = thorough ? Math.min(ROWS_PER_ASSET * assets, MOST_CELLS / assets) : 0;
    this.#draws = Math.ceil(Math.max(wanted, LEAST_ROWS, LEAST_CELLS / assets));
    const most = Math.min(scenarios.count, this.#draws);
    this.#scenarios = scenarios;
    this.#latest = latest;
    this.#rows = new Matrix(most, assets, { overwritten: true });
    this.#list = new Int32Array(most);
    this.#chances = new Float64Array(most);
    this.#masses = new Float64Array(most);
    this.#excesses = new Float64Array(most);
    this.#moves = new Float64Array(most);
  }

  update(): boolean {
    if (this.#size === 0 || !(this.#drift() < MOST_DRIFT)) this.#draw();
    const { exposures, losses, weights, subgradient } = this.#latest;
    const risk = dot(exposures, subgradient);
    const rate = this.#rate();
    let variance = 0;
    for (let k = 0; k < this.#size; k++) {
      const j = this.#list[k];
      this.#masses[k] = (rate * weights[j]) / this.#chances[k];
      this.#excesses[k] = losses[j] - risk;
      variance += this.#masses[k] * this.#excesses[k] ** 2;
    }
    this.#variance = variance;
    return variance > 0 && Number.isFinite(variance);
  }

  multiply(direction: Float64Array, out: Float64Array): void {
    const { subgradient } = this.#latest;
    const size = this.#size;
    const masses = this.#masses;
    const excesses = this.#excesses;
    const moves = this.#moves;
    this.#rows.multiply(direction, moves, size);
    const mean = dot(subgradient, direction);
    let covariance = 0;
    for (let k = 0; k < size; k++) covariance += masses[k] * excesses[k] * (moves[k] - mean);
    const explained = covariance / this.#variance;
    let total = 0;
    for (let k = 0; k < size; k++) {
      moves[k] = masses[k] * (moves[k] - mean - explained * excesses[k]);
      total += moves[k];
    }
    this.#rows.multiplyTransposed(moves, out, size);
    addScaled(out, -total, subgradient);
  }

  dispose(): void {
    this.#rows.dispose();
  }

  /** A systematic sample, in which a scenario's chance is in proportion to its weight, up to certainty. */
  #draw(): void {
    const { weights } = this.#latest;
    const list = this.#list;
    const chances = this.#chances;
    const draws = this.#draws;
    let size = 0;
    for (let j = 0, credit = 0.5; j < weights.length && size < list.length; j++) {
      const chance = Math.min(1, draws * weights[j]);
      credit += chance;
      if (credit < 1) continue;
      credit -= 1;
      list[size] = j;
      chances[size++] = chance;
    }
    this.#size = size;
    this.#scenarios.copyLosses(list.subarray(0, size), this.#rows);
  }

  #drift(): number {
    const { weights } = this.#latest;
    let moved = 0;
    for (let k = 0; k < this.#size; k++) {
      const chance = this.#chances[k];
      moved += Math.abs(Math.min(1, this.#draws * weights[this.#list[k]]) / chance - 1);
    }
    return moved / this.#size;
  }

  /** 1/t, which is the slope of log(q/p) against the loss between any two scenarios. */
  #rate(): number {
    const { losses, weights } = this.#latest;
    const { probabilities } = this.#scenarios;
    let high = this.#list[0];
    let low = high;
    for (let k = 1; k < this.#size; k++) {
      const j = this.#list[k];
      if (losses[j] > losses[high]) high = j;
      if (losses[j] < losses[low]) low = j;
    }
    const odds = probabilities ? probabilities[high] / probabilities[low] : 1;
    return Math.log(weights[high] / weights[low] / odds) / (losses[high] - losses[low]);
  }
}
