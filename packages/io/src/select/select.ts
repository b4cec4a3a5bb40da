import { type Diagnostic, inputError, mention, phrase, phraseOf, quote, warning } from "@riskbudget/core";
import { checkReadOptions, holdsPrices, type MissingRule, type ReadOptions } from "../options.ts";
import { alignPeriods, type PeriodSummary } from "../periods/align.ts";
import { type Dating, datingsOf } from "../periods/dating.ts";
import { pausesPassedOver, type ResampledAsset } from "../periods/pauses.ts";
import { PERIODS, type Period } from "../periods/period.ts";
import type { Source } from "../source.ts";
import { readTables } from "../table/read-tables.ts";
import { type FileSummary, flawError, rowsNamed, type Series, type Table } from "../table/series.ts";
import { counted, plural } from "../words.ts";
import { lostReturns, stalePrices } from "./broken-paths.ts";
import { chooseSeries } from "./choose.ts";
import { type Joined, join, ownRow, type Track, valueAt } from "./join.ts";
import { carryForward, costlyAssets, countMissing, missingError, type RowSpan, rowLabel } from "./missing.ts";
import { coarserStretch, mixedFrequencies, skippedPeriods, withCause } from "./mixed-frequencies.ts";
import { oddSeries } from "./odd-series.ts";
import { plausibilityBehind, plausibilityWarnings } from "./plausibility.ts";
import { dateRange, rowRange } from "./range.ts";
import { findStale, removedStale, staleWarnings, withoutStale } from "./stale.ts";

/** The assets and rows to use. */
export interface Selection {
  readonly files: readonly FileSummary[];
  readonly joined: Joined;
  readonly tracks: readonly Track[];
  readonly probabilities: Track | undefined;
  /** The joined rows to use, in time order, and their times. */
  readonly rows: Int32Array;
  readonly times: Float64Array | undefined;
  /** The rows between the dates asked for that were left out for a missing value. */
  readonly droppedRows: number;
  readonly carriedValues: number;
  readonly staleValues: number;
  readonly periods: PeriodSummary | undefined;
  readonly warnings: readonly Diagnostic[];
}

export interface SelectionRules {
  /** `keep` leaves the gaps in. */
  readonly missing: MissingRule | "keep";
  /** Whether the caller's result depends on the dates themselves, and not just on their order. */
  readonly needsDates: boolean;
  /** Set if each asset is taken by itself, so that different frequencies do no harm. */
  readonly unpaired?: boolean;
}

function checkPrices(joined: Joined, tracks: readonly Track[], { first, end }: RowSpan): void {
  for (const track of tracks.filter(({ series }) => series.numbers.least <= 0)) {
    for (let row = first; row < end; row++) {
      const price = valueAt(track, row);
      if (!(price <= 0)) continue;
      let negative = 0;
      for (let other = first; other < end; other++) if (valueAt(track, other) < 0) negative++;
      const advice =
        negative > (end - first) / 10
          ? phrase`The numbers look like returns: ${mention("input", "returns", "give")}, percent-returns, log-returns or losses.`
          : phrase`Correct it, or leave the cell empty if there is no price. For returns or losses, ${mention("input", undefined, "give")}.`;
      throw inputError(
        "invalid-price",
        phrase`${track.series.place(ownRow(track, row))}: the price is ${price}, but a price must be above zero. ${advice}`,
        { assets: [track.series.name], rows: [rowLabel(joined, row)] },
      );
    }
  }
}

/** A NaN or a short row among undated scenarios is a failed simulation, not a holiday. Dropping it biases the tail. */
function unintendedGaps(series: readonly Series[], options: ReadOptions): Diagnostic[] {
  const strict = !series[0].timeline && !holdsPrices(options) && options.missing === undefined;
  const found = series.flatMap(({ numbers: { unintendedGap: gap }, name, timeline, place }) =>
    gap && (strict || gap.code === "ragged-rows") ? [{ gap, name, timeline, place }] : [],
  );
  if (found.length === 0) return [];
  const { gap, name, timeline, place } = found.reduce((a, b) => (b.gap.row < a.gap.row ? b : a));
  const cause = phraseOf(flawError(place(gap.row), gap));
  const subject = { assets: [name], rows: rowsNamed(timeline, gap.row) };
  if (strict)
    throw inputError(
      gap.code,
      phrase`${cause} Give a number, or leave such rows out with ${mention("missing", "drop")}.`,
      subject,
    );
  return [warning("ragged-rows", phrase`${cause} Cells that a short row lacks count as missing.`, subject)];
}

