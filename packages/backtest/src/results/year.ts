import {
  countYear,
  type Diagnostic,
  joinWords,
  mention,
  phrase,
  quote,
  roundedRows,
  warning,
  type YearCount,
} from "@riskbudget/core";
import type { BacktestOptions } from "../options.ts";
import { provenanceOf } from "../study/history.ts";
import type { Plan } from "../study/plan.ts";

/** What a backtest's figures are annualised by. */
export interface Year {
  /** For the strategies, which earn a return on every row. */
  readonly rowsPerYear: number;
  /** For each asset, which may have holidays of its own. */
  readonly ofAssets: readonly number[];
  /** The usual count for such rows. Present only where the dates decide, so that a calendar year may have its own. */
  readonly nominal?: number;
  readonly warnings: readonly Diagnostic[];
}

const ASSUMED = warning(
  "assumed-year",
  "The rows have no dates, so a year is taken to have 252 of them. If it has not, set the rows per year.",
  { option: "rowsPerYear" },
);

const isCounted = ({ rowsPerYear, nominal }: YearCount): boolean => rowsPerYear !== nominal;

/** Counts the rows in a year over the period whose returns are earned, unless the options settle their number. */
export function yearOf(plan: Plan, options: BacktestOptions): Year {
  const { market, rows, study } = plan;
  const { listings } = market;
  const { times, offset } = listings;
  const { values, kind } = study.history;
  const prices = kind === "prices";
  const first = rows[0] - offset;
  const settled = (warnings: readonly Diagnostic[]): Year => {
    const { rowsPerYear } = study.settings;
    return { rowsPerYear, ofAssets: market.assets.map(() => rowsPerYear), warnings };
  };
  if (options.rowsPerYear !== undefined) return settled([]);
  const table = times && countYear(times, first, prices);
  if (!table) return settled([ASSUMED]);
  // Where rows of returns were dropped, each that is left is still one day's, however few there are.
  const thinned = !prices && (provenanceOf(options.history)?.droppedRows ?? 0) > 0;
  const usual = study.settings.rowsPerYear;
  if (options.nominalYear || (thinned && table.rowsPerYear < usual))
    return settled(isCounted(table) ? [keptNominal(table, usual)] : []);

  const counts = market.assets.map((_, asset) => {
    if (listings.complete) return table;
    const hasValue = (_: number, row: number): boolean =>
      !Number.isNaN(values[row * market.assets.length + asset]);
    const own = times.filter(hasValue);
    if (own.length === times.length) return table;
    const start = own.findLastIndex((time) => time <= times[first]);
    // An asset that leaves and comes back earns nothing meanwhile.
    const stays =
      prices && listings.since(asset, times.findLastIndex(hasValue)) === times.findIndex(hasValue);
    return countYear(own, Math.max(0, start), stays) ?? table;
  });
  return {
    rowsPerYear: table.rowsPerYear,
    ofAssets: counts.map(({ rowsPerYear }) => rowsPerYear),
    nominal: table.nominal,
    warnings: countWarnings(table, counts, market.assets),
  };
}

function keptNominal({ rowsPerYear }: YearCount, usual: number): Diagnostic {
  return warning(
    "miscounted-year",
    phrase`A year of these dates has ${roundedRows(rowsPerYear)} rows, but annual figures count the usual ${roundedRows(usual)}. ${mention("rowsPerYear", undefined, "Give")} for another count.`,
  );
}

function countWarnings(
  table: YearCount,
  counts: readonly YearCount[],
  assets: readonly string[],
): Diagnostic[] {
  const apart = Array.from(assets.keys()).filter((i) => counts[i] !== table && isCounted(counts[i]));
  if (!isCounted(table) && apart.length === 0) return [];
  const own = joinWords(apart.map((i) => `${roundedRows(counts[i].rowsPerYear)} for ${quote(assets[i])}`));
  const findings = [
    isCounted(table) &&
      `A year of these dates has ${roundedRows(table.rowsPerYear)} rows, not the usual ${table.nominal}, so annual figures count that many.`,
    apart.length > 0 && `Assets' statistics count their own rows in a year: ${own}.`,
  ];
  return [
    warning(
      "miscounted-year",
      phrase`${findings.filter(Boolean).join(" ")} ${mention("rowsPerYear", undefined, "Give")} for another count.`,
      apart.length > 0 ? { assets: apart.map((i) => assets[i]) } : {},
    ),
  ];
}
