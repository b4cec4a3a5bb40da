import { InputError, quote } from "@riskbudget/core";
import { filledLength, isBlank, textOf } from "../cells/cell.ts";
import { isNumber } from "../cells/number.ts";
import { type Grid, type PlainLines, place, type Row, splitLine } from "../formats/grid.ts";
import { detectLayout, type Layout } from "../layout/layout.ts";
import { checkShape, checkValues, MAX_IDLE_LINES, tooLarge } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { counted } from "../words.ts";
import { BlockReader } from "./block-reader.ts";
import { finishTable } from "./finish.ts";
import { Margins } from "./margins.ts";
import { PlainLane } from "./plain-lane.ts";
import type { Table } from "./series.ts";

/** The layout is told from so many rows with numbers, or from fewer if they are very wide. */
const SAMPLE_ROWS = 120;
const SAMPLE_CELLS = 50_000;
const LEAST_SAMPLE_ROWS = 12;
/** The search for a table ends here. */
const MOST_HEAD_CELLS = 1_000_000;

/** Hands each row below the header to the blocks, or to the margins if it is not data. */
class BodyReader {
  readonly layout: Layout;
  readonly blocks: readonly BlockReader[];
  readonly margins: Margins;
  rows = 0;
  lastLine: number;
  readonly #grid: Grid;
  readonly #lane: PlainLane | undefined;

  constructor(grid: Grid, head: readonly Row[], options: ReadOptions) {
    this.#grid = grid;
    this.layout = detectLayout(grid, head, options);
    this.blocks = this.layout.blocks.map((block) => new BlockReader(grid, this.layout, block, options));
    this.margins = new Margins(grid, this.layout);
    this.#lane = PlainLane.open(this.layout, this.blocks);
    this.lastLine = this.layout.firstLine;
    for (const row of head) if (row.line >= this.layout.firstLine) this.push(row);
  }

  push(row: Row): void {
    if (this.margins.ended) return;
    if (row.afterBlank) this.margins.blank();
    if (!this.#isData(row) || !this.margins.resume()) return;
    this.#checkWidth(row);
    for (const block of this.blocks) block.take(row);
    this.rows++;
    this.lastLine = row.line;
  }

  /** Takes a line without splitting it, if it is ordinary and follows a row of data. */
  pushPlain(lines: PlainLines, start: number, end: number, line: number): boolean {
    if (line !== this.lastLine + 1 || this.rows === 0 || !this.#lane?.take(lines, start, end, line))
      return false;
    if (this.#lane.overflowed) this.#checkWidth(splitLine(lines, start, end, line));
    this.rows++;
    this.lastLine = line;
    return true;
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

  #checkWidth({ line, cells }: Row): void {
    const width = this.layout.roles.length;
    if (cells.length <= width || filledLength(cells) <= width) return;
    const column = cells.findIndex((cell, i) => i >= width && !isBlank(cell));
    throw new InputError(
      "ragged-rows",
      `${place(this.#grid, line, column)}: the row has ${filledLength(cells)} cells, but the table has ${width} columns. Remove ${quote(textOf(cells[column]))}, or put quotes round a cell that holds the delimiter.`,
    );
  }
}

/** Holds back a file's first rows until they show the layout, and from then on passes rows to the body. */
class GridReader {
  readonly #grid: Grid;
  readonly #options: ReadOptions;
  readonly #head: Row[] = [];
  #headCells = 0;
  #numberRows = 0;
  #checkedRows = 0;
  #afterBlank = false;
  #body: BodyReader | undefined;

  constructor(grid: Grid, options: ReadOptions) {
    this.#grid = grid;
    this.#options = options;
  }

  push(batch: readonly Row[] | PlainLines): void {
    // What follows the first table is still read through, since a packed file's checksum comes last.
    if (this.#body?.margins.ended) return;
    if ("text" in batch) this.#pushLines(batch);
    else for (const row of batch) this.#pushRow(row);
    if (this.#body) this.#checkSize(this.#body);
  }

  #checkSize({ rows, layout, blocks }: BodyReader): void {
    checkShape(this.#grid.title, rows, layout.roles.length);
    // Asking for the free memory takes a while.
    if (rows < 1.05 * this.#checkedRows) return;
    this.#checkedRows = rows;
    const kept =
      layout.symbol === undefined ? blocks.reduce((sum, { assets }) => sum + assets.length + 1, 0) : 3;
    checkValues(this.#grid.title, rows * kept, !this.#options.assets);
  }

  body(): BodyReader {
    this.#body ??= new BodyReader(this.#grid, this.#head, this.#options);
    return this.#body;
  }

  #pushLines(lines: PlainLines): void {
    const { text } = lines;
    for (let start = 0, line = lines.firstLine; start < text.length; line++) {
      const end = text.indexOf("\n", start);
      if (!this.#body?.pushPlain(lines, start, end, line)) this.#pushRow(splitLine(lines, start, end, line));
      start = end + 1;
    }
  }

  #pushRow(given: Row): void {
    if (given.line - (this.#body?.lastLine ?? 0) > MAX_IDLE_LINES) {
      throw tooLarge(
        this.#grid.title,
        `has more than ${counted(MAX_IDLE_LINES)} lines in a row without data`,
      );
    }
    const afterBlank = this.#afterBlank;
    // Line 0 holds a typed format's column names, which may be empty.
    this.#afterBlank = given.line > 0 && given.cells.every(isBlank);
    if (this.#afterBlank) return;
    const row = afterBlank ? { ...given, afterBlank } : given;
    if (this.#body) this.#body.push(row);
    else {
      checkShape(this.#grid.title, 0, row.cells.length);
      this.#head.push(row);
      this.#headCells += row.cells.length;
      if (row.cells.some(isNumber)) this.#numberRows++;
      const wanted = this.#headCells > SAMPLE_CELLS ? LEAST_SAMPLE_ROWS : SAMPLE_ROWS;
      if (this.#numberRows >= wanted || this.#headCells > MOST_HEAD_CELLS) this.body();
    }
  }
}

/** Reads the first table of a grid, in one pass. */
export async function readGrid(name: string, grid: Grid, options: ReadOptions): Promise<Table> {
  const reader = new GridReader(grid, options);
  for await (const batch of grid.batches) reader.push(batch);
  const { layout, blocks, rows, margins } = reader.body();
  return finishTable({ name, grid, layout, blocks, rows, warnings: margins.warnings() }, options);
}
