/**
 * The rising positions of the points to draw. Each of `buckets` equal stretches keeps its lowest and its highest point,
 * so every peak and trough is drawn at its true height and date. The ends stay, and so do those of a gap of NaN.
 */
export function thin(values: ArrayLike<number>, buckets: number): number[] {
  const count = values.length;
  if (count <= 2 * buckets) return Array.from({ length: count }, (_, i) => i);
  const kept = new Set([0, count - 1]);
  for (let bucket = 0; bucket < buckets; bucket++) {
    const end = Math.floor(((bucket + 1) * count) / buckets);
    for (const i of extremes(values, Math.floor((bucket * count) / buckets), end)) kept.add(i);
  }
  for (let i = 1; i < count; i++)
    if (Number.isNaN(values[i]) !== Number.isNaN(values[i - 1])) kept.add(i - 1).add(i);
  return [...kept].sort((a, b) => a - b);
}

/** Positions that several series share: evenly spaced ones, and those of each series' lowest and highest point. */
export function thinTogether(series: readonly ArrayLike<number>[], spaced: number): number[] {
  const last = series[0].length - 1;
  const kept = new Set(series.flatMap((values) => extremes(values, 0, last + 1)));
  for (let step = 0; step <= spaced; step++) kept.add(Math.round((step * last) / spaced));
  return [...kept].sort((a, b) => a - b);
}

/** The positions of the lowest and the highest number from `first` to before `end`, or none if all are NaN. */
export function extremes(values: ArrayLike<number>, first = 0, end: number = values.length): number[] {
  let [lowest, highest] = [-1, -1];
  for (let i = first; i < end; i++) {
    if (Number.isNaN(values[i])) continue;
    if (lowest < 0 || values[i] < values[lowest]) lowest = i;
    if (highest < 0 || values[i] > values[highest]) highest = i;
  }
  return lowest < 0 ? [] : [lowest, highest];
}

/** The least and the greatest number in any of the series. */
export function rangeOf(series: readonly ArrayLike<number>[]): [least: number, greatest: number] {
  const ends = series.flatMap((values) => extremes(values).map((i) => values[i]));
  const [lowest, highest] = extremes(ends);
  return [ends[lowest], ends[highest]];
}
