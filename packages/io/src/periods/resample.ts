import { inputError, mention, phrase, quote } from "@riskbudget/core";
import { DAY, type DateUnit, floorToDay, formatDate } from "../cells/calendar.ts";
import { holdsPrices, type ReadOptions } from "../options.ts";
import { type Series, type Timeline, withValues } from "../table/series.ts";
import { type Bucket, bucketsOf } from "./buckets.ts";
import { type Dating, EDGE_DAYS, type TimeRange } from "./dating.ts";
import { closeOf, type Period } from "./period.ts";

/** Series with a row per period. */
export interface Resampled {
  readonly series: readonly Series[];
  /** The last date in each incomplete period that was left out at either end. */
  readonly incomplete: readonly string[];
}

interface Bucketed {
  readonly dating: Dating;
  readonly buckets: ReadonlyMap<number, Bucket>;
}

/** The returns of a bucket as one, in the unit in which they were written. */
function compounded(series: Series, { rows }: Dating, { first, end }: Bucket, options: ReadOptions): number {
  const { values, percent } = series.numbers;
  if (end - first === 1) return values.at(rows[first]);
  const additive = options.input === "log-returns" || options.input === "losses";
  const scale = percent || options.input === "percent-returns" ? 100 : 1;
  let total = 0;
  for (let i = first; i < end; i++) {
    const value = values.at(rows[i]);
    if (!additive && value < -scale) {
      const advice =
        scale === 1 ? phrase` If 1 means 1%, ${mention("input", "percent-returns", "give")}.` : "";
      throw inputError(
        "invalid-return",
        phrase`${series.place(rows[i])}: the return ${value} of ${quote(series.name)} loses more than everything, so it cannot be compounded.${advice}`,
        { assets: [series.name] },
      );
    }
    total += additive ? value : value + (total * value) / scale;
  }
  return total;
}

/** A period is dated by its latest value, so that no row holds what came after its date. */
function dateOf(number: number, all: readonly Bucketed[], period: Period, asWritten: boolean): number {
  let latest = Number.NEGATIVE_INFINITY;
  for (const { dating, buckets } of all) {
    const bucket = buckets.get(number);
    if (bucket && (asWritten || dating.position !== "start"))
      latest = Math.max(latest, floorToDay(dating.times[bucket.end - 1]));
  }
  const inside = Number.isFinite(latest) && period.numberOf(latest) === number;
  return inside ? latest : closeOf(period, number);
}

/**
 * Whether the data as a whole stop short of a period's end, or begin after its start. An asset that leaves or comes
 * while others trade costs only its own value.
 */
function isCutShort(
  number: number,
  all: readonly Bucketed[],
  isGood: (bucket: Bucket, dating: Dating) => boolean,
  edge: "first" | "last",
): boolean {
  const reach = { good: Number.NEGATIVE_INFINITY, bad: Number.NEGATIVE_INFINITY };
  for (const { dating, buckets } of all) {
    const bucket = buckets.get(number);
    if (!bucket) continue;
    const side = isGood(bucket, dating) ? "good" : "bad";
    const time = edge === "last" ? dating.times[bucket.end - 1] : -dating.times[bucket.first];
    reach[side] = Math.max(reach[side], time);
  }
  return reach.bad + EDGE_DAYS * DAY >= reach.good;
}

/**
 * Gives the series a row per period: its last price, or its compounded return. A period that a series does not cover
 * has no value for it.
 */
export function resample(
  series: readonly Series[],
  datings: readonly Dating[],
  period: Period,
  range: TimeRange,
  options: ReadOptions,
): Resampled {
  const prices = holdsPrices(options);
  const byDating = new Map<Dating, Bucketed>();
  for (const dating of new Set(datings)) {
    const buckets = new Map(bucketsOf(dating, period).map((bucket) => [bucket.number, bucket]));
    byDating.set(dating, { dating, buckets });
  }
  const all = [...byDating.values()];
  const [{ unit: firstUnit }] = datings;
  const byName =
    firstUnit !== "time" && firstUnit !== "day" && datings.every(({ unit }) => unit === firstUnit);
  const unit: DateUnit = byName ? firstUnit : "day";
  const asWritten = byName || datings.every((one) => one.position === "start" && one.period === period);
  const dated = [...new Set(all.flatMap(({ buckets }) => [...buckets.keys()]))]
    .sort((a, b) => a - b)
    .map((number) => ({ number, time: dateOf(number, all, period, asWritten) }));
  const isWanted = ({ time }: { time: number }): boolean => time >= range.start && time < range.end;

  // Returns from before the first date that was asked for must not come in through their period.
  const isGood = (bucket: Bucket, { times }: Dating): boolean =>
    prices
      ? bucket.closed
      : bucket.whole && (bucket.end - bucket.first === 1 || times[bucket.first] >= range.start);
  const wanted = dated.filter(isWanted);
  const edges = [
    ["first", wanted.at(0)],
    ["last", wanted.at(-1)],
  ] as const;
  const cut = new Set(
    edges.flatMap(([edge, row]) => (row && isCutShort(row.number, all, isGood, edge) ? row : [])),
  );
  const kept = dated.filter((row) => !cut.has(row));
  if (cut.size === Math.max(1, wanted.length) || kept.length === 0) {
    throw inputError(
      "no-rows",
      phrase`The rows cover no whole ${period.noun}. Give more of them, or a finer ${mention("frequency")}.`,
    );
  }
  const timeline: Timeline = {
    times: Float64Array.from(kept, ({ time }) => time),
    rows: Int32Array.from(kept.keys()),
    unit,
  };
  return {
    incomplete: Array.from(cut, ({ time }) => formatDate(time, unit)),
    series: series.map((one, k) => {
      const dating = datings[k];
      const own = kept.map(({ number }) => byDating.get(dating)?.buckets.get(number));
      const lastRow = (bucket: Bucket): number => dating.rows[bucket.end - 1];
      const values = own.map((bucket, row) => {
        if (!bucket || !isGood(bucket, dating)) return Number.NaN;
        if (prices) return one.numbers.values.at(lastRow(bucket));
        return isWanted(kept[row]) ? compounded(one, dating, bucket, options) : Number.NaN;
      });
      const place = (row?: number): string => {
        const bucket = row === undefined ? undefined : own[row];
        return one.place(bucket && lastRow(bucket));
      };
      return { ...withValues(one, values), timeline, place };
    }),
  };
}
