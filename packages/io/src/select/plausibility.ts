import { type Diagnostic, warning } from "@riskbudget/core";
import { DAY } from "../cells/calendar.ts";
import { holdsPrices, type ReadOptions } from "../options.ts";
import type { Period } from "../periods/period.ts";
import type { Series } from "../table/series.ts";
import { counted, plural } from "../words.ts";
import { type Joined, join, type Track } from "./join.ts";
import { disguisedFields, hasJumps, longStep, splitJumps, unitSlips } from "./odd-prices.ts";
import { otherKind } from "./other-kind.ts";

/** A few assets on fewer rows are more likely a small trial than a slip. */
const MANY_ASSETS = 20;

/** Without dates, only its shape shows that a matrix has a row per asset. */
function transposed({ times, count }: Joined, assets: number): Diagnostic[] {
  if (times || assets < MANY_ASSETS || assets <= count) return [];
  return [
    warning(
      "looks-transposed",
      `There are ${counted(assets)} assets on only ${plural(count, "row")}. Each column is taken as an asset; if the rows are the assets, transpose the table.`,
    ),
  ];
}

/** What looks wrong in the numbers that are used. */
export function plausibilityWarnings(
  joined: Joined,
  tracks: readonly Track[],
  rows: Int32Array,
  times: Float64Array | undefined,
  { input = "prices" }: ReadOptions,
): Diagnostic[] {
  const kind = otherKind(input, tracks, rows, times);
  const jumpy = input === "prices" ? tracks.filter((track) => hasJumps(track, rows)) : tracks;
  const warnings = [
    ...transposed(joined, tracks.length),
    ...(kind ? [kind] : []),
    ...unitSlips(joined, jumpy, rows, input),
  ];
  if (input !== "prices") return warnings;
  return [
    ...warnings,
    ...disguisedFields(tracks, rows),
    ...splitJumps(joined, jumpy, rows),
    ...(times ? longStep(joined, rows, times) : []),
  ];
}

/** The same for the rows behind the periods that end at `ends`, since resampling blurs a split or a wrong unit. */
export function plausibilityBehind(
  assets: readonly Series[],
  ends: Float64Array,
  period: Period,
  options: ReadOptions,
): Diagnostic[] {
  const joined = join(assets, { anyUnit: true });
  const start = holdsPrices(options) ? ends[0] : period.startOf(period.numberOf(ends[0]));
  const end = ends[ends.length - 1] + DAY;
  const { times: all = new Float64Array(0) } = joined;
  const rows = Int32Array.from(all.keys()).filter((row) => all[row] >= start && all[row] < end);
  const times = Float64Array.from(rows, (row) => all[row]);
  // The length of a return is that of the periods, whatever the steps behind them.
  return plausibilityWarnings(joined, joined.tracks, rows, times, options).filter(
    ({ code }) => code !== "long-period",
  );
}
