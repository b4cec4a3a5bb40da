import { type Diagnostic, inputError, mention, phrase, phraseOf, quote } from "@riskbudget/core";
import { holdsPrices, type MissingRule, type ReadOptions } from "../options.ts";
import type { FileSummary } from "../table/series.ts";
import { counted, plural } from "../words.ts";
import { type Joined, ownRow, type Track, valueAt } from "./join.ts";
import { carryForward, costlyAssets, countMissing, missingError, type RowSpan, rowLabel } from "./missing.ts";
import type { Pairing } from "./pairing.ts";
import { rowRange } from "./range.ts";

export interface SelectedRows {
  readonly tracks: readonly Track[];
  /** The joined rows to use, in time order. */
  readonly rows: Int32Array;
  /** The rows between the dates asked for that were left out for a missing value. */
  readonly droppedRows: number;
  readonly carriedValues: number;
  readonly warnings: readonly Diagnostic[];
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

function keptRows({ first, end }: RowSpan, missing: Int32Array, most: number): Int32Array {
  const rows = new Int32Array(end - first);
  let count = 0;
  for (let row = first; row < end; row++) if (missing[row - first] <= most) rows[count++] = row;
  return rows.subarray(0, count);
}

function lastRows(
  rows: Int32Array,
  dropped: number,
  causes: () => readonly Diagnostic[],
  files: readonly FileSummary[],
  options: ReadOptions,
): Int32Array {
  const extra = holdsPrices(options) ? 1 : 0;
  const returns = Math.max(0, rows.length - extra);
  const { window = returns } = options;
  if (returns > 0 && window <= returns) return rows.subarray(rows.length - window - extra);
  const costs = causes();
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
export function firstGap(
  tracks: readonly Track[],
  rows: Int32Array,
): { track: Track; row: number } | undefined {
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

/** Applies the dates, the rule for missing values and the window. `causes` explains a refusal for lack of rows. */
export function selectRows(
  joined: Joined,
  given: readonly Track[],
  files: readonly FileSummary[],
  options: ReadOptions,
  rule: MissingRule | "keep",
  causes: () => readonly Diagnostic[],
  pairing?: Pairing,
): SelectedRows {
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
  const rows = lastRows(
    pairing?.keep(kept) ?? kept,
    droppedRows,
    () => [...(pairing?.causes() ?? []), ...causes(), ...costs],
    files,
    options,
  );
  const gap = rule === "error" && firstGap(tracks, rows);
  if (gap) {
    const orCarry = holdsPrices(options) ? phrase` or ${mention("missing", "carry")}` : "";
    const cause = causes().find(({ assets }) => assets?.includes(gap.track.series.name));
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
