import { mention, type Phrase, phrase, quote } from "@riskbudget/core";
import { type Cell, isDash, isMissing } from "../cells/cell.ts";
import { COMMA, NO_MARK, NumberReader, POINT } from "../cells/number.ts";
import { holdsPrices, type InputKind, type ReadOptions } from "../options.ts";
import { Column } from "./column.ts";

/** What is wrong with a cell. It is raised only if the cell's asset is chosen. */
export interface Flaw {
  readonly row: number;
  readonly code: string;
  readonly cause: string | Phrase;
}

/** What percent returns hold for "no value" in the academic data libraries. */
export const isSentinel = (value: number): boolean => value === -99.99 || value === -999;
const markName = (mark: number): string => (mark === COMMA ? "comma" : "point");

const reader = new NumberReader();

/**
 * The numbers of one asset, with NaN where one is missing. The decimal mark is decided for the whole column: cells
 * such as 1,234 wait until some other cell, or `settle`, says what they mean.
 */
export class NumberColumn {
  readonly values: Column = new Column();
  /** How many cells hold a number. */
  count = 0;
  /** A number with the sign of the least one. */
  least: number = Number.POSITIVE_INFINITY;
  mark: number;
  flaw: Flaw | undefined;
  /** The first text that is no number. */
  stray: string | undefined;
  /** The first NaN, or the first row that ends before this column. */
  unintendedGap: Flaw | undefined;
  /** Whether the numbers carry percent signs. `values` holds them as written. */
  percent = false;

  readonly #kind: InputKind | undefined;
  readonly #prices: boolean;
  readonly #letterCodes: boolean;
  /** The cell that settled the decimal mark, unless an option did. */
  #markSource: string | undefined;
  #unit: string | undefined;
  /** The mark of each row's doubtful cell, or NO_MARK, until the column's own is known. */
  #doubts: Uint8Array | undefined;
  #firstDoubt: { row: number; text: string } | undefined;

  /** With `letterCodes`, a lone capital letter is a missing value. */
  constructor(options: ReadOptions, letterCodes = false) {
    this.#letterCodes = letterCodes;
    this.#kind = options.input;
    this.#prices = holdsPrices(options);
    this.mark = options.decimal === undefined ? NO_MARK : options.decimal === "comma" ? COMMA : POINT;
  }

