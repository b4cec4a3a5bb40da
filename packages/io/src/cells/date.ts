import type { DateOrder } from "../options.ts";
import { DAY, type DateUnit, dayStart } from "./calendar.ts";
import { monthNumber } from "./months.ts";
import { digitPair, LONGEST_STAMP, splitStamp } from "./stamp.ts";

/** One way to write dates. A column must keep to one. */
export interface DateFormat {
  readonly name: string;
  readonly unit: DateUnit;
  /** Set where the order of day, month and year is not plain from the text. */
  readonly order?: DateOrder;
  /** Set where the text could as well be a number. */
  readonly numeric?: boolean;
  /** Set if a name shows which part is the month, so that `order` only places the year. */
  readonly monthName?: boolean;
  readonly twoDigitYear?: boolean;
  /** The time that a text without a time of day stands for, or NaN. */
  parse(text: string): number;
}

/** Two-digit years from this one on lie in the 1900s. */
export const PIVOT_YEAR = 40;

const fullYear = (text: string): number =>
  Number(text) + (text.length === 4 ? 0 : Number(text) >= PIVOT_YEAR ? 1900 : 2000);
const month = (text: string): number => Number(text) || monthNumber(text);

/** A parser from a pattern, and the letters y, m, d or q (quarter) that say what its groups hold. */
function pattern(source: string, parts: string): (text: string) => number {
  const expression = new RegExp(`^${source}$`, "i");
  const [y, m, d, q] = Array.from("ymdq", (part) => parts.indexOf(part) + 1);
  return (text) => {
    const match = expression.exec(text);
    if (!match) return Number.NaN;
    const monthOfYear = q ? 3 * Number(match[q]) : m ? month(match[m]) : 1;
    return dayStart(fullYear(match[y]), monthOfYear, d ? Number(match[d]) : 1);
  };
}

function either(...parsers: ((text: string) => number)[]): (text: string) => number {
  return (text) => {
    let time = Number.NaN;
    for (let i = 0; i < parsers.length && Number.isNaN(time); i++) time = parsers[i](text);
    return time;
  };
}

/** A count of `step` milliseconds since `epoch`, within bounds that tell it from other counts. */
function count(least: number, most: number, step: number, epoch = 0): (text: string) => number {
  return (text) => {
    const value = /^[1-9]\d*([.,]\d+)?$/.test(text) ? Number(text.replace(",", ".")) : Number.NaN;
    return value >= least && value < most ? epoch + Math.round((value * step) / 1000) * 1000 : Number.NaN;
  };
}

