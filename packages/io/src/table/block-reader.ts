import { type Diagnostic, type InputError, inputError, phrase } from "@riskbudget/core";
import { type Cell, isMissing } from "../cells/cell.ts";
import { DateColumn, type SettledDates } from "../columns/date-column.ts";
import { LineIndex } from "../columns/line-index.ts";
import { type Grid, place, type Row } from "../formats/grid.ts";
import type { Block } from "../layout/blocks.ts";
import type { Layout } from "../layout/layout.ts";
import { dateText } from "../layout/roles.ts";
import type { ReadOptions } from "../options.ts";
import { type Collected, collect } from "./collected.ts";
import { LongAssets } from "./long-assets.ts";

/** Collects the rows of the columns that share their dates. */
export class BlockReader {
  readonly block: Block;
  readonly dates: DateColumn | undefined;
  readonly lines: LineIndex = new LineIndex();
  assets: readonly Collected[];
  /** Whether the row last offered has a date here. */
  fitting = false;
  readonly #grid: Grid;
  readonly #layout: Layout;
  readonly #long: LongAssets | undefined;

  constructor(grid: Grid, layout: Layout, block: Block, options: ReadOptions) {
    this.block = block;
    this.dates = block.key && new DateColumn(options.dateOrder, block.key.unixUnit);
    this.assets = layout.long ? [] : block.assets.map((asset) => collect(asset, options));
    this.#grid = grid;
    this.#layout = layout;
    this.#long = layout.long && new LongAssets(grid, layout.long, block, layout.headings, options);
  }

  dateText(cells: readonly Cell[]): string {
    return this.block.key ? dateText(this.block.key, cells) : "";
  }

  offer(cells: readonly Cell[]): void {
    this.fitting = this.dates?.fits(this.dateText(cells)) ?? true;
  }

  /** Adds the row last offered. With a date column per asset, some blocks have ended before others. */
  take(row: Row): void {
    const { cells } = row;
    if (!this.fitting) {
      if (isMissing(this.dateText(cells)) && this.assets.every(({ column }) => isMissing(cells[column])))
        return;
      throw this.misfit(row);
    }
    this.dates?.accept();
    if (this.#long) this.#long.take(row, this.lines.length);
    else for (const { numbers, column } of this.assets) numbers.push(cells[column]);
    this.lines.push(row.line);
  }

  placeOfDate(line: number): string {
    const column = this.block.key?.column;
    return place(this.#grid, line, column, this.#layout.headings?.[column ?? -1]);
  }

  misfit({ line, cells }: Row): InputError {
    const cause = this.dates?.misfit(this.dateText(cells)) ?? "";
    return inputError("invalid-date", phrase`${this.placeOfDate(line)}: ${cause}`);
  }

  /** Ends the block. Only then are a long table's assets known. */
  settle(): { dates: SettledDates | undefined; warnings: Diagnostic[] } {
    const dates = this.lines.length > 0 ? this.dates?.settle() : undefined;
    const long = this.#long?.settle((row) => dates?.times.at(row) ?? row);
    if (long) this.assets = long.assets;
    return { dates, warnings: long?.warnings ?? [] };
  }
}
