import { type Diagnostic, inputError, phraseOf } from "@riskbudget/core";
import type { CurrencySummary } from "../currency/summary.ts";
import { holdsPrices, type MissingRule, type ReadOptions } from "../options.ts";
import { alignPeriods, type PeriodSummary } from "../periods/align.ts";
import { type Dating, datingsOf } from "../periods/dating.ts";
import type { FileSummary, Table } from "../table/series.ts";
import { chooseSeries } from "./choose.ts";
import { codedValues, doubtfulDates, unintendedGaps } from "./doubts.ts";
import { checkDuplicates, spanInUse } from "./duplicates.ts";
import { type Joined, join, type Track } from "./join.ts";
import { missingError } from "./missing.ts";
import { coarserStretch, mixedFrequencies, withCause } from "./mixed-frequencies.ts";
import { oddSeries } from "./odd-series.ts";
import type { FactorPairing, PairedFactors } from "./pairing.ts";
import { dateRange } from "./range.ts";
import { rowWarnings } from "./row-warnings.ts";
import { firstGap, type SelectedRows, selectRows } from "./rows.ts";
import { findStale, removedStale, staleWarnings, withoutStale } from "./stale.ts";

/** The assets and rows to use. */
export interface Selection extends SelectedRows {
  readonly files: readonly FileSummary[];
  readonly joined: Joined;
  readonly probabilities: Track | undefined;
  /** The time of each row that is used. */
  readonly times: Float64Array | undefined;
  readonly staleValues: number;
  readonly periods: PeriodSummary | undefined;
  readonly factors: PairedFactors | undefined;
  readonly currency?: CurrencySummary;
}

/** Brings a selection into one currency. The datings are those of its assets, before any resampling. */
export type Converter = (
  selection: Selection,
  origin: { readonly tables: readonly Table[]; readonly datings: readonly Dating[] | undefined },
  options: ReadOptions,
) => Selection;

/** The files that were read, and the conversion that their options ask for. */
export type Tables = readonly Table[] & { readonly convert?: Converter };

export interface SelectionRules {
  /** `keep` leaves the gaps in. */
  readonly missing: MissingRule | "keep";
  /** Whether the caller's result depends on the dates themselves, and not just on their order. */
  readonly needsDates: boolean;
  /** Set if each asset is taken by itself, so that different frequencies do no harm. */
  readonly unpaired?: boolean;
  /** Keeps to the rows that these factors have too. */
  readonly factors?: FactorPairing;
}

/** Returns or losses over periods of different lengths are never paired. */
function checkPaired(
  mixed: Diagnostic | undefined,
  options: ReadOptions,
  { unpaired }: SelectionRules,
): void {
  if (mixed && !unpaired && !holdsPrices(options)) throw inputError(mixed.code, phraseOf(mixed), mixed);
}

/** Works out which assets and rows to use. */
export function select(tables: Tables, options: ReadOptions, rules: SelectionRules): Selection {
  const files = tables.map(({ summary }) => summary);
  const prices = holdsPrices(options);
  const range = dateRange(options);
  const choice = chooseSeries(tables, options);
  const written = choice.probabilities ? [...choice.assets, choice.probabilities] : choice.assets;
  const staleness = findStale(choice.assets, options);
  const series = written.map((one) => withoutStale(one, staleness));
  const datings = datingsOf(series, range);
  const needsDates = rules.needsDates || options.frequency !== undefined || rules.factors !== undefined;
  const doubts = [...doubtfulDates(written, options, needsDates), ...unintendedGaps(written, options)];

  const aligned = alignPeriods(series, datings, range, options);
  const assets = series.slice(0, choice.assets.length);
  const mixed =
    datings && !aligned ? mixedFrequencies(assets, datings.slice(0, assets.length), options) : undefined;
  checkPaired(mixed, options, rules);
  const joined = join(aligned?.series ?? series);
  const given = joined.tracks.slice(0, assets.length);
  const removedSince = (start: number) => removedStale(staleness, { start, end: range.end }, options);
  const causes = (): Diagnostic[] => {
    // A date that stands for many rows explains a lack of rows better than anything else does.
    checkDuplicates(written, () => range, options);
    return [...removedSince(range.start).warnings, ...(mixed ? [mixed] : [])];
  };
  const pairing = rules.factors?.(joined, options);
  const selected = selectRows(joined, given, files, options, rules.missing, causes, pairing);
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
  const duplicates = checkDuplicates(written, (one) => spanInUse(one, moments, periods, options), options);
  // What lies before a window is not missed.
  const removed = removedSince(options.window === undefined ? range.start : moments[0]);
  const used = { times: moments.subarray(prices ? 1 : 0), periods: periods !== undefined };
  const costs = withCause(selected.warnings, mixed ?? stretch);
  const warnings = [
    tables.flatMap((table) => table.warnings),
    choice.warnings,
    doubts,
    codedValues(written),
    duplicates,
    aligned?.warnings ?? [],
    removed.warnings,
    costs,
    staleWarnings(staleness, used, options),
    rowWarnings(
      { joined, tracks, rows, moments, assets, datings, periods, costs },
      options,
      rules.needsDates,
    ),
  ].flat();
  warnings.push(...oddSeries(joined, tracks, rows, prices, warnings));
  const local = {
    ...selected,
    files,
    joined,
    probabilities,
    times,
    staleValues: removed.count,
    periods,
    warnings,
    factors: undefined,
  };
  const selection = tables.convert?.(local, { tables, datings }, options) ?? local;
  const factors = pairing?.on(selection.rows);
  return { ...selection, factors, warnings: [...selection.warnings, ...(factors?.warnings ?? [])] };
}
