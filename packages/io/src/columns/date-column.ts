import { mention, type Phrase, phrase, quote } from "@riskbudget/core";
import { DAY, formatDate } from "../cells/calendar.ts";
import { type DateFormat, formatsFor, PIVOT_YEAR, SIX_DIGITS } from "../cells/date.ts";
import { type Stamp, splitStamp } from "../cells/stamp.ts";
import { unixTimeIn } from "../cells/unix-time.ts";
import type { DateOrder } from "../options.ts";
import { Column } from "./column.ts";
import type { Flaw } from "./number-column.ts";
import { disorder, firstSwappedRow, isSteadier, longestStep, sameOrder, span } from "./spacing.ts";

const MOST_CONTESTED = 50;

export const SIX_DIGIT_ADVICE: Phrase = phrase`For dates of six digits, such as 240131, ${mention("dateOrder", "ymd", "give")}, dmy or mdy.`;

/** The column as one format reads it. */
interface Reading {
  readonly format: DateFormat;
  readonly times: Column;
  /** Its reading of the date last offered to `fits`, without the time of day. */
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
  /** The first texts on which readings differ. */
  readonly #contested: { row: number; text: string }[] = [];
  readonly #order: DateOrder | undefined;

  /** `unixUnit` is set where the first rows have shown Unix time. */
  constructor(order: DateOrder | undefined, unixUnit?: number) {
    this.#order = order;
    const formats = unixUnit === undefined ? formatsFor(order) : [unixTimeIn(unixUnit)];
    this.#readings = formats.map((format) => ({ format, times: new Column(), next: Number.NaN }));
  }

  /** Whether a text is a date in a format that fits the cells so far. `accept` then adds it. */
  fits(text: string): boolean {
    const previous = this.#stamp.date;
    this.#stamp = splitStamp(text);
    let fits = false;
    for (const reading of this.#readings) {
      // Long and intraday tables repeat a date for many rows.
      if (this.#stamp.date !== previous) reading.next = reading.format.parse(this.#stamp.date);
      fits ||= !Number.isNaN(reading.next);
    }
    return fits;
  }

  accept(): void {
    if (this.#readings.length > 1) {
      this.#readings = this.#readings.filter(({ next }) => !Number.isNaN(next));
      const differ = this.#readings.some(({ next }) => next !== this.#readings[0].next);
      if (differ && this.#contested.length < MOST_CONTESTED)
        this.#contested.push({ row: this.#length, text: this.#stamp.date });
    }
    for (const { times, next } of this.#readings) times.push(next + this.#stamp.clock);
    if (this.#stamp.offset !== 0) this.#offsets ??= new Column();
    while (this.#offsets && this.#offsets.length < this.#length) this.#offsets.push(0);
    this.#offsets?.push(this.#stamp.offset);
    this.#length++;
  }

  /** Why a text does not fit. */
  misfit(text: string): string | Phrase {
    if (text === "") return "the row has numbers but no date. Give the date, or remove the row.";
    const { date } = splitStamp(text);
    if (!this.#order && date.length === 6 && SIX_DIGITS.some(({ parse }) => !Number.isNaN(parse(date))))
      return phrase`${quote(text)} is not a date as it stands. ${SIX_DIGIT_ADVICE}`;
    if (this.#length === 0) {
      const given = this.#order ? phrase` in the order of ${mention("dateOrder", this.#order)}` : "";
      return phrase`${quote(text)} is not a date${given}. Write dates as 2024-01-31.`;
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
    const row = best.format.unit === "day" ? firstSwappedRow(best.times) : -1;
    if (row >= 0) {
      const cause = `day and month seem to have been swapped in ${formatDate(best.times.at(row), "day")} and wherever else the day is 12 or less, as a spreadsheet does that expects the other order. Export the dates again, as 2024-01-31.`;
      return { ...settled, flaw: { row, code: "ambiguous-date", cause } };
    }
    if (!(best.format.twoDigitYear && span(best.times) > 95 * 365 * DAY)) return settled;
    const cause = `the years have two digits and lie on both sides of ${PIVOT_YEAR}, so their centuries are unknown. Write them with four digits.`;
    return { ...settled, flaw: { row: 0, code: "ambiguous-date", cause } };
  }

  /** The readings that nothing speaks against, with the most evenly spaced first. */
  #plausibleReadings(): Reading[] {
    let readings = this.#readings;
    // Only the order of day, month and year can be in doubt: 202401311600 is no Unix time.
    const [contested] = this.#contested;
    if (readings.length === 1 || !contested || !readings[0].format.order) return readings.slice(0, 1);
    // Nobody who writes dates with points puts the month first.
    if (contested.text.includes(".") && readings.some(({ format }) => format.order === "dmy")) {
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
    const left = unbeaten.length > 0 ? unbeaten : readings;
    return left
      .filter((reading) => !left.some((other) => !yearFirst(other) && isSteadier(other.times, reading.times)))
      .toSorted((a, b) => longestStep(a.times) - longestStep(b.times));
  }

  #ambiguity(one: Reading, other: Reading): Flaw {
    const { row, text } =
      this.#contested.find(({ row }) => one.times.at(row) !== other.times.at(row)) ?? this.#contested[0];
    const [first, second] = [one, other].map(
      ({ times, format }) =>
        phrase`${formatDate(times.at(row), "day")} (${mention("dateOrder", format.order)})`,
    );
    return {
      row,
      code: "ambiguous-date",
      cause: phrase`${quote(text)} could be ${first} or ${second}. Say which with that option.`,
    };
  }
}
