import { quote } from "@riskbudget/core";
import { DAY, formatDate } from "../cells/calendar.ts";
import { DATE_FORMATS, type DateFormat, PIVOT_YEAR, type Stamp, splitStamp } from "../cells/date.ts";
import type { DateOrder } from "../options.ts";
import { Column } from "./column.ts";
import type { Flaw } from "./number-column.ts";

/** The column as one format reads it. */
interface Reading {
  readonly format: DateFormat;
  readonly times: Column;
  /** Its reading of the text last offered to `fits`. */
  next: number;
}

export interface SettledDates {
  readonly format: DateFormat;
  /** As written, whatever the zone. */
  readonly times: Column;
  /** How far each time's zone is ahead of UTC, if any is. */
  readonly offsets: Column | undefined;
  /** Set if the dates cannot be used. */
  readonly flaw?: Flaw;
  /** Set if another reading is possible, but puts the rows in the same order. */
  readonly doubt?: Flaw;
}

/** A column of dates, read in every format that has fitted all of its cells so far. */
export class DateColumn {
  #readings: Reading[];
  #offsets: Column | undefined;
  #stamp: Stamp = splitStamp("");
  #length = 0;
  /** The first text on which two readings differ. */
  #contested: { row: number; text: string } | undefined;
  readonly #order: DateOrder | undefined;

  constructor(order: DateOrder | undefined) {
    this.#order = order;
    // With month names, "mdy" still says that the year comes last.
    const allowed = ({ order: own, name }: DateFormat): boolean =>
      !order || !own || own === order || (name.includes("name") && own !== "ymd" && order !== "ymd");
    this.#readings = DATE_FORMATS.filter(allowed).map((format) => ({ format, times: new Column(), next: 0 }));
  }

  /** Whether a text is a date in a format that fits the cells so far. `accept` then adds it. */
  fits(text: string): boolean {
    this.#stamp = splitStamp(text);
    let fits = false;
    for (const reading of this.#readings) {
      reading.next = reading.format.parse(this.#stamp.date) + this.#stamp.clock;
      fits ||= !Number.isNaN(reading.next);
    }
    return fits;
  }

  accept(): void {
    if (this.#readings.length > 1) {
      this.#readings = this.#readings.filter(({ next }) => !Number.isNaN(next));
      if (this.#readings.some(({ next }) => next !== this.#readings[0].next)) {
        this.#contested ??= { row: this.#length, text: this.#stamp.date };
      }
    }
    for (const { times, next } of this.#readings) times.push(next);
    if (this.#stamp.offset !== 0) this.#offsets ??= new Column();
    while (this.#offsets && this.#offsets.length < this.#length) this.#offsets.push(0);
    this.#offsets?.push(this.#stamp.offset);
    this.#length++;
  }

  /** Why a text does not fit. */
  misfit(text: string): string {
    if (text === "") return "the row has numbers but no date. Give the date, or remove the row.";
    if (this.#length === 0) {
      const given = this.#order ? ` in the order of --date-order ${this.#order}` : "";
      return `${quote(text)} is not a date${given}. Write dates as 2024-01-31.`;
    }
    return `${quote(text)} is not a date like those above (${this.#readings[0].format.name}). Correct it.`;
  }

  settle(): SettledDates {
    const [best, ...rivals] = this.#plausibleReadings();
    const settled = { format: best.format, times: best.times, offsets: this.#offsets };
    const rival = rivals.find(({ times }) => !sameOrder(best.times, times)) ?? rivals[0];
    if (rival) {
      const doubt = this.#ambiguity(best, rival);
      return sameOrder(best.times, rival.times) ? { ...settled, doubt } : { ...settled, flaw: doubt };
    }
    if (!(best.format.twoDigitYear && span(best.times) > 95 * 365 * DAY)) return settled;
    const cause = `the years have two digits and lie on both sides of ${PIVOT_YEAR}, so their centuries are unknown. Write them with four digits.`;
    return { ...settled, flaw: { row: 0, code: "ambiguous-date", cause } };
  }

  /** The readings that nothing speaks against, with the most evenly spaced first. */
  #plausibleReadings(): Reading[] {
    let readings = this.#readings;
    if (readings.length === 1 || !this.#contested) return readings.slice(0, 1);
    // Nobody who writes dates with points puts the month first.
    if (this.#contested.text.includes(".") && readings.some(({ format }) => format.order === "dmy")) {
      readings = readings.filter(({ format }) => format.order !== "mdy");
    }
    // Nearly any 31/01/24 can be read with the year first. One way wins if it leaves the rows far tidier; the
    // rare one needs enough rows to rule out chance.
    const yearFirst = ({ format }: Reading): boolean => format.order === "ymd";
    const clearlyBeats = (one: Reading, other: Reading): boolean =>
      yearFirst(one) !== yearFirst(other) &&
      (!yearFirst(one) || this.#length >= 20) &&
      (4 * disorder(one.times) < disorder(other.times) ||
        (readings.length === 2 && 8 * span(one.times) < span(other.times)));
    const unbeaten = readings.filter((reading) => !readings.some((other) => clearlyBeats(other, reading)));
    return (unbeaten.length > 0 ? unbeaten : readings).toSorted(
      (a, b) => longestStep(a.times) - longestStep(b.times),
    );
  }

  #ambiguity(one: Reading, other: Reading): Flaw {
    const { row, text } = this.#contested ?? { row: 0, text: "" };
    const [first, second] = [one, other].map(
      ({ times, format }) => `${formatDate(times.at(row), "day")} (--date-order ${format.order})`,
    );
    return {
      row,
      code: "ambiguous-date",
      cause: `${quote(text)} could be ${first} or ${second}. Say which with that option.`,
    };
  }
}

/** How often the times turn against their main direction. */
function disorder(times: Column): number {
  let [rises, falls] = [0, 0];
  for (let row = 1; row < times.length; row++) {
    if (times.at(row) > times.at(row - 1)) rises++;
    else if (times.at(row) < times.at(row - 1)) falls++;
  }
  return Math.min(rises, falls);
}

function span(times: Column): number {
  let [first, last] = [times.at(0), times.at(0)];
  for (let row = 1; row < times.length; row++) {
    first = Math.min(first, times.at(row));
    last = Math.max(last, times.at(row));
  }
  return last - first;
}

function longestStep(times: Column): number {
  let longest = 0;
  for (let row = 1; row < times.length; row++)
    longest = Math.max(longest, Math.abs(times.at(row) - times.at(row - 1)));
  return longest;
}

function sameOrder(one: Column, other: Column): boolean {
  const rows = Int32Array.from({ length: one.length }, (_, row) => row).sort((a, b) => one.at(a) - one.at(b));
  return rows.every((row, i) => i === 0 || other.at(rows[i - 1]) <= other.at(row));
}
