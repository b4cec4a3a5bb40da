import { countYear, DAY } from "@riskbudget/core";
import { expect, it } from "vitest";

const MONDAY = Date.UTC(2021, 0, 4);
const days = (count, keep = (_day) => true) => Array.from({ length: count }, (_, day) => day).filter(keep);
const isWeekday = (day) => day % 7 < 5;
/** Nine holidays a year. */
const isTradingDay = (day) => isWeekday(day) && day % 29 !== 3;
const bars = (some, count, minutes) =>
  some.flatMap((day) => days(count).map((k) => day + (k * minutes) / 1440));
const counted = (some, first) =>
  countYear(
    Float64Array.from(some, (day) => MONDAY + Math.round(day * DAY)),
    first,
  ).rowsPerYear;

it.each([
  ["an exchange's days", days(1500, isTradingDay), 252],
  ["a quarter with a week's holiday", days(91, (day) => isWeekday(day) && (day < 30 || day > 38)), 252],
  ["a suspension of half a year", days(1500, (day) => isTradingDay(day) && (day < 400 || day > 580)), 252],
  ["every day of a few weeks", days(12), 365],
  ["weeks", days(1500, (day) => day % 7 === 0), 52],
  ["five-minute bars", bars(days(5), 78, 5), 78 * 252],
  ["bars whose first and last days are cut short", bars(days(3), 78, 5).slice(50, -50), 78 * 252],
  ["every hour of ten days", bars(days(10), 24, 60), 24 * 365],
  ["every hour of weekdays", bars(days(30, isWeekday), 24, 60), 24 * 252],
])("keeps the nominal year for %s", (_, some, rows) => {
  expect(counted(some)).toBe(rows);
});

it.each([
  ["weekdays without holidays", days(1401, isWeekday), 5],
  ["four days a week", days(1401, (day) => day % 7 < 4), 4],
  ["four days a week for half a year", days(183, (day) => day % 7 < 4), 4],
  ["six days a week", days(1401, (day) => day % 7 < 6), 6],
])("counts the true year of %s", (_, some, perWeek) => {
  expect(counted(some)).toBeCloseTo((perWeek * 365.25) / 7, 10);
});

it("counts from a later row, with earlier ones to make up a year", () => {
  const mixed = days(1500, (day) => day > 700 || day % 7 < 4);
  expect(counted(mixed, mixed.indexOf(701))).toBe(365);
  const sparse = days(1401, (day) => day % 7 < 4);
  // The last row is a Monday, and the last a year or more before it is the Thursday 368 days earlier.
  expect(counted(sparse, sparse.length - 3)).toBeCloseTo((209 * 365.25) / 368, 10);
});
