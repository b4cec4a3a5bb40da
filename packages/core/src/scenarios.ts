import { Matrix, type MatrixOptions } from "@riskbudget/numerics";
import { assetScales } from "./asset-scales.ts";
import { assetNames } from "./assets.ts";
import { InputError } from "./errors.ts";
import { checkCount, checkOptionNames } from "./options.ts";
import { checkedProbabilities } from "./probabilities.ts";
import type { ScenarioSpace } from "./risk-measure.ts";
import { type Rows, type RowWriter, readRows } from "./scenario-rows.ts";
import { repaysScreening } from "./tail-screen.ts";
import { printable, quote, show } from "./text.ts";

export interface ScenarioOptions extends MatrixOptions {
  /** A distinct name per column. The default is "asset 1", "asset 2", … */
  readonly assets?: readonly string[];
  /** One per row, in any scale. The default is equal probabilities. */
  readonly probabilities?: ArrayLike<number>;
  /** A name per row, such as its date, for messages and reports. */
  readonly labels?: readonly string[];
  /** Set when the rows are draws from a model rather than periods in time order. */
  readonly simulated?: boolean;
}

export interface GeneratedScenarioOptions extends ScenarioOptions {
  readonly assets: readonly string[];
  /** The number of scenarios. */
  readonly count: number;
  /** What the writer fills in: simple returns, which is the default, or losses. */
  readonly kind?: "returns" | "losses";
}

const OPTIONS = ["assets", "probabilities", "labels", "simulated", "engine", "blockRows"];

/**
 * The matrix X of losses (minus simple returns), with a row per scenario and a column per asset. It owns a checked
 * copy of the numbers and offers the two products that solvers need, wherever the numbers live.
 *
 * The memory goes when the object is collected, or at once with `dispose()`.
 */
export class Scenarios implements ScenarioSpace {
  readonly assets: readonly string[];
  readonly count: number;
  readonly probabilities: Float64Array | undefined;
  readonly labels: readonly string[] | undefined;
  readonly simulated: boolean;
  /** Each asset's expected loss. */
  readonly meanLosses: Float64Array;
  /** Each asset's standard deviation under the probabilities, with no correction for the sample's size. */
  readonly spreads: Float64Array;
  #losses: Matrix | undefined;
  #rowLengths: Float64Array | undefined;

  static fromReturns(rows: Rows, options: ScenarioOptions = {}): Scenarios {
    return Scenarios.#fromRows(rows, options, "returns");
  }

  static fromLosses(rows: Rows, options: ScenarioOptions = {}): Scenarios {
    return Scenarios.#fromRows(rows, options, "losses");
  }

  /** Scenarios written straight into their storage, block after block, with no copy in between. */
  static generate(options: GeneratedScenarioOptions, write: RowWriter): Scenarios {
    checkOptionNames(options, [...OPTIONS, "count", "kind"], "Scenarios.generate");
    return new Scenarios(options, write);
  }

