import { type Diagnostic, inputError, mention, phrase, quote, warning } from "@riskbudget/core";
import { DAY, floorToDay, formatDate } from "../cells/calendar.ts";
import { holdsPrices, type ReadOptions } from "../options.ts";
import { assumptions } from "../periods/align.ts";
import { type Dating, datingsOf, EDGE_DAYS, lastUpTo, ownPeriods } from "../periods/dating.ts";
import { closeOf, PERIODS, type Period } from "../periods/period.ts";
import type { Joined } from "../select/join.ts";
import { dateRange, rowRange } from "../select/range.ts";
import type { Series } from "../table/series.ts";
import { plural } from "../words.ts";
import { FactorHistory, type FactorTables } from "./history.ts";

/** No position. −1 is one: the close before the first of some returns. */
export const NONE = -2;

/** Where each of the assets' rows stands in the factors' history. */
export interface Match {
  readonly history: FactorHistory;
  /** The position at the row's close. */
  readonly ends: Int32Array;
  /** The position at which the row's return begins. It serves where the assets are given as returns. */
  readonly starts: Int32Array;
  /** When the factors have values, if the files are joined on their dates. */
  readonly dating?: Dating;
  readonly warnings: readonly Diagnostic[];
}

type Positions = Pick<Match, "ends" | "starts">;

/** The usual days between two rows, with a weekend counted as none. */
const daysOf = ({ step = 1 }: Dating): number => (step >= 1 && step <= EDGE_DAYS ? 1 : step);
const isCoarser = (one: Dating, other: Dating): boolean => daysOf(one) > 1.7 * daysOf(other);

export function matchFactors(factors: FactorTables, assets: Joined, options: ReadOptions): Match {
  const series = assets.tracks.map((track) => track.series);
  const range = dateRange(options);
  const [own, theirs] = [datingsOf(series, range), datingsOf(factors.series, range)];
  const { times } = assets;
  if (!own || !theirs || !times) return byOrder(factors, assets, options);
  const doubt = factors.series.find(({ timeline }) => timeline?.doubt)?.timeline?.doubt;
  if (doubt) throw doubt;
  const finest = own.reduce((a, b) => (daysOf(b) < daysOf(a) ? b : a));
  const coarsest = theirs.reduce((a, b) => (daysOf(b) > daysOf(a) ? b : a));
  const calendar: Dating = { ...finest, times };
  if (isCoarser(coarsest, calendar)) throw tooCoarse(coarsest, calendar);

  // Daily factors can be taken on the assets' own dates, unless those only name a period.
  const asked = options.frequency && PERIODS[options.frequency];
  const period = asked ?? (coarsest.period || calendar.position === "start" ? calendar.period : undefined);
  const frequency = period && theirs.some((dating) => dating.period !== period) ? period.name : undefined;
  const dates = datesAround(calendar, coarsest, rowRange(assets, options), factors.series[0]);
  const history = new FactorHistory(factors.tables, {
    ...factors.options,
    ...dates,
    frequency,
    missing: options.missing,
  });
  const { tracks, times: factorTimes = times } = history.selection;
  const [resampled = coarsest] = (frequency && datingsOf([tracks[0].series], range)) || [];
  const dating: Dating = { ...resampled, times: factorTimes };
  const positions = period
    ? byPeriod(calendar, dating, period, history)
    : byDate(calendar, dating, history, options);
  if (!history.prices && !isCoarser(calendar, dating))
    pairReturns(positions, calendar, history, holdsPrices(options));
  const pair = [series[own.indexOf(finest)], factors.series[theirs.indexOf(coarsest)]];
  const doubts = period ? assumptions(pair, [finest, coarsest], period, options) : [];
  return { history, ...positions, dating, warnings: doubts };
}

function tooCoarse(factors: Dating, assets: Dating): Error {
  const advice = factors.period ? phrase`${mention("frequency", factors.period.name, "Give")}, or` : "Give";
  return inputError(
    "mixed-frequencies",
    phrase`The factors have ${factors.frequency} values and the assets ${assets.frequency} ones. ${advice} factors of the assets' frequency.`,
  );
}

/** The factors' dates that can matter, so that a fault in others costs nothing. */
function datesAround(
  assets: Dating,
  factors: Dating,
  { first, end }: { first: number; end: number },
  { file }: Series,
): Pick<ReadOptions, "from" | "to"> {
  const [start, stop] = [assets.times[first], assets.times[end - 1]];
  const [earliest, latest] = [factors.times[0], factors.times[factors.times.length - 1]];
  const step = DAY * daysOf(assets);
  if (!(earliest <= stop + step && latest >= start - step)) {
    const span = (from: number, to: number, { unit }: Dating): string =>
      `${formatDate(from, unit)} to ${formatDate(to, unit)}`;
    throw inputError(
      "no-rows",
      `The factors in ${quote(file.name)} run from ${span(earliest, latest, factors)}, and the assets' rows from ${span(start, stop, assets)}. Give factors for the same dates.`,
      { option: "factors" },
    );
  }
  const margin = 2 * step + 14 * DAY;
  return { from: formatDate(start - margin, "day"), to: formatDate(stop + margin, "day") };
}

