import type { NumberColumn } from "../columns/number-column.ts";
import type { Duplicate, Timeline } from "./series.ts";
import type { Places } from "./timeline.ts";

/**
 * Leaves each repeated date's last value on the row that the timeline keeps, and blanks the other rows. A blank
 * contradicts nothing, so a row such as the notice of a dividend is no duplicate.
 */
export function mergeRepeats(numbers: NumberColumn, { repeats = [] }: Timeline, places: Places): Duplicate[] {
  const { values } = numbers;
  return repeats.flatMap(({ time, rows }) => {
    const valued = rows.filter((row) => !Number.isNaN(values.at(row)));
    const last = valued.pop();
    if (last === undefined) return [];
    const value = values.at(last);
    const differing = valued.find((row) => values.at(row) !== value);
    const earlier = differing ?? valued.at(0);
    for (const row of rows) numbers.replace(row, row === rows.at(-1) ? value : Number.NaN);
    if (earlier === undefined) return [];
    return {
      time,
      conflict: differing !== undefined,
      places: () => ({ later: places.of(last), earlier: places.line(earlier) }),
    };
  });
}
