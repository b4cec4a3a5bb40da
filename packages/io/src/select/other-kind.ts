import {
  type Diagnostic,
  frequencyOf,
  listNames,
  medianStep,
  mention,
  phrase,
  warning,
} from "@riskbudget/core";
import { DAY } from "../cells/calendar.ts";
import type { InputKind } from "../options.ts";
import { isWeekend } from "../periods/trading-days.ts";
import { type Track, valueAt } from "./join.ts";

export const SAMPLE_ROWS = 500;
/** Fewer values than this say nothing of their roughness. */
const ENOUGH = 30;

/** What a stretch of a series looks like, as written. */
interface Looks {
  readonly name: string;
  readonly percent: boolean;
  readonly count: number;
  readonly least: number;
  readonly mean: number;
  readonly spread: number;
  /** The median of the sizes, which a few wild returns do not move. */
  readonly usualSize: number;
  /** The mean squared step over twice the variance: near 0 for prices, and near 1 for independent draws. */
  readonly roughness: number;
}

function looksOf(track: Track, rows: Int32Array): Looks {
  const values = new Float64Array(rows.subarray(-SAMPLE_ROWS))
    .map((row) => valueAt(track, row))
    .filter((value) => !Number.isNaN(value));
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  let [squares, steps] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    squares += (values[i] - mean) ** 2;
    if (i > 0) steps += (values[i] - values[i - 1]) ** 2;
  }
  const { name, numbers } = track.series;
  const spread = Math.sqrt(squares / values.length);
  return {
    name,
    percent: numbers.percent,
    count: values.length,
    least: Math.min(...values),
    mean,
    spread,
    usualSize: values.map(Math.abs).sort()[values.length >> 1],
    roughness: steps / (2 * squares),
  };
}

const most = (all: readonly Looks[], test: (looks: Looks) => boolean): boolean =>
  2 * all.filter(test).length > all.length;
const isRough = ({ count, roughness }: Looks): boolean => count >= ENOUGH && roughness > 0.7;

function isSevenDay(times: Float64Array): boolean {
  const weekends = times.filter(isWeekend).length / times.length;
  return medianStep(times) <= DAY && weekends > 0.25;
}

function looksLikePrices(kind: InputKind, { percent, least, mean, count, roughness }: Looks): boolean {
  // A rate of interest is positive and smooth too, but small.
  const large = mean > (kind === "percent-returns" ? 2 : 0.5);
  return !percent && least > 0 && large && (count < ENOUGH ? kind !== "losses" : roughness < 0.4);
}

/** Percent and fractions are told apart by the volatility: a year's where there are dates, or else a row's. */
function wrongScale(
  kind: InputKind,
  all: readonly Looks[],
  times: Float64Array | undefined,
): Diagnostic | undefined {
  const perYear = times && frequencyOf(times)?.perYear;
  const volatility = ({ spread }: Looks): number => spread * Math.sqrt(perYear ?? 1);
  if (kind === "percent-returns") {
    const small = all.every((looks) => !looks.percent && volatility(looks) < (perYear ? 1 : 0.06));
    return small
      ? warning(
          "looks-like-fractions",
          phrase`The numbers look like fractions rather than percent. If 0.01 means 1%, ${mention("input", "returns", "give")}.`,
        )
      : undefined;
  }
  const large = (looks: Looks): boolean => !looks.percent && volatility(looks) > (perYear ? 3 : 0.4);
  const ruinous = kind === "returns" && all.some(({ least, percent }) => least < (percent ? -100 : -1));
  const advice = phrase`If 1 means 1%, ${mention("input", "percent-returns", "give")}.`;
  // What trades every day of the week is no calm bond fund, and coins do have a volatility of over 120%.
  const margin = times && isSevenDay(times.subarray(-SAMPLE_ROWS)) ? 2 : 1;
  if (ruinous || most(all, (looks) => large(looks) || isOutsized(looks, perYear, margin))) {
    return warning(
      "looks-like-percent",
      phrase`The numbers look like percent rather than fractions${ruinous ? ": some are below -1" : ""}. ${advice}`,
    );
  }
  // One wild asset among calm ones is common, so it takes more to suspect a column than a whole table.
  const assets = all.filter((looks) => isOutsized(looks, perYear, 2 * margin)).map(({ name }) => name);
  if (assets.length === 0) return undefined;
  return warning(
    "mixed-scales",
    `The numbers of ${listNames(assets, 3)} look like percent, but the others like fractions. If they are, divide them by 100 or write them with a % sign.`,
    { assets },
  );
}

/**
 * Whether a series is too large for fractions, by a `margin`. Its usual move is then that of a volatility of 120% a year,
 * or it earns over 50% a year with hardly a loss, as bills in percent do.
 */
function isOutsized(
  { percent, count, usualSize, mean, spread }: Looks,
  perYear: number | undefined,
  margin: number,
): boolean {
  if (percent || count < 12) return false;
  if (perYear === undefined) return usualSize > 0.3 * margin;
  return usualSize * Math.sqrt(perYear) > 0.8 * margin || (mean > spread && mean * perYear > 0.5);
}

/** A warning, if the numbers look like another kind than was given. */
export function otherKind(
  kind: InputKind,
  tracks: readonly Track[],
  rows: Int32Array,
  times: Float64Array | undefined,
): Diagnostic | undefined {
  const all = tracks.map((track) => looksOf(track, rows));
  if (kind === "prices") {
    return most(all, (looks) => looks.percent || isRough(looks))
      ? warning(
          "looks-like-returns",
          phrase`The numbers look like returns or losses rather than prices. If they are, say so with ${mention("input")}; gross returns need 1 taken off first.`,
        )
      : undefined;
  }
  const prices = all.filter((looks) => looksLikePrices(kind, looks)).map(({ name }) => name);
  if (prices.length > 0) {
    return warning(
      "looks-like-prices",
      phrase`The numbers of ${listNames(prices, 3)} look like prices rather than ${kind}. If they are, ${mention("input", "prices", "give")}.`,
      { assets: prices },
    );
  }
  if (kind === "losses") return undefined;
  if (most(all, (looks) => isRough(looks) && looks.least > 0 && Math.abs(looks.mean - 1) < 0.2)) {
    return warning(
      "looks-like-gross-returns",
      "The numbers look like gross returns, in which 1 means no change. If they are, take 1 off each.",
    );
  }
  return wrongScale(kind, all, times);
}
