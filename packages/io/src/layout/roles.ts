import { DAY } from "../cells/calendar.ts";
import { type Cell, isMissing, textOf } from "../cells/cell.ts";
import {
  COMPACT_DAY,
  COMPACT_MONTH,
  DATE_FORMATS,
  type DateFormat,
  SERIAL,
  UNIX_TIME,
} from "../cells/date.ts";
import { isNumber, roughNumber } from "../cells/number.ts";
import type { ReadOptions } from "../options.ts";
import { type Body, kindOf } from "./body.ts";
import { isDateHeading, isIndexHeading, simplify } from "./vocabulary.ts";

/** What a column is for. An `index` numbers the rows; `date part` is a month, day or time beside a date. */
export type Role = "date" | "date part" | "index" | "number" | "text" | "empty";

/** The columns that together give a row's date. */
export interface DateKey {
  readonly column: number;
  readonly month?: number;
  readonly day?: number;
  readonly clock?: number;
}

export interface Roles {
  readonly roles: readonly Role[];
  readonly keys: readonly DateKey[];
}

/** A column's sample: what stands above it, and its cells that are not missing. */
interface Profile {
  readonly headings: readonly string[];
  readonly cells: readonly Cell[];
}

const HEADING_ROWS = 3;

const parsesAs = (format: DateFormat, cells: readonly Cell[]): boolean => {
  const fits = (cell: Cell): boolean => !Number.isNaN(format.parse(textOf(cell)));
  // A wrong date among many is to be reported as that, and not to turn the column into an asset.
  return cells.slice(0, 2).some(fits) && cells.filter(fits).length >= 0.8 * cells.length;
};
const stepsOf = (values: readonly number[]): number[] => values.slice(1).map((value, i) => value - values[i]);

/** Whether numbers step like a calendar's days, weeks or months, in one direction. No price does. */
function stepsLikeCalendar(format: DateFormat, cells: readonly Cell[]): boolean {
  const days = stepsOf(cells.map((cell) => format.parse(textOf(cell)) / DAY)).filter((step) => step !== 0);
  const within = (least: number, most: number): boolean =>
    [1, -1].some(
      (sign) =>
        days.filter((step) => sign * step >= least && sign * step <= most).length >= 0.9 * days.length,
    );
  const whole = cells.every((cell) => /^\d+$/.test(textOf(cell)));
  return whole && days.length >= 5 && (within(1, 4) || within(6, 8) || within(27, 34) || within(88, 94));
}

function holdsNumericDates({ headings, cells }: Profile, first: boolean): boolean {
  if (headings.some(isDateHeading))
    return DATE_FORMATS.some((format) => format.numeric && parsesAs(format, cells));
  const unnamed = first && isIndexHeading(headings.at(-1) ?? "");
  if (first && parsesAs(COMPACT_DAY, cells) && (unnamed || cells.length >= 3)) return true;
  if (unnamed && headings.length > 0 && [COMPACT_MONTH, UNIX_TIME].some((format) => parsesAs(format, cells)))
    return true;
  if (
    unnamed &&
    headings.length > 0 &&
    !countsRows(cells) &&
    cells.every((cell) => roughNumber(cell) > 20_000) &&
    parsesAs(SERIAL, cells)
  )
    return true;
  const formats = first ? [COMPACT_MONTH, SERIAL, UNIX_TIME] : [COMPACT_DAY, COMPACT_MONTH];
  return formats.some((format) => parsesAs(format, cells) && stepsLikeCalendar(format, cells));
}

const countsRows = (cells: readonly Cell[]): boolean =>
  [0, 1].includes(roughNumber(cells[0])) && stepsOf(cells.map(roughNumber)).every((step) => step === 1);

