/** Times are milliseconds since 1970 on a clock with no zone, so nothing depends on the machine's. */
export const DAY = 86_400_000;

/** How finely dates are given. A month or a year stands at its first day. */
export type DateUnit = "year" | "month" | "day" | "time";

/** The start of a day, or NaN if the calendar has no such day. */
export function dayStart(year: number, month: number, day: number): number {
  if (!(year >= 1000 && year <= 9999 && month >= 1 && month <= 12 && day >= 1)) return Number.NaN;
  const time = Date.UTC(year, month - 1, day);
  return day <= 28 || time < Date.UTC(year, month, 1) ? time : Number.NaN;
}

export const floorToDay = (time: number): number => Math.floor(time / DAY) * DAY;

const ISO_LENGTH = { year: 4, month: 7, day: 10 };
const twoDigits = (value: number): string => (value < 10 ? `0${value}` : String(value));

export function formatDate(time: number, unit: DateUnit): string {
  const date = new Date(time);
  if (unit === "time" && time % 1000 !== 0) return date.toISOString().slice(0, -1);
  // This is three times as fast as cutting the ISO text, and a file has thousands of dates.
  const day = `${date.getUTCFullYear()}-${twoDigits(date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`;
  if (unit !== "time") return day.slice(0, ISO_LENGTH[unit]);
  const seconds = (time - floorToDay(time)) / 1000;
  const clock = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return [day, clock.map(twoDigits).join(":")].join("T");
}

export const withoutAccents = (text: string): string => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "");
