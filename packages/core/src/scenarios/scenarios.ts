import type { Matrix, MatrixOptions, RowStore } from "@riskbudget/numerics";
import type { ScenarioSpace } from "../contracts/risk-measure.ts";
import { assetNames } from "../input/assets.ts";
import { checkCount, checkOptions, type OptionTable } from "../input/options.ts";
import { inputError } from "../messages/diagnostics.ts";
import { InputError } from "../messages/errors.ts";
import { assetScales } from "../statistics/asset-scales.ts";
import { checkFinite, notFinite } from "./checks.ts";
import { checkedProbabilities } from "./probabilities.ts";
import { type Rows, type RowWriter, readRows } from "./rows.ts";
import { repaysScreening } from "./screening.ts";
import { borrowed, negate, type StoreShape, storeInMemory } from "./stores.ts";

/** What `Scenarios.fromReturns` and `Scenarios.fromLosses` take. */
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

/** What `Scenarios.generate` takes. */
export interface GeneratedScenarioOptions extends ScenarioOptions {
  /** A distinct name per column. */
  readonly assets: readonly string[];
  /** The number of scenarios. */
  readonly count: number;
  /** What the writer fills in: simple returns, which is the default, or losses. */
  readonly kind?: "returns" | "losses";
}

/** What `streamedScenarios` takes. */
export type StoredScenarioOptions = Omit<GeneratedScenarioOptions, keyof MatrixOptions>;

const DESCRIPTION: OptionTable<Omit<ScenarioOptions, keyof MatrixOptions>> = {
  assets: true,
  probabilities: true,
  labels: true,
  simulated: true,
};
const STORAGE: OptionTable<Omit<MatrixOptions, "overwritten">> = {
  engine: { type: "choice", label: "engine", choices: ["webassembly", "javascript"] },
  blockRows: { type: "integer", label: "number of rows in a block", min: 1 },
  threads: true,
};
const SHAPE: OptionTable<Omit<GeneratedScenarioOptions, keyof ScenarioOptions>> = {
  count: true,
  kind: { type: "choice", label: "kind", choices: ["returns", "losses"] },
};

/**
 * The matrix X of losses (minus simple returns), with a row per scenario and a column per asset. It checks the
 * numbers and offers the products that solvers need, wherever the numbers live: in its own memory, or with a source.
 *
 * The memory goes when the object is collected, or at once with `dispose()`.
 */
export class Scenarios implements ScenarioSpace {
  /** A name per column. */
  readonly assets: readonly string[];
  readonly count: number;
  readonly probabilities: Float64Array | undefined;
  /** A name per row, such as its date, if they were given. */
  readonly labels: readonly string[] | undefined;
  readonly simulated: boolean;
  /** Each asset's expected loss. */
  readonly meanLosses: Float64Array;
  /** Each asset's standard deviation under the probabilities, with no correction for the sample's size. */
  readonly spreads: Float64Array;
  #losses: RowStore | undefined;
  #rowLengths: Float64Array | undefined;

  /** Copies simple returns, as fractions: 0.01 is a gain of 1%. */
  static fromReturns(rows: Rows, options: ScenarioOptions = {}): Scenarios {
    return Scenarios.#fromRows(rows, options, "returns");
  }

  /** Copies losses per unit of exposure: 0.01 is a loss of 1%. */
  static fromLosses(rows: Rows, options: ScenarioOptions = {}): Scenarios {
    return Scenarios.#fromRows(rows, options, "losses");
  }

  /** Scenarios written straight into their storage, block after block, with no copy in between. */
  static generate(options: GeneratedScenarioOptions, write: RowWriter): Scenarios {
    checkOptions(options, { ...DESCRIPTION, ...STORAGE, ...SHAPE }, "Scenarios.generate");
    return Scenarios.#inMemory(options, write, false);
  }

  /**
   * Scenarios over a store of losses that `open` gives, once the options are checked. `dispose()` disposes of it.
   * @internal
   */
  static inStore(options: StoredScenarioOptions, open: (shape: StoreShape) => RowStore): Scenarios {
    checkOptions(options, { ...DESCRIPTION, ...SHAPE }, "Scenarios");
    return new Scenarios(options, open);
  }

