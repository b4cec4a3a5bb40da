import { InputError, quote } from "@riskbudget/core";
import { filledLength, isBlank, textOf } from "../cells/cell.ts";
import { isNumber } from "../cells/number.ts";
import { type Grid, type PlainLines, place, type Row, splitLine } from "../formats/grid.ts";
import { detectLayout, type Layout } from "../layout/layout.ts";
import { SeparatorSearch } from "../layout/separators.ts";
import { type Survey, surveyTable } from "../layout/survey.ts";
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

  constructor(grid: Grid, layout: Layout, head: readonly Row[], options: ReadOptions) {
    this.#grid = grid;
    this.layout = layout;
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
  #survey: Survey | undefined;
  /** Set while the rows after the head are searched for a second asset, and held back. */
  #search: SeparatorSearch | undefined;
  readonly #held: (readonly Row[] | PlainLines)[] = [];
  #body: BodyReader | undefined;

  constructor(grid: Grid, options: ReadOptions) {
    this.#grid = grid;
    this.#options = options;
  }

  push(batch: readonly Row[] | PlainLines): void {
    // What follows the first table is still read through, since a packed file's checksum comes last.
    if (this.#body?.margins.ended) return;
    if (this.#search) {
      this.#held.push(batch);
      this.#search.scan(batch);
      if (this.#search.done) this.body();
    } else if ("text" in batch) this.#pushLines(batch);
    else this.#pushRows(batch);
    if (this.#body) this.#checkSize(this.#body);
  }

  #checkSize({ rows, layout, blocks }: BodyReader): void {
    checkShape(this.#grid.title, rows, layout.roles.length);
    // Asking for the free memory takes a while.
    if (rows < 1.05 * this.#checkedRows) return;
    this.#checkedRows = rows;
    const kept = layout.long ? 3 : blocks.reduce((sum, { assets }) => sum + assets.length + 1, 0);
    checkValues(this.#grid.title, rows * kept, !this.#options.assets);
  }

  /** Settles the layout, if that is still open, and reads what was held back. */
  body(): BodyReader {
    if (this.#body) return this.#body;
    const survey = this.#survey ?? this.#takeSurvey();
    const layout = detectLayout(this.#grid, survey, this.#search?.found ?? [], this.#options);
    this.#search = undefined;
    this.#body = new BodyReader(this.#grid, layout, this.#head, this.#options);
    for (const batch of this.#held.splice(0)) this.push(batch);
    return this.#body;
  }

  #takeSurvey(): Survey {
    this.#survey = surveyTable(this.#grid, this.#head, this.#options);
    this.#search = SeparatorSearch.open(this.#survey, this.#options);
    return this.#survey;
  }

  #pushRows(rows: readonly Row[]): void {
    let taken = 0;
    while (taken < rows.length && !this.#search) this.#pushRow(rows[taken++]);
    if (taken < rows.length) this.push(rows.slice(taken));
  }

  #pushLines(lines: PlainLines): void {
    const { text } = lines;
    let [start, line] = [0, lines.firstLine];
    for (; start < text.length && !this.#search; line++) {
      const end = text.indexOf("\n", start);
      if (!this.#body?.pushPlain(lines, start, end, line)) this.#pushRow(splitLine(lines, start, end, line));
      start = end + 1;
    }
    if (start < text.length) this.push({ ...lines, text: text.slice(start), firstLine: line });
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
      if (this.#numberRows < wanted && this.#headCells <= MOST_HEAD_CELLS) return;
      this.#takeSurvey();
      if (this.#search?.done ?? true) this.body();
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
