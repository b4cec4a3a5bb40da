import { Scenarios } from "@riskbudget/core";
import type { Study } from "./study.ts";

/**
 * A history as it unfolds: returns, and who is in the universe. What it says of a row depends on no later row.
 *
 * A row is a close. A history of returns gets a row 0 before its first, so that row r always earns the return from
 * r − 1 to r. An asset's listing runs from its first price until a gap outlasts `maxGap`; a later price starts another.
 */
export class Market {
  readonly assets: readonly string[];
  readonly rows: number;
  /** Each asset's return since its last price in the same listing, or NaN. Row-major. */
  readonly returns: Float64Array;
  readonly #study: Study;
  /** The row on which each asset's current listing began, or −1 if it has none. Row-major. */
  readonly #listedSince: Int32Array;
  /** Rows share one list for as long as the universe stays the same. */
  readonly #members: (readonly number[])[] = [];
  /** 1 for a history of returns, which lacks row 0. */
  readonly #offset: number;

  constructor(study: Study) {
    const { assets, values, kind } = study.history;
    this.#study = study;
    this.assets = assets;
    this.#offset = kind === "prices" ? 0 : 1;
    this.rows = values.length / assets.length + this.#offset;
    this.returns = new Float64Array(this.rows * assets.length).fill(Number.NaN);
    this.#listedSince = new Int32Array(this.rows * assets.length).fill(-1);
    for (const asset of assets.keys()) this.#follow(asset);
    this.#admit();
  }

  /** The row's date, or else its number in the history. */
  label(row: number): string {
    return this.#study.history.dates?.[row - this.#offset] ?? `row ${row + 1 - this.#offset}`;
  }

  /** The assets in the universe at a row's close, in their order. */
  members(row: number): readonly number[] {
    return this.#members[row];
  }

  /** Whether a portfolio can be bought at a row's close: there are members, and none is on holiday. */
  isOpen(row: number): boolean {
    return this.#members[row].length > 0 && this.#allPriced(this.#members[row], row, row);
  }

  /** The members' returns up to an open row, between the rows on which they all have a price. */
  window(row: number): Scenarios {
    const members = this.#members[row];
    const { window, expanding } = this.#study.settings;
    const closes = this.#commonRows(members, row, expanding ? row + 1 : window + 1);
    const { returns } = this;
    const width = this.assets.length;
    const assets = members.map((asset) => this.assets[asset]);
    const labels = closes.slice(1).map((close) => this.label(close));
    return Scenarios.generate({ assets, count: labels.length, labels }, (values, first, count) => {
      for (let step = first, at = 0; step < first + count; step++) {
        for (const asset of members) {
          let total = returns[closes[step + 1] * width + asset];
          for (let between = closes[step] + 1; between < closes[step + 1]; between++) {
            const part = returns[between * width + asset];
            if (!Number.isNaN(part)) total += part + total * part;
          }
          values[at++] = total;
        }
      }
    });
  }

  #follow(asset: number): void {
    const { history, settings } = this.#study;
    const width = this.assets.length;
    let [since, lastRow, lastValue] = [-1, -1, Number.NaN];
    for (let row = this.#offset; row < this.rows; row++) {
      const value = history.values[(row - this.#offset) * width + asset];
      if (!Number.isNaN(value)) {
        if (history.kind === "returns") this.returns[row * width + asset] = value;
        else if (since >= 0) this.returns[row * width + asset] = value / lastValue - 1;
        if (since < 0) since = row - this.#offset;
        [lastRow, lastValue] = [row, value];
      } else if (row - lastRow > (settings.maxGap ?? 0)) since = -1;
      this.#listedSince[row * width + asset] = since;
    }
  }

  /** An asset joins once it has a full window in common with the members, and stays until its listing ends. */
  #admit(): void {
    const { window } = this.#study.settings;
    let members: readonly number[] = [];
    for (let row = 0; row < this.rows; row++) {
      const since = this.#listedSince.subarray(row * this.assets.length);
      if (members.some((asset) => since[asset] < 0)) members = members.filter((asset) => since[asset] >= 0);
      const present = new Set(members);
      for (const asset of this.assets.keys()) {
        if (present.has(asset) || since[asset] < 0 || row - since[asset] < window) continue;
        const joined = [...members, asset].sort((a, b) => a - b);
        if (this.#commonRows(joined, row, window + 1).length > window) members = joined;
      }
      this.#members.push(members);
    }
  }

  /** The last rows up to `row`, at most `most` and oldest first, on which all the assets have a price. */
  #commonRows(assets: readonly number[], row: number, most: number): number[] {
    const since = assets.reduce(
      (latest, asset) => Math.max(latest, this.#listedSince[row * this.assets.length + asset]),
      0,
    );
    const complete = this.#study.settings.universe === "fixed";
    const found: number[] = [];
    for (let close = row; close >= since && found.length < most; close--)
      if (complete || this.#allPriced(assets, close, row)) found.push(close);
    return found.reverse();
  }

  /** Whether each asset has a price on `close`, in the listing that it has on `row`. */
  #allPriced(assets: readonly number[], close: number, row: number): boolean {
    const width = this.assets.length;
    return assets.every(
      (asset) =>
        !Number.isNaN(this.returns[close * width + asset]) ||
        this.#listedSince[row * width + asset] === close,
    );
  }
}
