import { NumberReader } from "../cells/number.ts";
import type { NumberColumn } from "../columns/number-column.ts";
import { cellAt, endOfCell, type PlainLines, QUOTE } from "../formats/grid.ts";
import type { Layout } from "../layout/layout.ts";
import type { BlockReader } from "./block-reader.ts";

/**
 * The fast way through a wide table's ordinary lines: numbers are read where they stand in the text, with no string
 * or array made for them. It gives what `BlockReader.take` would, and leaves every other line to that.
 */
export class PlainLane {
  /** Whether the line last taken has more cells than the table has columns. */
  overflowed = false;
  readonly #block: BlockReader;
  readonly #byColumn: readonly (NumberColumn | undefined)[];
  readonly #reader = new NumberReader();

  /** Undefined unless a line's first cell shows that it is data, as a date or a number does. */
  static open({ long, roles }: Layout, [block, ...others]: readonly BlockReader[]): PlainLane | undefined {
    const { key } = block.block;
    const firstCellTells = key
      ? key.column === 0 && key.clock === undefined && key.month === undefined
      : roles[0] === "number" || roles[0] === "index";
    return firstCellTells && !long && others.length === 0 ? new PlainLane(block, roles.length) : undefined;
  }

  private constructor(block: BlockReader, width: number) {
    const byColumn = new Map(block.assets.map(({ column, numbers }) => [column, numbers]));
    this.#block = block;
    this.#byColumn = Array.from({ length: width }, (_, column) => byColumn.get(column));
  }

  /** Takes the line from `start` to `end` if it is surely data. */
  take({ text, delimiter }: PlainLines, start: number, end: number, line: number): boolean {
    const stop = delimiter.charCodeAt(0);
    const reader = this.#reader;
    const { dates } = this.#block;
    let at = start;
    let column = 0;
    if (dates) {
      const cellEnd = endOfCell(text, start, end, stop);
      if (!dates.fits(cellAt(text, start, cellEnd).trim())) return false;
      dates.accept();
      at = cellEnd + 1;
      column = 1;
    }
    for (; column < this.#byColumn.length; column++) {
      const numbers = this.#byColumn[column];
      if (at > end) {
        numbers?.push(undefined);
        continue;
      }
      const quoted = text.charCodeAt(at) === QUOTE;
      let cellEnd = quoted ? reader.scan(text, at + 1, end, QUOTE) : reader.scan(text, at, end, stop);
      const plain = cellEnd >= 0;
      if (quoted) cellEnd++;
      if (!plain && column === 0) return false;
      if (!plain) cellEnd = endOfCell(text, at, end, stop);
      if (numbers && !(plain && numbers.pushPlain(reader))) numbers.push(cellAt(text, at, cellEnd));
      at = cellEnd + 1;
    }
    this.overflowed = at < end;
    this.#block.lines.push(line);
    return true;
  }
}
