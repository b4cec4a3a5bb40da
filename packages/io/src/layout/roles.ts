import { type Cell, isMissing, textOf } from "../cells/cell.ts";
import { hasFraction, isNumber } from "../cells/number.ts";
import type { ReadOptions } from "../options.ts";
import { type Body, kindOf } from "./body.ts";
import {
  failsAsDates,
  holdsNumericDates,
  isIndex,
  looksLikeSixDigitDates,
  mayHoldDates,
  type Profile,
  unixUnitOf,
} from "./profile.ts";
import { isDateHeading, isIdHeading, simplify } from "./vocabulary.ts";

/** What a column is for. An `index` numbers the rows, an `id` the asset; `date part` is a month, day or time beside a date. */
export type Role = "date" | "date part" | "index" | "id" | "number" | "text" | "empty";

/** The columns that together give a row's date. */
export interface DateKey {
  readonly column: number;
  readonly month?: number;
  readonly day?: number;
  readonly clock?: number;
  /** Set where the time is written without colons, as 1600 or 160000. */
  readonly clockDigits?: number;
  /** For Unix times, the milliseconds in their unit. */
  readonly unixUnit?: number;
}

export interface Roles {
  readonly roles: readonly Role[];
  readonly keys: readonly DateKey[];
  /** Whether a date column serves the columns to its right (1), as is usual, or those to its left (-1). */
  readonly side: 1 | -1;
  /** The columns that look like dates, but are not read as such. */
  readonly unreadDates: readonly number[];
}

const HEADING_ROWS = 3;
const DATE_PARTS = [/^(year|yyyy|jahr|annee|ano)$/, /^(month|mm|monat|mois|mes)$/, /^(day|dd|tag|jour|dia)$/];

const headingOf = ({ headings }: Profile): string => headings.at(-1) ?? "";

/** Such as 2024-D31, 31/Xyz/24 or 31 Xyz 2024. */
const isDateLike = (cell: Cell): boolean =>
  /^\d{4}[-/. ]\S+$|^\d+[-/. ]+[\p{L}\d]+[-/., ]+\d+\b|^\p{L}+\.? \d\d?, \d{4}/u.test(textOf(cell));

/** The role that the cells' looks give. Numbers get a closer look later. */
function plainRole({ headings, cells }: Profile): Role {
  if (cells.length === 0) return "empty";
  if (2 * cells.filter(isNumber).length >= cells.length) return "number";
  if (2 * cells.filter((cell) => kindOf(cell) === "date").length >= cells.length) return "date";
  // Dates in an unknown format must be refused, or rows that run backwards in time would pass for labelled ones.
  const dateLike = /\d{4}|\d[-/.]\w{1,9}[-/.]\d|^\d\d?[-/]\w{1,3}$/.test(textOf(cells[0]));
  return dateLike && headings.some(isDateHeading) ? "date" : "text";
}

const isRepetitive = ({ cells }: Profile): boolean => 2 * new Set(cells).size <= cells.length;

function rolesOf(profiles: readonly Profile[], options: ReadOptions): Role[] {
  const roles = profiles.map(plainRole);
  const asked = new Set([options.probabilities, ...(options.assets ?? [])]);
  const fractions = profiles.some(({ cells }) => cells.some(hasFraction));
  const dated = roles.includes("date");
  let leading = true;
  for (const [column, profile] of profiles.entries()) {
    // An asset's number is no date, and the dates may well follow it.
    if (roles[column] === "number" && isIdHeading(headingOf(profile)) && isRepetitive(profile)) continue;
    if (roles[column] === "number" && !asked.has(headingOf(profile))) {
      const beforeTime = (): boolean => simplify(profiles[column + 1]?.headings.at(-1) ?? "") === "time";
      if (holdsNumericDates(profile, leading && !dated, options.dateOrder)) roles[column] = "date";
      // Left out as an index, these would leave the times of day to be refused as dates.
      else if (beforeTime() && looksLikeSixDigitDates(profile)) roles[column] = "date";
      else if (isIndex(profile, leading, fractions)) roles[column] = "index";
      else if (failsAsDates(profile, leading && !dated)) roles[column] = "date";
    }
    leading &&= roles[column] !== "number" && roles[column] !== "date";
  }
  // With a date column per asset, a young asset's may start far down.
  const dateHeadings = new Set(
    profiles
      .filter((_, column) => roles[column] === "date")
      .map(headingOf)
      .filter(isDateHeading),
  );
  return roles.map((role, column) =>
    role === "empty" && dateHeadings.has(headingOf(profiles[column])) ? "date" : role,
  );
}