function isIndex({ headings, cells }: Profile, first: boolean): boolean {
  const heading = headings.at(-1);
  const values = cells.map(roughNumber);
  const rises = stepsOf(values).every((step) => step > 0);
  if (heading === undefined)
    return (
      first && cells.length >= 5 && countsRows(cells) && cells.every((cell) => /^\d+$/.test(textOf(cell)))
    );
  if (isDateHeading(heading)) return rises && (first || countsRows(cells));
  if (!isIndexHeading(heading)) return first && cells.length >= 20 && countsRows(cells);
  // "X", "T" and "ID" are also tickers, so a named column must really count.
  const unnamed = !/\p{L}/u.test(heading) || /^unnamed/i.test(heading);
  return (
    countsRows(cells) ||
    (first && values.every(Number.isInteger) && (unnamed || (rises && cells.length >= 20)))
  );
}

function roleOf(profile: Profile, first: boolean): Role {
  const { headings, cells } = profile;
  if (cells.length === 0) return "empty";
  if (2 * cells.filter(isNumber).length >= cells.length) {
    if (holdsNumericDates(profile, first)) return "date";
    return isIndex(profile, first) ? "index" : "number";
  }
  if (2 * cells.filter((cell) => kindOf(cell) === "date").length >= cells.length) return "date";
  // Dates in an unknown format must be refused, or rows that run backwards in time would pass for labelled ones.
  const dateLike = /\d{4}|\d[-/.]\w+[-/.]\d/.test(textOf(cells[0]));
  return dateLike && headings.some(isDateHeading) ? "date" : "text";
}

/** Year, month and day in columns of their own. */
function splitDate(profiles: readonly Profile[]): DateKey | undefined {
  const [column, month, day] = [
    /^(year|yyyy|jahr|annee|ano)$/,
    /^(month|mm|monat|mois|mes)$/,
    /^(day|dd|tag|jour|dia)$/,
  ].map((name) => {
    const found = profiles.findIndex(
      ({ headings, cells }) =>
        name.test(simplify(headings.at(-1) ?? "")) &&
        cells.every((cell) => /^(\d+|\p{L}+)$/u.test(textOf(cell))),
    );
    return found < 0 ? undefined : found;
  });
  return column === undefined || month === undefined ? undefined : { column, month, day };
}

/** Tells from a table's first rows what each column is for. */
export function findRoles({ above, sample }: Body, width: number, options: ReadOptions): Roles {
  const profiles = Array.from(
    { length: width },
    (_, column): Profile => ({
      headings: above.slice(-HEADING_ROWS).map(({ cells }) => textOf(cells[column])),
      cells: sample.map(({ cells }) => cells[column]).filter((cell) => !isMissing(cell)),
    }),
  );
  const firstFilled = profiles.findIndex(({ cells }) => cells.length > 0);
  const asked = new Set([options.probabilities, ...(options.assets ?? [])]);
  const roles: Role[] = [];
  for (const [column, profile] of profiles.entries()) {
    const role = roleOf(
      profile,
      column === firstFilled ||
        (column === firstFilled + 1 &&
          roles[firstFilled] === "index" &&
          !isIndexHeading(profile.headings.at(-1) ?? "")),
    );
    roles.push(role === "index" && asked.has(profile.headings.at(-1) ?? "") ? "number" : role);
  }
  const split = splitDate(profiles);
  if (split)
    for (const part of [split.column, split.month, split.day])
      if (part !== undefined) roles[part] = "date part";
  const keys = roles.flatMap((role, column): DateKey[] => {
    if (role !== "date") return [];
    const next = profiles[column + 1]?.cells ?? [];
    if (next.length === 0 || !next.every((cell) => /^\d\d?:\d\d/.test(textOf(cell)))) return [{ column }];
    roles[column + 1] = "date part";
    return [{ column, clock: column + 1 }];
  });
  return { roles, keys: keys.length === 0 && split ? [split] : keys };
}

/** A row's date as one text. */
export function dateText({ column, month, day, clock }: DateKey, cells: readonly Cell[]): string {
  const text = textOf(cells[column]);
  if (clock !== undefined) return `${text} ${textOf(cells[clock])}`.trim();
  if (month === undefined || text === "") return text;
  return `${text}-${textOf(cells[month])}${day === undefined ? "" : `-${textOf(cells[day])}`}`;
}
