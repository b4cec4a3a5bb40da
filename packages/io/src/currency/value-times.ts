import { inputError, mention, phrase, quote } from "@riskbudget/core";
import { DAY } from "../cells/calendar.ts";
import { bucketsOf } from "../periods/buckets.ts";
import { type Dating, lastUpTo } from "../periods/dating.ts";
import { daysFromStart, PERIODS } from "../periods/period.ts";
import type { Selection } from "../select/select.ts";
import { dayOf, endOf } from "./rates.ts";

/** No market's holiday is longer, in days. */
const HOLIDAY = 21;

/** When the values of one asset stand, by joined row. A resampled value stands where it did before resampling. */
export class ValueTimes {
  readonly #asset: string;
  readonly #dating: Dating;
  readonly #times: Float64Array;
  readonly #selection: Selection;
  readonly #buckets: ReadonlyMap<number, { first: number; end: number }> | undefined;

  constructor(asset: string, dating: Dating, times: Float64Array, selection: Selection) {
    this.#asset = asset;
    this.#dating = dating;
    this.#times = times;
    this.#selection = selection;
    const period = selection.periods && PERIODS[selection.periods.frequency];
    const buckets = period && new Map(bucketsOf(dating, period).map((bucket) => [bucket.number, bucket]));
    this.#buckets =
      buckets &&
      new Map(
        Array.from(times, period.numberOf).flatMap((number, row) => {
          const bucket = buckets.get(number);
          return bucket ? [[row, bucket] as const] : [];
        }),
      );
  }

  /** Whether its dates are the first days of periods, which leaves open when its values stand. */
  get isDatedByStart(): boolean {
    const { position, unit, period, times } = this.#dating;
    if (position !== "start" || !period) return false;
    // A month may stand for the quarter or the year that it opens.
    return (
      unit === "day" ||
      (unit === "month" && period.name !== "monthly" && daysFromStart(period, times[0]) === 0)
    );
  }

  ofRow(row: number): number {
    return endOf(this.#times[row], this.#selection.joined.unit);
  }

  /** When the price on a row stands, or its return ends. */
  end(row: number): number {
    const bucket = this.#buckets?.get(row);
    return bucket && !this.isDatedByStart ? this.#own(bucket.end - 1) : this.ofRow(row);
  }

  /**
   * When the return on a row starts: at the asset's value before it, across a holiday, or else at the row before. It is
   * undefined for the first row of all.
   */
  start(row: number): number | undefined {
    const { times, step = 1 } = this.#dating;
    const first = this.#buckets?.get(row)?.first ?? lastUpTo(times, this.#times[row]);
    const earliest = this.#own(first) - DAY * (step > 4 ? 1.5 * step : HOLIDAY);
    const candidates = [
      ...(first > 0 ? [this.#own(first - 1)] : []),
      ...(row > 0 ? [this.ofRow(row - 1)] : []),
    ];
    const start = candidates.find((time) => time >= earliest);
    if (start !== undefined || candidates.length === 0) return start;
    const date = dayOf(this.#own(first));
    throw inputError(
      "unconvertible-input",
      phrase`The return of ${quote(this.#asset)} on ${date} follows a gap, so it is not known when it starts, and ${mention("baseCurrency")} cannot convert it. Give prices, or ${mention("from", undefined, "give")} to start after it.`,
      { option: "baseCurrency", assets: [this.#asset], rows: [date] },
    );
  }

  #own(index: number): number {
    return endOf(this.#dating.times[index], this.#dating.unit);
  }
}
