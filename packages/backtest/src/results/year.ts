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
import type { Plan } from "../study/plan.ts";

/** What a backtest's figures are annualised by. */
export interface Year {
  /** For the strategies, which earn a return on every row. */
  readonly rowsPerYear: number;
  /** For each asset, which may have holidays of its own. */
  readonly ofAssets: readonly number[];
  /** Set where the dates gave the count, rather than the user. */
  readonly byDates: boolean;
  readonly warnings: readonly Diagnostic[];
}

const ASSUMED = warning(
  "assumed-year",
  "The rows have no dates, so a year is taken to have 252 of them. If it has not, set the rows per year.",
  { option: "rowsPerYear" },
);

const isCounted = ({ rowsPerYear, nominal }: YearCount): boolean => rowsPerYear !== nominal;

/** Counts the rows in a year over the period whose returns are earned, unless their number was `given`. */
export function yearOf(plan: Plan, given: number | undefined): Year {
  const { market, rows, study } = plan;
  const { times, offset } = market.listings;
  const first = rows[0] - offset;
  const table = given === undefined && times ? countYear(times, first) : undefined;
  if (!table || !times) {
    const { rowsPerYear } = study.settings;
    const warnings = given === undefined ? [ASSUMED] : [];
    return { rowsPerYear, ofAssets: market.assets.map(() => rowsPerYear), byDates: false, warnings };
  }
  const { values } = study.history;
  const counts = market.assets.map((_, asset) => {
    if (market.listings.complete) return table;
    const own = times.filter((_, row) => !Number.isNaN(values[row * market.assets.length + asset]));
    const start = own.findLastIndex((time) => time <= times[first]);
    return own.length === times.length ? table : (countYear(own, Math.max(0, start)) ?? table);
  });
  return {
    rowsPerYear: table.rowsPerYear,
    ofAssets: counts.map(({ rowsPerYear }) => rowsPerYear),
    byDates: true,
    warnings: countWarnings(table, counts, market.assets),
  };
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