/** Dates that can be read two ways are harmless only as long as nothing but their order is used. */
function doubtfulDates(series: readonly Series[], options: ReadOptions, needsDates: boolean): Diagnostic[] {
  const doubt = series.find(({ timeline }) => timeline?.doubt)?.timeline?.doubt;
  if (!doubt) return [];
  const oneColumn = series.every(
    ({ file, timeline, long }) => timeline === series[0].timeline || (file === series[0].file && long),
  );
  if (needsDates || !oneColumn || options.from !== undefined || options.to !== undefined) throw doubt;
  return [
    warning(
      "ambiguous-date",
      phrase`${phraseOf(doubt)} The first was taken; the order of the rows is the same either way.`,
    ),
  ];
}

function keptRows({ first, end }: RowSpan, missing: Int32Array, most: number): Int32Array {
  const rows = new Int32Array(end - first);
  let count = 0;
  for (let row = first; row < end; row++) if (missing[row - first] <= most) rows[count++] = row;
  return rows.subarray(0, count);
}

function lastRows(
  rows: Int32Array,
  dropped: number,
  costs: readonly Diagnostic[],
  files: readonly FileSummary[],
  options: ReadOptions,
): Int32Array {
  const extra = holdsPrices(options) ? 1 : 0;
  const returns = Math.max(0, rows.length - extra);
  const { window = returns } = options;
  if (returns > 0 && window <= returns) return rows.subarray(rows.length - window - extra);
  const source = files.length === 1 ? quote(files[0].name) : "the files";
  const why = `${dropped > 0 ? `, after ${plural(dropped, "row")} with a missing value were left out` : ""}.`;
  const more = costs.slice(0, 3).reduce((text, cost) => phrase`${text} ${phraseOf(cost)}`, phrase``);
  const subject =
    costs.length > 0 ? { assets: [...new Set(costs.flatMap(({ assets = [] }) => assets))] } : {};
  if (returns > 0) {
    throw inputError(
      "window-too-long",
      phrase`The window of ${window} returns is longer than the ${returns} in ${source}${why} ${mention("window", returns, "Give")} or less.${more}`,
      subject,
    );
  }
  throw inputError(
    "no-rows",
    phrase`A return needs ${extra ? "two rows" : "a row"} on which every asset has a value, but there are ${counted(rows.length)} in ${source}${why}${more}`,
    subject,
  );
}

/** The first of the rows on which a track has no value. */
function firstGap(tracks: readonly Track[], rows: Int32Array): { track: Track; row: number } | undefined {
  for (const row of rows) {
    const track = tracks.find((one) => Number.isNaN(valueAt(one, row)));
    if (track) return { track, row };
  }
  return undefined;
}

function countCarried(joined: Joined, given: readonly Track[], rows: Int32Array): number {
  const missing = countMissing(joined, given, { first: 0, end: joined.count });
  return rows.reduce((sum, row) => sum + missing[row], 0);
}

/** Applies the dates, the rule for missing values and the window. */
function selectRows(
  joined: Joined,
  given: readonly Track[],
  files: readonly FileSummary[],
  options: ReadOptions,
  rule: SelectionRules["missing"],
  causes: readonly Diagnostic[],
): Pick<Selection, "tracks" | "rows" | "droppedRows" | "carriedValues" | "warnings"> {
  const span = rowRange(joined, options);
  const carry = rule === "carry";
  const tracks = carry ? given.map((track) => carryForward(track, joined.count)) : given;
  if (holdsPrices(options)) checkPrices(joined, tracks, span);
  const allowed = { drop: 0, carry: 0, keep: tracks.length - 1, error: tracks.length }[rule];
  const kept = keptRows(span, countMissing(joined, tracks, span), allowed);
  const droppedRows = span.end - span.first - kept.length;
  // Gaps that are kept or refused cost no rows.
  const costsOver = (own: RowSpan): Diagnostic[] =>
    rule === "error" || rule === "keep" ? [] : costlyAssets(joined, given, own, carry);
  const costs = costsOver(span);
  const rows = lastRows(kept, droppedRows, [...causes, ...costs], files, options);
  const gap = rule === "error" && firstGap(tracks, rows);
  if (gap) {
    const orCarry = holdsPrices(options) ? phrase` or ${mention("missing", "carry")}` : "";
    const cause = causes.find(({ assets }) => assets?.includes(gap.track.series.name));
    const advice = phrase`${cause ? phrase`${phraseOf(cause)} ` : ""}Fill it in, or ${mention("missing", "drop", "use")}${orCarry}.`;
    throw missingError(joined, gap, advice, { assets: [gap.track.series.name] });
  }
  // What lies before a window costs nothing.
  const warnings = options.window === undefined ? costs : costsOver({ first: rows[0], end: span.end });
  return {
    tracks,
    rows,
    droppedRows,
    carriedValues: carry ? countCarried(joined, given, rows) : 0,
    warnings,
  };
}

