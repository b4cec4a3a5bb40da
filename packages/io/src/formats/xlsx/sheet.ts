import { DAY } from "../../cells/calendar.ts";
import { type Cell, toCell } from "../../cells/cell.ts";
import { checkCells } from "../../limits.ts";
import { cellText, type Workbook } from "./workbook.ts";
import type { Attributes, XmlListener } from "./xml.ts";

/** The days from each epoch of serial dates to 1970. */
const DAYS_FROM_1900 = 25_569;
const DAYS_FROM_1904 = 24_107;
/** An empty row takes as much memory as so many cells. */
const CELLS_PER_ROW = 8;

/** The column of a reference such as "AB12", from 1. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    column = 26 * column + (reference.charCodeAt(at) & 31);
  return column;
}

/** Collects a sheet's cells. A row or a cell that does not state its place follows the one before. */
export class SheetReader implements XmlListener {
  /** From the first row and column. Each ends at its last value. */
  readonly rows: Cell[][] = [];
  width = 0;
  readonly #file: string;
  readonly #book: Workbook;
  readonly #percent: (fraction: number) => Cell;
  #row = 0;
  #column = 0;
  #cell: Attributes | undefined;
  #text = "";
  #taking = false;
  #phonetic = false;
  #checked = 0;

  /** `percent` makes the cell for a number that is shown in percent. */
  constructor(file: string, book: Workbook, percent: (fraction: number) => Cell) {
    this.#file = file;
    this.#book = book;
    this.#percent = percent;
  }

  open(tag: string, attributes: () => Attributes): void {
    if (tag === "c") {
      this.#cell = attributes();
      const { r } = this.#cell;
      this.#column = r ? columnOf(r) : this.#column + 1;
      if (r) this.#row = Number(r.slice(r.search(/\d/)));
      this.#text = "";
    } else if (tag === "row") {
      this.#row = Number(attributes().r ?? this.#row + 1);
      this.#column = 0;
    } else if (tag === "rPh") this.#phonetic = true;
    else if (this.#cell) this.#taking = !this.#phonetic && tag === (this.#cell.t === "inlineStr" ? "t" : "v");
  }

  text(text: string): void {
    if (this.#taking) this.#text += text;
  }

  close(tag: string): void {
    this.#taking = false;
    if (tag === "rPh") this.#phonetic = false;
    if (tag !== "c" || !this.#cell) return;
    const value = this.#text === "" ? "" : this.#valueOf(this.#cell, this.#text);
    if (value !== "") this.#put(value);
    this.#cell = undefined;
  }

  #valueOf({ t: type = "n", s: style }: Attributes, text: string): Cell {
    if (type === "b") return String(text === "1" || text === "true");
    // Errors such as #DIV/0! and ISO dates are text too.
    if (type !== "n" && type !== "s") return cellText(text);
    const value = text.trim() === "" ? "" : Number(text);
    if (value === "") return value;
    if (type === "s") {
      if (value in this.#book.strings) return this.#book.strings[value];
      throw new Error(`a text in row ${this.#row} is missing`);
    }
    if (Number.isNaN(value)) return text;
    const kind = style === undefined ? "plain" : (this.#book.kinds[Number(style)] ?? "plain");
    if (kind === "plain") return value;
    if (kind === "percent") return this.#percent(value);
    if (kind === "time" && value >= 0 && value < 1)
      return new Date(Math.round(value * DAY)).toISOString().slice(11, 23).replace(".000", "");
    return toCell(
      new Date(Math.round((value - (this.#book.from1904 ? DAYS_FROM_1904 : DAYS_FROM_1900)) * DAY)),
    );
  }

  #put(value: Cell): void {
    const { rows } = this;
    const [row, column] = [this.#row, this.#column];
    if (!(row >= Math.max(1, rows.length)) || column <= (rows[row - 1]?.length ?? 0))
      throw new Error(`a cell in row ${row} is out of order`);
    this.width = Math.max(this.width, column);
    const extent = row * (this.width + CELLS_PER_ROW);
    if (extent > this.#checked) {
      checkCells(this.#file, extent);
      this.#checked = 1.02 * extent;
    }
    while (rows.length < row) rows.push([]);
    const cells = rows[row - 1];
    while (cells.length < column - 1) cells.push("");
    cells.push(value);
  }
}