  push(cell: Cell | undefined): void {
    if (typeof cell === "string" && reader.read(cell)) {
      if (reader.unit !== this.#unit) this.#checkUnit(cell);
      this.#pushNumber(
        reader.mark === this.mark || reader.mark === NO_MARK ? reader.value : this.#reconcile(cell),
      );
    } else if (typeof cell === "number" && Number.isFinite(cell)) {
      if (this.#unit !== "" && cell !== 0) this.#changeUnit("", String(cell));
      this.#pushNumber(cell);
    } else this.#pushHole(cell === undefined ? cell : String(cell).trim());
  }

  /** Adds a plain number that a reader has just scanned, unless it needs the closer look of `push`. */
  pushPlain({ value, mark, doubtful }: NumberReader): boolean {
    if (this.#unit !== "") return false;
    if (mark !== this.mark && mark !== NO_MARK) {
      if (!doubtful || !this.#firstDoubt || this.mark !== NO_MARK) return false;
      this.#doubt(mark);
    }
    this.#pushNumber(value);
    return true;
  }

  /** Changes a row of a settled column. NaN blanks it. */
  replace(row: number, value: number): void {
    this.count += Number(Number.isNaN(this.values.at(row))) - Number(Number.isNaN(value));
    this.values.set(row, value);
  }

  /** Ends the column. `mark` is the decimal mark of the rest of the file, if that shows one. */
  settle(mark: number): void {
    if (!this.#doubts || !this.#firstDoubt) return;
    if (mark !== NO_MARK) return void this.#decide(mark);
    // Prices that are all a thousand times too small give the same returns.
    const { row, text } = this.#firstDoubt;
    const doubts = this.#doubts;
    if (this.#prices && doubts.reduce((sum, own) => sum + (own === doubts[row] ? 1 : 0), 0) === this.count)
      return;
    const value = this.values.at(row);
    this.flaw ??= {
      row,
      code: "ambiguous-number",
      cause: phrase`${quote(text)} could be ${value} or ${Math.round(value * 1000)}. Say which mark is decimal with ${mention("decimal", "point")} or ${mention("decimal", "comma")}.`,
    };
  }

  #pushNumber(value: number): void {
    const missing = value < -99 && isSentinel(value) && (this.percent || this.#kind === "percent-returns");
    if (!missing) this.count++;
    if (value < this.least) this.least = value;
    this.values.push(missing ? Number.NaN : value);
  }

  #pushHole(text: string | undefined): void {
    const row = this.values.length;
    this.values.push(Number.NaN);
    if (text === undefined) {
      this.unintendedGap ??= { row, code: "ragged-rows", cause: "the row ends before this column." };
    } else if (
      isMissing(text) ||
      (this.#prices && isDash(text)) ||
      (this.#letterCodes && /^\.?[A-Z]$/.test(text))
    ) {
      if (/nan/i.test(text)) this.unintendedGap ??= { row, code: "not-finite", cause: "the value is NaN." };
    } else if (this.stray === undefined) {
      this.stray = text;
      const infinite = /^[+-]?(inf(inity)?|∞|[\d.]+e\+?\d+)$/i.test(text);
      this.flaw ??= {
        row,
        code: infinite ? "not-finite" : "not-a-number",
        cause: `${quote(text)} is not a ${infinite ? "finite " : ""}number. Correct it, or leave the cell empty.`,
      };
    }
  }

  #checkUnit(text: string): void {
    // Zero is the same in every unit, and the marks of a missing value are written without one.
    if (reader.value !== 0) this.#changeUnit(reader.unit, text);
  }

  #changeUnit(unit: string, text: string): void {
    const earlier = this.#unit;
    if (unit === "" && earlier !== undefined && earlier !== "%") return;
    if (unit === "" && this.percent && isSentinel(Number(text))) return;
    this.#unit = unit;
    this.percent ||= unit === "%";
    const harmless = this.#kind === "percent-returns" || (unit !== "%" && earlier !== "%");
    if (earlier === undefined || ((earlier === "" || unit === "") && harmless)) return;
    const sign = (own: string): string => (own === "" ? "no sign" : `the sign ${quote(own)}`);
    this.flaw ??= {
      row: this.values.length,
      code: "mixed-units",
      cause: `${quote(text)} has ${sign(unit)}, but the numbers above have ${sign(earlier)}. Give them all in one unit.`,
    };
  }

  /** The value of a cell whose mark is not, or not yet, the column's decimal mark. */
  #reconcile(text: string): number {
    const { value, mark, doubtful } = reader;
    if (this.mark === NO_MARK) {
      if (doubtful) {
        this.#firstDoubt ??= { row: this.values.length, text: text.trim() };
        this.#doubt(mark);
      } else {
        this.#markSource = `${quote(text.trim())} above`;
        this.#decide(mark);
      }
      return value;
    }
    if (doubtful) return Math.round(value * 1000);
    this.flaw ??= {
      row: this.values.length,
      code: "mixed-decimal-marks",
      cause: phrase`${quote(text.trim())} needs a decimal ${markName(mark)}, but ${this.#markSource ?? mention("decimal", markName(this.mark))} means a decimal ${markName(this.mark)}. Write the whole column one way.`,
    };
    return value;
  }

  #doubt(mark: number): void {
    const row = this.values.length;
    if (!this.#doubts || row >= this.#doubts.length) {
      const grown = new Uint8Array(2 * row + 16);
      if (this.#doubts) grown.set(this.#doubts);
      this.#doubts = grown;
    }
    this.#doubts[row] = mark;
  }

  #decide(mark: number): void {
    this.mark = mark;
    const doubts = this.#doubts ?? [];
    const thousands = mark === POINT ? COMMA : POINT;
    for (let row = 0; row < doubts.length; row++) {
      if (doubts[row] === thousands) this.values.set(row, Math.round(this.values.at(row) * 1000));
    }
    this.#doubts = undefined;
  }
}
