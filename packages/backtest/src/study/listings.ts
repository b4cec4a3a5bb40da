import { DAY } from "@riskbudget/core";
import { timeOf } from "./history.ts";
import type { Study } from "./study.ts";

/**
 * When each asset has a price, and what it returned. What it says of a row depends on no later row.
 *
 * A row is a close. A history of returns gets a row 0 before its first, so that row r always earns the return from
 * r − 1 to r. An asset's listing runs from its first price until a gap outlasts `maxGap`; a later price starts another.
 */
export class Listings {
  readonly assets: readonly string[];
  readonly rows: number;
  readonly window: number;
  readonly maxGap: number;
  /** Set where no value may be missing. */
  readonly complete: boolean;
  /** 1 for a history of returns, which lacks row 0. */
  readonly offset: number;
  /** The time of each of the history's dates, so that of row r is at r − `offset`. */
  readonly times: Float64Array | undefined;
  /** Each asset's return since its last price in the same listing, or NaN. Row-major. */
  readonly returns: Float64Array;
  /** The row on which each asset's current listing began, or −1 if it has none. Row-major. */
  readonly #since: Int32Array;

  constructor({ history, settings }: Study) {
    const { assets, values, kind, dates } = history;
    this.assets = assets;
    this.window = settings.window;
    this.maxGap = settings.maxGap ?? 0;
    this.complete = settings.universe === "fixed";
    this.offset = kind === "prices" ? 0 : 1;
    this.rows = values.length / assets.length + this.offset;
    this.times = dates && Float64Array.from(dates, timeOf);
    this.returns = new Float64Array(this.rows * assets.length).fill(Number.NaN);
    this.#since = new Int32Array(this.rows * assets.length).fill(-1);
    for (const asset of assets.keys()) this.#follow(asset, history);
  }

  /** The first row of the listing that an asset has on `row`, or −1 if it has none. */
  since(asset: number, row: number): number {
    return this.#since[row * this.assets.length + asset];
  }

  /** The row on which the youngest of the assets' listings began. */
  latestStart(assets: readonly number[], row: number): number {
    return assets.reduce((latest, asset) => Math.max(latest, this.since(asset, row)), 0);
  }

  /** The number of a row's calendar day. Without a date, each row is a day of its own. */
  dayOf(row: number): number {
    return this.times && row >= this.offset ? Math.floor(this.times[row - this.offset] / DAY) : row;
  }

  /** Whether an asset has a price on `close`, in the listing that it has on `row`. */
  isPriced(asset: number, close: number, row: number): boolean {
    return (
      !Number.isNaN(this.returns[close * this.assets.length + asset]) || this.since(asset, row) === close
    );
  }

  /** The last rows up to `row`, at most `most` and oldest first, on which all the assets have a price. */
  commonRows(assets: readonly number[], row: number, most: number): number[] {
    const since = this.latestStart(assets, row);
    const found: number[] = [];
    for (let close = row; close >= since && found.length < most; close--)
      if (this.complete || assets.every((asset) => this.isPriced(asset, close, row))) found.push(close);
    return found.reverse();
  }

  /** Whether the assets have a full window of returns in common. */
  haveWindow(assets: readonly number[], row: number): boolean {
    return this.commonRows(assets, row, this.window + 1).length > this.window;
  }

  #follow(asset: number, { values, kind }: Study["history"]): void {
    const width = this.assets.length;
    let [since, lastRow, lastValue] = [-1, -1, Number.NaN];
    for (let row = this.offset; row < this.rows; row++) {
      const value = values[(row - this.offset) * width + asset];
      if (!Number.isNaN(value)) {
        if (kind === "returns") this.returns[row * width + asset] = value;
        else if (since >= 0) this.returns[row * width + asset] = value / lastValue - 1;
        if (since < 0) since = row - this.offset;
        [lastRow, lastValue] = [row, value];
      } else if (row - lastRow > this.maxGap) since = -1;
      this.#since[row * width + asset] = since;
    }
  }
}