function byPeriod(assets: Dating, factors: Dating, period: Period, { complete }: FactorHistory): Positions {
  const [own, theirs] = [ownPeriods(assets, period), ownPeriods(factors, period)];
  const positions = new Map(Array.from(complete, (position) => [theirs[position], position]));
  const byDay = assets.position !== "start" && factors.position !== "start";
  const ends = own.map((number, row) => {
    const position = positions.get(number) ?? NONE;
    const apart = (factors.times[position] - assets.times[row]) / DAY - (assets.lag - factors.lag);
    // One file may end in the middle of a period that the other has whole.
    return byDay && row === own.length - 1 && Math.abs(apart) > EDGE_DAYS ? NONE : position;
  });
  return { ends, starts: own.map((number) => positions.get(number - 1) ?? NONE) };
}

function byDate(
  assets: Dating,
  factors: Dating,
  { complete }: FactorHistory,
  options: ReadOptions,
): Positions {
  const moment = daysOf(assets) < 1 ? (time: number): number => time : floorToDay;
  const times = Float64Array.from(complete, (position) => moment(factors.times[position]));
  /** The last position up to a time, if it lies at most so many days back. */
  const latest = (time: number, days: number): number => {
    const i = lastUpTo(times, moment(time));
    // After the factors' last date, only a weekend shows that nothing is missing.
    const reach = i < times.length - 1 ? days : Math.min(days, daysSinceFriday(time));
    return i >= 0 && moment(time) - times[i] <= reach * DAY ? complete[i] : NONE;
  };
  // The end of a week or a month may fall on the factors' holiday.
  const slack =
    options.missing === "carry" ? Number.POSITIVE_INFINITY : isCoarser(assets, factors) ? EDGE_DAYS : 0;
  const ends = Int32Array.from(assets.times, (time) => latest(time, slack));
  const starts = ends.map((_, row) =>
    followsOn(assets, row) ? ends[row - 1] : latest(timeBefore(assets, row), EDGE_DAYS),
  );
  return { ends, starts };
}

/** When the return of a row began, where the row before does not show it. NaN if that cannot be told. */
function timeBefore(dating: Dating, row: number): number {
  const { period, position, lag, times } = dating;
  if (!period) return times[row] - DAY * daysOf(dating);
  const close = closeOf(period, period.numberOf(times[row]) - 1);
  return period.name === "weekly" ? close - DAY * lag : position === "end" ? close : Number.NaN;
}

/** 1 on a Saturday, 2 on a Sunday, and otherwise 0. */
function daysSinceFriday(time: number): number {
  const day = new Date(time).getUTCDay();
  return day === 6 ? 1 : day === 0 ? 2 : 0;
}

/** Whether a row comes after the one before it with no more than a holiday between them. */
function followsOn(dating: Dating, row: number): boolean {
  return row > 0 && dating.times[row] - dating.times[row - 1] <= DAY * Math.max(7, 1.7 * daysOf(dating));
}

/** Factors' returns of the assets' own frequency each belong to one row, and the first begins on the row before. */
function pairReturns(
  { ends, starts }: Positions,
  assets: Dating,
  { complete }: FactorHistory,
  prices: boolean,
): void {
  starts.set(ends.map((end) => end - 1));
  const row = ends.indexOf(complete[0]);
  if (prices && followsOn(assets, row)) ends[row - 1] = complete[0] - 1;
}

/** Without dates, the last rows are paired, and so on backwards. */
function byOrder(factors: FactorTables, assets: Joined, options: ReadOptions): Match {
  const history = new FactorHistory(factors.tables, factors.options);
  const { joined, rows } = history.selection;
  const own = assets.count - (holdsPrices(options) ? 1 : 0);
  const theirs = joined.count - (history.prices ? 1 : 0);
  const undated = quote((joined.times ? assets.tracks[0].series : factors.series[0]).file.name);
  // Returns that were taken from prices may have kept an empty first row.
  if (own !== theirs && !(joined.count === assets.count && own < theirs && rows[0] === 1)) {
    throw inputError(
      "unpaired-factors",
      `${undated} has no dates, so the factors are paired with the assets row by row. But the assets have ${plural(own, "return")} and the factors ${theirs}. Add dates to both files, or give the same rows.`,
      { option: "factors" },
    );
  }
  const positions = new Map(Array.from(history.complete, (position) => [rows[position], position]));
  const first = history.complete[0];
  if (!history.prices && holdsPrices(options)) positions.set(rows[first] - 1, first - 1);
  const at = (row: number): number => positions.get(row + joined.count - assets.count) ?? NONE;
  const ends = new Int32Array(assets.count).map((_, row) => at(row));
  const starts = ends.map((end, row) => (history.prices ? at(row - 1) : end - 1));
  const text = `${undated} has no dates, so the factors are paired with the assets row by row, taking its first row for the oldest.`;
  const warnings =
    joined.times || assets.times ? [warning("paired-by-order", text, { option: "factors" })] : [];
  return { history, ends, starts, warnings };
}