/** Year, month and day in columns of their own. */
function splitDate(profiles: readonly Profile[]): DateKey | undefined {
  const isPart = (cell: Cell): boolean => /^(\d+|\p{L}+)$/u.test(textOf(cell));
  const [column, month, day] = DATE_PARTS.map((name) =>
    profiles.findIndex((profile) => name.test(simplify(headingOf(profile))) && profile.cells.every(isPart)),
  );
  return column < 0 || month < 0 ? undefined : { column, month, day: day < 0 ? undefined : day };
}

const withColons = (digits: string, length: number): string =>
  digits.padStart(length, "0").replace(/\d\d(?=\d)/g, "$&:");

/** How a column holds the time of day, if it does. */
function clockIn(profiles: readonly Profile[], clock: number): Omit<DateKey, "column"> | undefined {
  const texts = profiles[clock]?.cells.map(textOf) ?? [];
  if (texts.length === 0) return undefined;
  if (texts.every((text) => /^\d\d?:\d\d/.test(text))) return { clock };
  if (simplify(headingOf(profiles[clock])) !== "time") return undefined;
  const clockDigits = texts.some((text) => text.length > 4) ? 6 : 4;
  const isTime = (text: string): boolean =>
    /^([01]\d|2[0-3])(:[0-5]\d){1,2}$/.test(withColons(text, clockDigits));
  return texts.some((text) => text.length > 2) && texts.every(isTime) ? { clock, clockDigits } : undefined;
}

/** Tells from a table's first rows what each column is for. */
export function findRoles({ above, sample }: Body, width: number, options: ReadOptions): Roles {
  const headingRows = above.slice(-HEADING_ROWS);
  const profiles = Array.from({ length: width }, (_, column) => ({
    headings: headingRows.map(({ cells }) => textOf(cells[column])),
    cells: sample.map(({ cells }) => cells[column]).filter((cell) => !isMissing(cell)),
  }));
  const roles = rolesOf(profiles, options);
  const split = splitDate(profiles);
  for (const part of Object.values(split ?? {})) if (part !== undefined) roles[part] = "date part";
  const keys: DateKey[] = [];
  for (const column of roles.keys()) {
    if (roles[column] !== "date") continue;
    const clock = clockIn(profiles, column + 1);
    if (clock) roles[column + 1] = "date part";
    keys.push({ column, ...(clock ?? { unixUnit: unixUnitOf(profiles[column]) }) });
  }
  const onRight =
    roles.indexOf("number") < roles.indexOf("date") &&
    roles.lastIndexOf("number") < roles.lastIndexOf("date");
  if (keys.length === 0 && split) keys.push(split);
  const isUnread = (column: number): boolean => {
    const profile = profiles[column];
    if (roles[column] === "index")
      return keys.length === 0 ? mayHoldDates(profile) : /^date$/i.test(headingOf(profile));
    return keys.length === 0 && roles[column] === "text" && profile.cells.every(isDateLike);
  };
  return { roles, keys, side: onRight ? -1 : 1, unreadDates: [...roles.keys()].filter(isUnread) };
}

/** A row's date as one text. */
export function dateText(
  { column, month, day, clock, clockDigits }: DateKey,
  cells: readonly Cell[],
): string {
  const text = textOf(cells[column]);
  if (clock !== undefined) {
    const time = textOf(cells[clock]);
    return `${text} ${clockDigits && time ? withColons(time, clockDigits) : time}`.trim();
  }
  if (month === undefined || text === "") return text;
  return `${text}-${textOf(cells[month])}${day === undefined ? "" : `-${textOf(cells[day])}`}`;
}
