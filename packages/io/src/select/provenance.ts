import type { CurrencySummary } from "../currency/summary.ts";
import type { InputKind } from "../options.ts";
import type { PeriodSummary } from "../periods/align.ts";
import type { FileSummary } from "../table/series.ts";
import { rowLabel } from "./missing.ts";
import type { FactorProvenance } from "./pairing.ts";
import type { Selection } from "./select.ts";

/** What was read, and which rows were used. */
export interface Provenance {
  /** What was understood of each. */
  readonly files: readonly FileSummary[];
  /** What the numbers were taken to be. */
  readonly input: InputKind;
  /** The rows of the files that were used. Prices give one return fewer. */
  readonly rows: number;
  /** The first of them: a date, or "row 12" where there are no dates. */
  readonly first: string;
  /** The last of them. */
  readonly last: string;
  /** The rows between `from` and `to` that were left out for a missing value, before any window was taken. */
  readonly droppedRows: number;
  /** The missing prices that were filled in with the one before. */
  readonly carriedValues: number;
  /** The stale values that were treated as missing, if any were. */
  readonly staleValues?: number;
  /** Set if the rows were resampled, or joined by period. The counts and dates above are then of periods. */
  readonly periods?: PeriodSummary;
  /** Set if factors were joined. */
  readonly factors?: FactorProvenance;
  /** Set if a base currency was given. */
  readonly currency?: CurrencySummary;
  /** Which of open, close and so on was taken, for the assets that had a choice. */
  readonly columns: readonly { readonly column: string; readonly assets: readonly string[] }[];
}

export function provenanceOf(selection: Selection, input: InputKind): Provenance {
  const { files, joined, tracks, rows, droppedRows, carriedValues, staleValues, periods } = selection;
  const byField = new Map<string, string[]>();
  for (const { series } of tracks) {
    if (series.field === undefined) continue;
    if (!byField.has(series.field)) byField.set(series.field, []);
    byField.get(series.field)?.push(series.name);
  }
  return {
    files,
    input,
    rows: rows.length,
    first: rowLabel(joined, rows[0]),
    last: rowLabel(joined, rows[rows.length - 1]),
    droppedRows,
    carriedValues,
    ...(staleValues > 0 && { staleValues }),
    ...(periods && { periods }),
    ...(selection.currency && { currency: selection.currency }),
    ...(selection.factors && { factors: selection.factors.provenance }),
    columns: Array.from(byField, ([column, assets]) => ({ column, assets })),
  };
}