/** Reads files, once the options are known to be sound: a slip in a date should not wait for a large file. */
export async function checkedTables(
  caller: string,
  sources: readonly Source[],
  options: ReadOptions,
): Promise<Table[]> {
  checkReadOptions(options, caller);
  dateRange(options);
  return readTables(sources, options);
}

/** Returns or losses over periods of different lengths are never paired. */
function checkPaired(
  mixed: Diagnostic | undefined,
  options: ReadOptions,
  { unpaired }: SelectionRules,
): void {
  if (mixed && !unpaired && !holdsPrices(options)) throw inputError(mixed.code, phraseOf(mixed), mixed);
}

function resampledAssets(
  tracks: readonly Track[],
  datings: readonly Dating[],
  rows: Int32Array,
  times: Float64Array,
  period: Period,
): ResampledAsset[] {
  const numbers = Array.from(times, period.numberOf);
  return tracks.map((track, k) => ({
    name: track.series.name,
    dating: datings[k],
    used: new Set(numbers.filter((_, i) => !Number.isNaN(valueAt(track, rows[i])))),
  }));
}

/** Works out which assets and rows to use. */
export function select(tables: readonly Table[], options: ReadOptions, rules: SelectionRules): Selection {
  const files = tables.map(({ summary }) => summary);
  const prices = holdsPrices(options);
  const range = dateRange(options);
  const choice = chooseSeries(tables, options);
  const written = choice.probabilities ? [...choice.assets, choice.probabilities] : choice.assets;
  const staleness = findStale(choice.assets, options);
  const series = written.map((one) => withoutStale(one, staleness));
  const datings = datingsOf(series, range);
  const needsDates = rules.needsDates || options.frequency !== undefined;
  const doubts = [...doubtfulDates(written, options, needsDates), ...unintendedGaps(written, options)];

  const aligned = alignPeriods(series, datings, range, options);
  const assets = series.slice(0, choice.assets.length);
  const mixed =
    datings && !aligned ? mixedFrequencies(assets, datings.slice(0, assets.length), options) : undefined;
  checkPaired(mixed, options, rules);
  const joined = join(aligned?.series ?? series);
  const given = joined.tracks.slice(0, assets.length);
  const causes = [...removedStale(staleness, range, options).warnings, ...(mixed ? [mixed] : [])];
  const selected = selectRows(joined, given, files, options, rules.missing, causes);
  const { tracks, rows } = selected;
  const stretch = prices || mixed ? undefined : coarserStretch(joined, given, rows, options);
  checkPaired(stretch, options, rules);
  const probabilities = choice.probabilities && joined.tracks[tracks.length];
  const gap = probabilities && firstGap([probabilities], rows.subarray(prices ? 1 : 0));
  if (gap) throw missingError(joined, gap, "Give every row its probability.", { option: "probabilities" });

  const allTimes = joined.times;
  const moments = new Float64Array(rows).map((row) => (allTimes ? allTimes[row] : row));
  const times = allTimes && moments;
  const periods = aligned?.periods;
  const period = periods && PERIODS[periods.frequency];
  // What lies before a window is not missed.
  const start = options.window === undefined ? range.start : moments[0];
  const removed = removedStale(staleness, { start, end: range.end }, options);
  const used = { times: moments.subarray(prices ? 1 : 0), periods: periods !== undefined };
  const costs = withCause(selected.warnings, mixed ?? stretch);
  // In scenarios, an asset whose carried prices are warned of already is not named twice.
  const carried = given.filter(
    ({ series }) => rules.needsDates || !costs.some(({ assets }) => assets?.includes(series.name)),
  );
  const warnings = [
    tables.flatMap((table) => table.warnings),
    choice.warnings,
    doubts,
    aligned?.warnings ?? [],
    removed.warnings,
    costs,
    staleWarnings(staleness, used, options),
    period && prices ? skippedPeriods(joined, rows, period) : [],
    period && datings
      ? pausesPassedOver(resampledAssets(given, datings, rows, moments, period), period, options)
      : [],
    rules.needsDates && !prices ? lostReturns(joined, given, rows) : [],
    rules.missing === "carry" ? stalePrices(joined, carried, rows, rules.needsDates) : [],
    periods?.resampled.length
      ? plausibilityBehind(assets, moments, PERIODS[periods.frequency], options)
      : plausibilityWarnings(joined, tracks, rows, times, options),
  ].flat();
  warnings.push(...oddSeries(joined, tracks, rows, prices, warnings));
  return { ...selected, files, joined, probabilities, times, staleValues: removed.count, periods, warnings };
}
