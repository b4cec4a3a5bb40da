import { Scenarios } from "@riskbudget/core";
import type { Admission } from "./admission.ts";
import { factorsBetween } from "./factors.ts";
import { closeOf, Financing, isFinanced } from "./financing.ts";
import { Listings } from "./listings.ts";
import type { Study } from "./study.ts";

/** A history as it unfolds: returns, and who is in the universe. What it says of a row depends on no later row. */
export class Market {
  readonly assets: readonly string[];
  readonly rows: number;
  /** Each asset's return since its last price in the same listing, or NaN. Row-major. */
  readonly returns: Float64Array;
  readonly listings: Listings;
  /** Absent where cash earns nothing, and borrowing is free. */
  readonly financing: Financing | undefined;
  readonly #study: Study;
  /** Rows share one list for as long as the universe stays the same. */
  readonly #members: (readonly number[])[] = [];

  constructor(study: Study, admit: Admission) {
    const listings = new Listings(study);
    this.#study = study;
    this.listings = listings;
    this.assets = listings.assets;
    this.rows = listings.rows;
    this.returns = listings.returns;
    const { times, offset } = listings;
    this.financing = isFinanced(study.settings)
      ? new Financing(
          study.settings,
          this.rows,
          times && ((row) => closeOf(this.label(row), times[row - offset])),
        )
      : undefined;
    let members: readonly number[] = [];
    for (let row = 0; row < this.rows; row++) {
      const isListed = (asset: number): boolean => listings.since(asset, row) >= 0;
      if (!members.every(isListed)) members = members.filter(isListed);
      if (members.length < this.assets.length) members = admit(listings, members, row);
      this.#members.push(members);
    }
  }

  /** The row's date, or else its number in the history. */
  label(row: number): string {
    const { offset } = this.listings;
    return this.#study.history.dates?.[row - offset] ?? `row ${row + 1 - offset}`;
  }

  /** The assets in the universe at a row's close, in their order. */
  members(row: number): readonly number[] {
    return this.#members[row];
  }

  /** Whether a portfolio can be bought at a row's close: there are members, and none is on holiday. */
  isOpen(row: number): boolean {
    const members = this.#members[row];
    return members.length > 0 && members.every((asset) => this.listings.isPriced(asset, row, row));
  }

  /** The number of returns in a row's `window`. */
  windowLength(row: number): number {
    const { window, expanding } = this.#study.settings;
    return expanding ? this.listings.commonRows(this.#members[row], row, row + 1).length - 1 : window;
  }

  /** The factors' returns on the rows of `window`, if there are factors. */
  factorWindow(row: number): Scenarios | undefined {
    const { factors } = this.#study.history;
    return factors && factorsBetween(factors, this.#closes(row), this.listings.offset);
  }

  #closes(row: number): number[] {
    const { window, expanding } = this.#study.settings;
    return this.listings.commonRows(this.#members[row], row, expanding ? row + 1 : window + 1);
  }

  /** The members' returns up to an open row, between the rows on which they all have a price. */
  window(row: number): Scenarios {
    const members = this.#members[row];
    const closes = this.#closes(row);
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
}
