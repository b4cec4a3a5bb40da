import {
  checkOptionNames,
  checkOptions,
  countedFrequency,
  countYear,
  type Diagnostic,
  diagnosed,
  type Frequency,
  isExtrapolated,
  joinWords,
  medianStep,
  mention,
  type OptionTable,
  phrase,
  quote,
  roundedRows,
  warning,
  type YearCount,
} from "@riskbudget/core";
import { DAY } from "../cells/calendar.ts";
import { checkedTables } from "../checked-tables.ts";
import { type InputKind, READ_OPTIONS, type ReadOptions } from "../options.ts";
import { type Track, valueAt } from "../select/join.ts";
import { rowLabel } from "../select/missing.ts";
import { type Provenance, provenanceOf } from "../select/provenance.ts";
import { type Selection, select } from "../select/select.ts";
import { writeValues } from "../select/values.ts";
import type { Source } from "../source.ts";
import type { Table } from "../table/series.ts";
import { type AssetStatistics, statisticsOf } from "./statistics.ts";

/** What `inspect` takes. */
export interface InspectOptions extends ReadOptions {
  /** What the statistics are annualised by. By default each asset's own dates give it. */
  readonly rowsPerYear?: number;
}

const OWN_OPTIONS: OptionTable<Omit<InspectOptions, keyof ReadOptions>> = {
  rowsPerYear: { type: "number", label: "number of rows in a year", above: 0 },
};

/** One asset, on the rows on which it has a value. */
export interface AssetSummary extends AssetStatistics {
  /** The asset's name. */
  readonly name: string;
  /** The number of those rows. */
  readonly values: number;
  /** The rows on which some other asset has a value, but this one has none. */
  readonly missing: number;
  /** The first of its rows: a date, or "row 12" where there are no dates. */
  readonly first: string | undefined;
  /** The last of them. */
  readonly last: string | undefined;
  /** What its statistics are annualised by. Absent where they are those of one row. */
  readonly rowsPerYear?: number;
  /** Set if its annual figures rest on less than a year of returns. */
  readonly extrapolated?: boolean;
}

/** Neighbouring rows that lie unusually far apart. */
export interface Gap {
  /** The date of the row that the gap follows. */
  readonly after: string;
  /** The date of the row that ends it. */
  readonly before: string;
  /** The distance between the two. */
  readonly days: number;
}

/** What `inspect` returns. */
export interface Inspection extends Provenance {
  /** Undefined where there are no dates. */
  readonly frequency: Frequency | undefined;
  /** Present if it was given. It then annualises every asset, whatever the frequency. */
  readonly rowsPerYear?: number;
  /** The rows on which every asset has a value. */
  readonly completeRows: number;
  /** The longest first. */
  readonly gaps: readonly Gap[];
  /** A summary of each. */
  readonly assets: readonly AssetSummary[];
  /** What was left out or looks wrong. */
  readonly warnings: readonly string[];
  /** The same warnings as data, each with a code. */
  readonly diagnostics?: readonly Diagnostic[];
}

/** A stock keeps its 252 days a year beside a coin that trades on 365. */
function ownYear(
  { joined: { times }, rows }: Selection,
  track: Track,
  input: InputKind,
): YearCount | undefined {
  const own = rows.filter((row) => !Number.isNaN(valueAt(track, row)));
  return (
    times &&
    countYear(
      Float64Array.from(own, (row) => times[row]),
      0,
      input === "prices",
    )
  );
}

function yearWarnings(tracks: readonly Track[], counts: readonly (YearCount | undefined)[]): Diagnostic[] {
  const counted = counts.flatMap((count, i) =>
    count && count.rowsPerYear !== count.nominal ? { ...count, name: tracks[i].series.name } : [],
  );
  if (counted.length === 0) return [];
  const [{ rowsPerYear, nominal }] = counted;
  const found =
    counted.length === tracks.length && counted.every((count) => count.rowsPerYear === rowsPerYear)
      ? `${roundedRows(rowsPerYear)} rows, not the usual ${nominal}`
      : `an unusual number of rows for ${joinWords(counted.map((count) => `${quote(count.name)} (${roundedRows(count.rowsPerYear)})`))}`;
  return [
    warning(
      "miscounted-year",
      phrase`A year of these dates has ${found}, so annual figures count that many. ${mention("rowsPerYear", undefined, "Give")} for another count.`,
      { assets: counted.map(({ name }) => name) },
    ),
  ];
}