  static #fromRows(rows: Rows, options: ScenarioOptions, kind: "returns" | "losses"): Scenarios {
    checkOptionNames(options, OPTIONS, "Scenarios");
    const { count, width, write } = readRows(rows, options.assets?.length, (row, column, value) => {
      throw notFinite(rowName(row, options.labels), assets[column], value);
    });
    const assets = assetNames(options.assets, width);
    return new Scenarios({ ...options, assets, count, kind }, write);
  }

  private constructor(options: GeneratedScenarioOptions, write: RowWriter) {
    const { count, labels, kind = "returns" } = options;
    if (count === 0) throw new InputError("no-scenarios", "There are no scenarios. Give at least one row.");
    this.count = checkCount(count, "The number of scenarios");
    this.assets = assetNames(options.assets, options.assets?.length);
    if (kind !== "returns" && kind !== "losses") {
      throw new InputError("invalid-option", `The kind is "returns" or "losses", not ${show(kind)}.`);
    }
    if (labels && labels.length !== count) {
      throw new InputError("invalid-labels", `There are ${labels.length} labels for ${count} scenarios.`);
    }
    this.labels = labels?.slice();
    this.simulated = options.simulated ?? false;
    this.probabilities = checkedProbabilities(options.probabilities, count, (row) => rowName(row, labels));
    this.meanLosses = new Float64Array(this.assets.length);
    this.spreads = new Float64Array(this.assets.length);

    this.#losses = new Matrix(count, this.assets.length, options);
    for (const { values, firstRow, rows } of this.#losses.blocks) {
      write(values, firstRow, rows);
      if (kind === "returns") negate(values);
    }
    this.#summarise();
    if (repaysScreening(this)) this.rowLengths();
  }

  /** losses = X·exposures: the portfolio's loss in each scenario. */
  multiply(exposures: Float64Array, losses: Float64Array = new Float64Array(this.count)): Float64Array {
    this.#checkLengths(exposures, losses);
    this.#matrix().multiply(exposures, losses);
    return losses;
  }

  /** Sets only the listed scenarios' entries of `losses`. The list rises. */
  multiplyListed(exposures: Float64Array, list: Int32Array, losses: Float64Array): void {
    this.#checkLengths(exposures, losses);
    this.#matrix().multiplyListed(exposures, list, losses);
  }

  /** Copies the listed scenarios' losses into the first rows of `target`. The list rises. */
  copyLosses(list: Int32Array, target: Matrix): void {
    const matrix = this.#matrix();
    for (let k = 0; k < list.length; k++) target.row(k).set(matrix.row(list[k]));
  }

  /** Each scenario's Euclidean length, with assets in units of `assetScales`. It bounds how far its loss can move. */
  rowLengths(): Float64Array {
    if (!this.#rowLengths) {
      const lengths = new Float64Array(this.count);
      this.#matrix().rowLengths(
        assetScales(this).map((scale) => (scale > 0 ? 1 / scale : 0)),
        lengths,
      );
      this.#rowLengths = lengths;
    }
    return this.#rowLengths;
  }

  /** out = Xᵀ·weights: each asset's loss, summed over weighted scenarios. Zero weights cost almost nothing. */
  multiplyTransposed(
    weights: Float64Array,
    out: Float64Array = new Float64Array(this.assets.length),
  ): Float64Array {
    this.#checkLengths(out, weights);
    this.#matrix().multiplyTransposed(weights, out);
    return out;
  }

  /** The simple returns of whole scenarios from `firstRow` on, row-major: as many as fill `out`, or else one. */
  readReturns(firstRow: number, out: Float64Array = new Float64Array(this.assets.length)): Float64Array {
    const width = this.assets.length;
    const endRow = firstRow + out.length / width;
    if (!(Number.isInteger(firstRow) && Number.isInteger(endRow) && firstRow >= 0 && endRow <= this.count)) {
      throw new InputError(
        "invalid-rows",
        `Rows ${firstRow} to ${endRow} are not among the ${this.count} scenarios.`,
      );
    }
    for (const block of this.#matrix().blocks) {
      const { values } = block;
      const offset = (firstRow - block.firstRow) * width;
      const end = Math.min(out.length, values.length - offset);
      for (let i = Math.max(0, -offset); i < end; i++) out[i] = 0 - values[offset + i];
    }
    return out;
  }

  dispose(): void {
    this.#losses?.dispose();
    this.#losses = undefined;
    this.#rowLengths = undefined;
  }

  /** Takes means and spreads. A NaN or an infinity shows in these, so clean data needs no sweep of its own. */
  #summarise(): void {
    const matrix = this.#matrix();
    const weights = this.probabilities ?? new Float64Array(this.count).fill(1 / this.count);
    matrix.multiplyTransposed(weights, this.meanLosses);
    matrix.sumSquares(weights, this.meanLosses, this.spreads);
    for (let i = 0; i < this.spreads.length; i++) this.spreads[i] = Math.sqrt(this.spreads[i]);
    const unsound = this.spreads.findIndex((spread) => !Number.isFinite(spread));
    if (unsound < 0) return;
    for (let row = 0; row < this.count; row++) {
      const column = matrix.row(row).findIndex((value) => !Number.isFinite(value));
      if (column < 0) continue;
      throw notFinite(rowName(row, this.labels), this.assets[column], Math.abs(matrix.row(row)[column]));
    }
    throw new InputError(
      "not-finite",
      `The values of ${quote(this.assets[unsound])} are too large to square. Scale them down.`,
    );
  }

  #checkLengths(perAsset: Float64Array, perScenario: Float64Array): void {
    if (perAsset.length === this.assets.length && perScenario.length === this.count) return;
    throw new InputError(
      "wrong-length",
      `Vectors of ${perAsset.length} and ${perScenario.length} entries do not fit ${this.assets.length} assets and ${this.count} scenarios.`,
    );
  }

  #matrix(): Matrix {
    if (!this.#losses)
      throw new InputError("disposed", "These scenarios have been disposed of. Build them again.");
    return this.#losses;
  }
}

function negate(values: Float64Array): void {
  // Subtracting keeps a zero return from turning into −0.
  for (let i = 0; i < values.length; i++) values[i] = 0 - values[i];
}

function rowName(row: number, labels: readonly string[] | undefined): string {
  return labels?.[row] === undefined
    ? `row ${row + 1}`
    : `row ${row + 1} (${printable(String(labels[row]))})`;
}

function notFinite(row: string, asset: string, value: unknown): InputError {
  return new InputError(
    "not-finite",
    `The value in ${row} for ${quote(asset)} is ${show(value)}. Give a finite number, or leave the row out.`,
  );
}