  static #inMemory(options: GeneratedScenarioOptions, write: RowWriter, copies: boolean): Scenarios {
    const scenarios = new Scenarios(options, (shape) => storeInMemory(shape, write, options, copies));
    if (repaysScreening(scenarios)) scenarios.rowLengths();
    return scenarios;
  }

  static #fromRows(rows: Rows, options: ScenarioOptions, kind: "returns" | "losses"): Scenarios {
    checkOptions(options, { ...DESCRIPTION, ...STORAGE }, "Scenarios");
    const { count, width, write } = readRows(rows, options.assets?.length, (row, column, value) => {
      throw notFinite(row, options.labels, assets[column], value);
    });
    const assets = assetNames(options.assets, width);
    return Scenarios.#inMemory({ ...options, assets, count, kind }, write, true);
  }

  private constructor(options: StoredScenarioOptions, open: (shape: StoreShape) => RowStore) {
    const { count, labels, kind = "returns" } = options;
    if (count === 0) throw new InputError("no-scenarios", "There are no scenarios. Give at least one row.");
    this.count = checkCount(count, "The number of scenarios");
    this.assets = assetNames(options.assets, options.assets?.length);
    if (labels && labels.length !== count) {
      throw inputError("invalid-labels", `There are ${labels.length} labels for ${count} scenarios.`, {
        option: "labels",
      });
    }
    this.labels = labels?.slice();
    this.simulated = options.simulated ?? false;
    this.probabilities = checkedProbabilities(options.probabilities, count, labels);

    const store = open({ rows: count, columns: this.assets.length, kind });
    try {
      const { means, variances } = store.moments(this.probabilities);
      checkFinite(store, variances, this);
      this.meanLosses = means;
      this.spreads = variances.map(Math.sqrt);
    } catch (error) {
      store.dispose();
      throw error;
    }
    this.#losses = store;
  }

  /**
   * The same rows under other probabilities. Nothing is copied, so they last only as long as these do.
   * @internal
   */
  reweighted(probabilities: ArrayLike<number>): Scenarios {
    const { assets, count, labels, simulated } = this;
    return new Scenarios({ assets, count, labels, simulated, probabilities }, () =>
      borrowed(() => this.#store()),
    );
  }

  /** losses = X·exposures: the portfolio's loss in each scenario. */
  multiply(exposures: Float64Array, losses: Float64Array = new Float64Array(this.count)): Float64Array {
    this.#checkLengths(exposures, losses);
    this.#store().multiply(exposures, losses);
    return losses;
  }

  /** Sets only the listed scenarios' entries of `losses`. The list rises. */
  multiplyListed(exposures: Float64Array, list: Int32Array, losses: Float64Array): void {
    this.#checkLengths(exposures, losses);
    this.#store().multiplyListed(exposures, list, losses);
  }

  /** Copies the listed scenarios' losses into the first rows of `target`. The list rises. */
  copyLosses(list: Int32Array, target: Matrix): void {
    this.#store().copyRows(list, target);
  }

  /** Each scenario's Euclidean length, with assets in units of `assetScales`. It bounds how far its loss can move. */
  rowLengths(): Float64Array {
    if (!this.#rowLengths) {
      const lengths = new Float64Array(this.count);
      this.#store().rowLengths(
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
    this.#store().multiplyTransposed(weights, out);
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
    this.#store().readRows(firstRow, out);
    negate(out);
    return out;
  }

  /** Frees the memory and any threads. The scenarios cannot be used afterwards. */
  dispose(): void {
    this.#losses?.dispose();
    this.#losses = undefined;
    this.#rowLengths = undefined;
  }

  #checkLengths(perAsset: Float64Array, perScenario: Float64Array): void {
    if (perAsset.length === this.assets.length && perScenario.length === this.count) return;
    throw new InputError(
      "wrong-length",
      `Vectors of ${perAsset.length} and ${perScenario.length} entries do not fit ${this.assets.length} assets and ${this.count} scenarios.`,
    );
  }

  #store(): RowStore {
    if (!this.#losses)
      throw new InputError("disposed", "These scenarios have been disposed of. Build them again.");
    return this.#losses;
  }
}
