import type { Diagnostic } from "@riskbudget/core";
import { holdsPrices, type ReadOptions } from "../options.ts";
import type { PeriodSummary } from "../periods/align.ts";
import type { Dating } from "../periods/dating.ts";
import { pausesPassedOver, type ResampledAsset } from "../periods/pauses.ts";
import { PERIODS, type Period } from "../periods/period.ts";
import type { Series } from "../table/series.ts";
import { lostReturns, stalePrices } from "./broken-paths.ts";
import { type Joined, type Track, valueAt } from "./join.ts";
import { skippedPeriods } from "./mixed-frequencies.ts";
import { plausibilityBehind, plausibilityWarnings } from "./plausibility.ts";
import type { SelectedRows } from "./rows.ts";

/** The rows that are used, and what they were made from. */
interface RowsInUse extends Pick<SelectedRows, "tracks" | "rows"> {
  readonly joined: Joined;
  /** The rows' times, or their numbers where there are no dates. */
  readonly moments: Float64Array;
  /** The assets before any resampling. */
  readonly assets: readonly Series[];
  readonly datings: readonly Dating[] | undefined;
  readonly periods: PeriodSummary | undefined;
  /** The warnings about assets that cost rows. */
  readonly costs: readonly Diagnostic[];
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

/** What looks wrong in the rows that are used. `asHistory` is set where the caller follows them through time. */
export function rowWarnings(used: RowsInUse, options: ReadOptions, asHistory: boolean): Diagnostic[] {
  const { joined, tracks, rows, moments, assets, datings, periods, costs } = used;
  const prices = holdsPrices(options);
  const period = periods && PERIODS[periods.frequency];
  const given = joined.tracks.slice(0, assets.length);
  // In scenarios, an asset whose carried prices are warned of already is not named twice.
  const carried = (): Track[] =>
    given.filter(({ series }) => asHistory || !costs.some((cost) => cost.assets?.includes(series.name)));
  return [
    period && prices ? skippedPeriods(joined, rows, period) : [],
    period && datings
      ? pausesPassedOver(resampledAssets(given, datings, rows, moments, period), period, options)
      : [],
    asHistory && !prices ? lostReturns(joined, given, rows) : [],
    options.missing === "carry" ? stalePrices(joined, carried(), rows, asHistory) : [],
    period && periods.resampled.length > 0
      ? plausibilityBehind(assets, moments, period, options)
      : plausibilityWarnings(joined, tracks, rows, joined.times && moments, options),
  ].flat();
}
