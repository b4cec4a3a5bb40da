import { DAY, dayStart, floorToDay } from "../cells/calendar.ts";
import type { Column } from "./column.ts";

type Times = Pick<Column, "at" | "length">;

export const asTimes = (days: Float64Array): Times => ({ length: days.length, at: (row) => days[row] });

/** How often the times turn against their main direction. */
export function disorder(times: Times): number {
  let [rises, falls] = [0, 0];
  for (let row = 1; row < times.length; row++) {
    if (times.at(row) > times.at(row - 1)) rises++;
    else if (times.at(row) < times.at(row - 1)) falls++;
  }
  return Math.min(rises, falls);
}

export function span(times: Times): number {
  let [first, last] = [times.at(0), times.at(0)];
  for (let row = 1; row < times.length; row++) {
    first = Math.min(first, times.at(row));
    last = Math.max(last, times.at(row));
  }
  return last - first;
}

export function longestStep(times: Times): number {
  let longest = 0;
  for (let row = 1; row < times.length; row++)
    longest = Math.max(longest, Math.abs(times.at(row) - times.at(row - 1)));
  return longest;
}

export function sameOrder(one: Column, other: Column): boolean {
  const rows = Int32Array.from({ length: one.length }, (_, row) => row).sort((a, b) => one.at(a) - one.at(b));
  return rows.every((row, i) => i === 0 || other.at(rows[i - 1]) <= other.at(row));
}

const sortedDays = (times: Times): Float64Array =>
  Float64Array.from(
    new Set(Array.from({ length: times.length }, (_, row) => floorToDay(times.at(row)))),
  ).sort();

/** Whether one reading gives over a dozen months or quarters in a row, and the other a few days of each January. */
export function isSteadier(one: Times, other: Times): boolean {
  const days = sortedDays(one);
  return (
    days.length > 12 &&
    longestStep(asTimes(days)) <= 92 * DAY &&
    longestStep(asTimes(sortedDays(other))) > 350 * DAY
  );
}

function swapDayAndMonth(time: number): number {
  const date = new Date(time);
  const swapped = dayStart(date.getUTCFullYear(), date.getUTCDate(), date.getUTCMonth() + 1);
  return Number.isNaN(swapped) ? floorToDay(time) : swapped;
}

/**
 * A spreadsheet that expects the other order swaps day and month wherever the day is 12 or less. If rows are out of
 * order, and undoing that puts every one in place, this gives the first row that was changed; otherwise -1.
 */
export function firstSwappedRow(times: Times): number {
  if (times.length < 20 || disorder(times) === 0) return -1;
  const days = Float64Array.from({ length: Math.min(times.length, 5000) }, (_, row) =>
    floorToDay(times.at(row)),
  );
  const undone = days.map(swapDayAndMonth);
  const explained = disorder(asTimes(days)) > 0 && disorder(asTimes(undone)) === 0;
  return explained ? days.findIndex((day, row) => day !== undone[row]) : -1;
}