function summarise(
  { joined, rows }: Selection,
  track: Track,
  input: InputKind,
  rowsPerYear: number | undefined,
): AssetSummary {
  const own = rows.filter((row) => !Number.isNaN(valueAt(track, row)));
  const ends = own.subarray(input === "prices" ? 1 : 0);
  const returns = new Float64Array(ends.length);
  writeValues(returns, [track], input, ends, input === "prices" ? own : undefined);
  const [first, last] = [own.at(0), own.at(-1)].map((row) =>
    row === undefined ? row : rowLabel(joined, row),
  );
  return {
    name: track.series.name,
    values: own.length,
    missing: rows.length - own.length,
    first,
    last,
    ...statisticsOf(input === "losses" ? returns.map((loss) => 0 - loss) : returns, rowsPerYear ?? 1),
    ...(rowsPerYear !== undefined && { rowsPerYear }),
    ...(isExtrapolated(returns.length, rowsPerYear ?? 1) && { extrapolated: true }),
  };
}

function findGaps({ joined, rows, times }: Selection): Gap[] {
  if (!times) return [];
  // A weekend with a holiday on each side is no gap.
  const longest = Math.max(5 * DAY, 1.5 * medianStep(times));
  const gaps: Gap[] = [];
  for (let i = 1; i < times.length; i++) {
    const step = times[i] - times[i - 1];
    if (step <= longest) continue;
    gaps.push({
      after: rowLabel(joined, rows[i - 1]),
      before: rowLabel(joined, rows[i]),
      days: Math.round(step / DAY),
    });
  }
  return gaps.sort((a, b) => b.days - a.days);
}

/** What is understood of files: layout, columns, dates, gaps, and each asset's statistics on its own rows. */
export async function inspect(
  sources: readonly Source[],
  options: ReadOptions | InspectOptions = {},
): Promise<Inspection> {
  checkOptionNames(options, Object.keys({ ...READ_OPTIONS, ...OWN_OPTIONS }), "inspect");
  const { rowsPerYear, ...reading }: InspectOptions = options;
  return inspectionFrom(await checkedTables("inspect", sources, reading), reading, rowsPerYear);
}

export function inspectionFrom(
  tables: readonly Table[],
  options: ReadOptions,
  rowsPerYear?: number,
): Inspection {
  checkOptions({ rowsPerYear }, OWN_OPTIONS, "inspect");
  const selection = select(tables, options, {
    missing: options.missing ?? "keep",
    needsDates: false,
    unpaired: true,
  });
  const { tracks, rows, times, probabilities } = selection;
  const { input = "prices" } = options;
  const counts = rowsPerYear === undefined ? tracks.map((track) => ownYear(selection, track, input)) : [];
  const warnings = [...selection.warnings, ...yearWarnings(tracks, counts)];
  return {
    ...provenanceOf(selection, input),
    frequency: times && countedFrequency(times, input === "prices"),
    ...(rowsPerYear !== undefined && { rowsPerYear }),
    completeRows: rows.filter((row) => tracks.every((track) => !Number.isNaN(valueAt(track, row)))).length,
    gaps: findGaps(selection),
    assets: tracks.map((track, i) =>
      summarise(selection, track, input, rowsPerYear ?? counts[i]?.rowsPerYear),
    ),
    ...diagnosed(
      probabilities
        ? [
            ...warnings,
            warning(
              "probabilities-ignored",
              "The statistics weigh every row alike, whatever its probability.",
              { option: "probabilities" },
            ),
          ]
        : warnings,
    ),
  };
}