const SHORT = String.raw`(\d\d?)`;
const YEAR = String.raw`(\d{4})`;
const YY = String.raw`(\d\d)`;
const MODERN_YEAR = String.raw`((?:18|19|20|21)\d\d)`;
const NAME = String.raw`([a-zà-žΐ-ώа-ї]{3,12})\.?`;
const ORDINAL = String.raw`(\d\d?)(?:st|nd|rd|th|\.)?`;
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )?`;
/** Russian, Ukrainian and Polish end a date with the initial of "year". */
const YEAR_WORD = String.raw`(?:\s?[грr]\.)?`;
const MARK = "(?:[-/]|\\. ?| )";
const GAP = "(?:[-/ ]|,? | de |,)?";

const numbers = (order: DateOrder, year: string): ((text: string) => number) =>
  pattern(`${WEEKDAY}${Array.from(order, (part) => (part === "y" ? year : SHORT)).join(MARK)}\\.?`, order);
const named = (year: string): ((text: string) => number) =>
  either(
    pattern(`${WEEKDAY}${ORDINAL}${GAP}${NAME}${GAP}${year}${YEAR_WORD}`, "dmy"),
    pattern(`${WEEKDAY}${NAME}${GAP}${ORDINAL}(?:[-/ ]|, ?)${year}`, "mdy"),
  );

function isoDay(text: string): number {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return Number.NaN;
  return dayStart(100 * digitPair(text, 0) + digitPair(text, 2), digitPair(text, 5), digitPair(text, 8));
}

/** The Monday of a week such as 2024-W05. The first week is the one that holds 4 January. */
function isoWeek(text: string): number {
  const match = /^(\d{4})-?W(0[1-9]|[1-4]\d|5[0-3])$/i.exec(text);
  if (!match) return Number.NaN;
  const fourth = dayStart(Number(match[1]), 1, 4);
  return fourth + (7 * (Number(match[2]) - 1) - ((new Date(fourth).getUTCDay() + 6) % 7)) * DAY;
}

function compactTime(text: string): number {
  const match = /^(\d{8})([01]\d|2[0-3])([0-5]\d)([0-5]\d)?$/.exec(text);
  if (!match) return Number.NaN;
  const [, day, hour, minute, second = 0] = match;
  return COMPACT_DAY.parse(day) + 1000 * (3600 * Number(hour) + 60 * Number(minute) + Number(second));
}

const compact = (order: DateOrder): DateFormat => ({
  name: order === "dmy" ? "DDMMYYYY" : "MMDDYYYY",
  unit: "day",
  order,
  numeric: true,
  parse: pattern(`${SHORT}${YY}${MODERN_YEAR}`, order),
});
/** Six digits are as likely a month, such as 201011, or no date at all. So these apply only in an order that is given. */
export const SIX_DIGITS: readonly DateFormat[] = (["ymd", "dmy", "mdy"] as const).map((order) => ({
  name: order.toUpperCase().replace(/./g, "$&$&"),
  unit: "day",
  order,
  numeric: true,
  twoDigitYear: true,
  parse: pattern(`${SHORT}${YY}${YY}`, order),
}));
const yearPointMonth = pattern(`${MODERN_YEAR}\\.${YY}`, "ym");

export const COMPACT_TIME: DateFormat = {
  name: "YYYYMMDDhhmm",
  unit: "day",
  numeric: true,
  parse: compactTime,
};
export const YEARS: DateFormat = {
  name: "years",
  unit: "year",
  numeric: true,
  parse: pattern(MODERN_YEAR, "y"),
};
export const COMPACT_DAY: DateFormat = {
  name: "YYYYMMDD",
  unit: "day",
  numeric: true,
  parse: pattern(`${MODERN_YEAR}${YY}${YY}(?:\\.0+)?`, "ymd"),
};
export const COMPACT_MONTH: DateFormat = {
  name: "YYYYMM",
  unit: "month",
  numeric: true,
  parse: pattern(`${MODERN_YEAR}${YY}(?:\\.0+)?`, "ym"),
};
export const SERIAL: DateFormat = {
  name: "spreadsheet serial",
  unit: "day",
  numeric: true,
  parse: count(3000, 100_000, DAY, Date.UTC(1899, 11, 30)),
};
export const UNIX_TIME: DateFormat = {
  name: "Unix time",
  unit: "day",
  numeric: true,
  parse: either(
    count(1e8, 5e9, 1000),
    count(1e11, 5e12, 1),
    count(1e14, 5e15, 1e-3),
    count(1e17, 5e18, 1e-6),
  ),
};

export const DATE_FORMATS: readonly DateFormat[] = [
  {
    name: "year-month-day",
    unit: "day",
    parse: either(
      isoDay,
      pattern(`${YEAR}[-/.年년] ?${SHORT}[-/.月월] ?${SHORT}[.日일]?`, "ymd"),
      pattern(`${YEAR}${MARK}${NAME}[-/ ]${SHORT}\\.?`, "ymd"),
    ),
  },
  { name: "day/month/year", unit: "day", order: "dmy", parse: numbers("dmy", YEAR) },
  { name: "month/day/year", unit: "day", order: "mdy", parse: numbers("mdy", YEAR) },
  { name: "day/month/yy", unit: "day", order: "dmy", twoDigitYear: true, parse: numbers("dmy", YY) },
  { name: "month/day/yy", unit: "day", order: "mdy", twoDigitYear: true, parse: numbers("mdy", YY) },
  { name: "yy/month/day", unit: "day", order: "ymd", twoDigitYear: true, parse: numbers("ymd", YY) },
  { name: "month names", unit: "day", parse: named(YEAR) },
  {
    name: "day-month name-yy",
    unit: "day",
    order: "dmy",
    twoDigitYear: true,
    monthName: true,
    parse: named(YY),
  },
  {
    name: "yy-month name-day",
    unit: "day",
    order: "ymd",
    twoDigitYear: true,
    monthName: true,
    parse: pattern(`${YY}[-/ ]${NAME}[-/ ]${YY}`, "ymd"),
  },
  {
    name: "year and month",
    unit: "month",
    parse: either(
      pattern(`${YEAR}[-/m:]${SHORT}`, "ym"),
      pattern(`${SHORT}[-/]${YEAR}`, "my"),
      pattern(`${NAME}${GAP}${YEAR}`, "my"),
      pattern(`${YEAR}[-/ ]${NAME}`, "ym"),
    ),
  },
  { name: "month name-yy", unit: "month", twoDigitYear: true, parse: pattern(`${NAME}[- ]${YY}`, "my") },
  {
    name: "quarters",
    unit: "month",
    parse: either(pattern(`${YEAR}[-: ]?q([1-4])`, "yq"), pattern(`q([1-4])[-/ ]?${YEAR}`, "qy")),
  },
  {
    name: "YYYYMMDD hhmmss",
    unit: "day",
    parse: (text) =>
      text[8] === " " || text[8] === "T" ? compactTime(text.slice(0, 8) + text.slice(9)) : Number.NaN,
  },
  { name: "ISO weeks", unit: "day", parse: isoWeek },
  // pandas writes a week as its first and last day.
  { name: "periods", unit: "day", parse: pattern(String.raw`\d{4}-\d\d-\d\d/${YEAR}-${YY}-${YY}`, "ymd") },
  COMPACT_DAY,
  COMPACT_MONTH,
  { name: "month.year", unit: "month", numeric: true, parse: pattern(`${YY}\\.${MODERN_YEAR}`, "my") },
  // As a number, October loses its zero.
  {
    name: "year.month",
    unit: "month",
    numeric: true,
    parse: (text) => yearPointMonth(text.replace(/\.1$/, ".10")),
  },
  YEARS,
  COMPACT_TIME,
  compact("dmy"),
  compact("mdy"),
  SERIAL,
  UNIX_TIME,
];

/** The formats to try, given the option `dateOrder`. */
export function formatsFor(order: DateOrder | undefined): DateFormat[] {
  if (!order) return [...DATE_FORMATS];
  // With month names, "mdy" still says that the year comes last.
  const allowed = ({ order: own, monthName }: DateFormat): boolean =>
    !own || own === order || (monthName === true && own !== "ymd" && order !== "ymd");
  return [...DATE_FORMATS, ...SIX_DIGITS].filter(allowed);
}

/** Whether a text is a date in some format that is not also a number. */
export function isDateText(text: string): boolean {
  if (text.length < 6 || text.length > LONGEST_STAMP || !/\d/.test(text)) return false;
  const { date } = splitStamp(text);
  return DATE_FORMATS.some(
    (format) => !(format.numeric && date === text) && !Number.isNaN(format.parse(date)),
  );
}
