import { InputError, quote } from "@riskbudget/core";
import { isBlank, textOf } from "../cells/cell.ts";
import { type Grid, place, type Row } from "../formats/grid.ts";
import { detectLayout, filledLength, type Layout } from "../layout/layout.ts";
import { checkShape, MAX_IDLE_LINES, tooLarge } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { counted } from "../words.ts";
import { BlockReader } from "./block-reader.ts";
import { finishTable } from "./finish.ts";
import { Margins } from "./margins.ts";
import type { Table } from "./series.ts";

/** The layout is told from so many rows, or from fewer if they are very wide. */
const SAMPLE_ROWS = 300;
const SAMPLE_CELLS = 100_000;
const LEAST_SAMPLE_ROWS = 12;

/** Hands each row below the header to the blocks, or to the margins if it is not data. */
class BodyReader {
  readonly layout: Layout;
  readonly blocks: readonly BlockReader[];
  readonly margins: Margins;
  rows = 0;
  lastLine: number;
  readonly #grid: Grid;

  constructor(grid: Grid, head: readonly Row[], options: ReadOptions) {
    this.#grid = grid;
    this.layout = detectLayout(grid, head, options);
    this.blocks = this.layout.blocks.map((block) => new BlockReader(grid, this.layout, block, options));
    this.margins = new Margins(grid, this.layout);
    this.lastLine = this.layout.firstLine;
    for (const row of head) if (row.line >= this.layout.firstLine) this.push(row);
  }

  push(row: Row): void {
    if (this.margins.ended) return;
    if (row.afterBlank) this.margins.blank();
    if (!this.#isData(row) || !this.margins.resume()) return;
    const width = this.layout.roles.length;
    if (row.cells.length > width && filledLength(row.cells) > width) throw this.#ragged(row, width);
    for (const block of this.blocks) block.take(row);
    this.rows++;
    this.lastLine = row.line;
  }

  #isData(row: Row): boolean {
    for (const block of this.blocks) block.offer(row.cells);
    const [first] = this.blocks;
    if (first.dates ? this.blocks.some(({ fitting }) => fitting) : this.margins.isScenario(row)) return true;
    if (first.dates && (this.#grid.named || this.rows === 0)) throw first.misfit(row);
    this.margins.stray(
      row,
      first.dates && { text: first.dateText(row.cells), error: () => first.misfit(row) },
    );
    return false;
  }

  #ragged({ line, cells }: Row, width: number): InputError {
    const column = cells.findIndex((cell, i) => i >= width && !isBlank(cell));
    return new InputError(
      "ragged-row",
      `${place(this.#grid, line, column)}: the row has ${filledLength(cells)} cells, but the table has ${width} columns. Remove ${quote(textOf(cells[column]))}, or put quotes round a cell that holds the delimiter.`,
    );
  }
}

/** Reads the first table of a grid, in one pass. */
export async function readGrid(name: string, grid: Grid, options: ReadOptions): Promise<Table> {
  const head: Row[] = [];
  let headCells = 0;
  let reader: BodyReader | undefined;
  let afterBlank = false;
  for await (const batch of grid.batches) {
    // What follows the first table is still read through, since a packed file's checksum comes last.
    if (reader?.margins.ended) continue;
    for (const given of batch) {
      if (given.line > 0 && given.cells.every(isBlank)) {
        afterBlank = true;
        continue;
      }
      const row = afterBlank ? { ...given, afterBlank } : given;
      afterBlank = false;
      if (reader) reader.push(row);
      else {
        checkShape(grid.title, 0, row.cells.length);
        head.push(row);
        headCells += row.cells.length;
        const enough = head.length >= (headCells > SAMPLE_CELLS ? LEAST_SAMPLE_ROWS : SAMPLE_ROWS);
        if (enough) reader = new BodyReader(grid, head, options);
      }
    }
    if ((batch.at(-1)?.line ?? 0) - (reader?.lastLine ?? 0) > MAX_IDLE_LINES) {
      throw tooLarge(grid.title, `has more than ${counted(MAX_IDLE_LINES)} lines in a row without data`);
    }
    if (reader) checkShape(grid.title, reader.rows, reader.layout.roles.length);
  }
  reader ??= new BodyReader(grid, head, options);
  const { layout, blocks, rows, margins } = reader;
  return finishTable({ name, grid, layout, blocks, rows, warnings: margins.warnings() }, options);
}
