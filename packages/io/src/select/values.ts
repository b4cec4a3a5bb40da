import type { InputKind } from "../options.ts";
import { type Track, valueAt } from "./join.ts";

/** Rows are filled column by column, so many at a time that they stay in the cache. */
const TILE_CELLS = 16_384;

/**
 * Fills `out`, row-major, with the tracks' values on `rows`: prices and losses as they are, and any kind of return
 * as a simple return in fractions. With `previous`, it holds instead the returns from the prices on those rows.
 */
export function writeValues(
  out: Float64Array,
  tracks: readonly Track[],
  kind: InputKind,
  rows: Int32Array,
  previous?: Int32Array,
): void {
  const width = tracks.length;
  const tile = Math.max(16, Math.floor(TILE_CELLS / width));
  for (let first = 0; first < rows.length; first += tile) {
    const end = Math.min(rows.length, first + tile);
    for (let asset = 0; asset < width; asset++) {
      const track = tracks[asset];
      const divisor =
        kind === "percent-returns" || (track.series.numbers.percent && kind !== "prices") ? 100 : 1;
      const logarithmic = kind === "log-returns";
      for (let i = first; i < end; i++) {
        const value = valueAt(track, rows[i]) / divisor;
        out[i * width + asset] = previous
          ? value / valueAt(track, previous[i]) - 1
          : logarithmic
            ? Math.expm1(value)
            : value;
      }
    }
  }
}
