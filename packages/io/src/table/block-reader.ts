import { InputError, inputError, phrase, quote } from "@riskbudget/core";
import { type Cell, isMissing, nameOf } from "../cells/cell.ts";
import { Column } from "../columns/column.ts";
import { DateColumn } from "../columns/date-column.ts";
import { LineIndex } from "../columns/line-index.ts";
import { NumberColumn } from "../columns/number-column.ts";
import { type Grid, place, type Row } from "../formats/grid.ts";
import type { AssetColumn } from "../layout/assets.ts";
import type { Block } from "../layout/blocks.ts";
import type { Layout } from "../layout/layout.ts";
import { dateText } from "../layout/roles.ts";
import { checkShape } from "../limits.ts";
import type { ReadOptions } from "../options.ts";

export interface Collected extends AssetColumn {
  readonly numbers: NumberColumn;
  /** In a long table, the block's rows that belong to this asset. */
  readonly members?: Column;
}

/** Collects the rows of the columns that share their dates. */
export class BlockReader {
  readonly block: Block;
  readonly dates: DateColumn | undefined;
  readonly lines: LineIndex = new LineIndex();
  readonly assets: Collected[];
  /** Whether the row last offered has a date here. */
  fitting = false;
  readonly #grid: Grid;
  readonly #layout: Layout;
  readonly #options: ReadOptions;
  readonly #bySymbol = new Map<string, Collected>();

  constructor(grid: Grid, layout: Layout, block: Block, options: ReadOptions) {
    this.block = block;
    this.dates = block.key && new DateColumn(options.dateOrder);
    this.assets =
      layout.symbol === undefined
        ? block.assets.map((asset) => ({ ...asset, numbers: new NumberColumn(options) }))
        : [];
    this.#grid = grid;
    this.#layout = layout;
    this.#options = options;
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
    if (this.#layout.symbol === undefined)
      for (const { numbers, column } of this.assets) numbers.push(cells[column]);
    else {
      const { numbers, column, members } = this.#assetOf(row, this.#layout.symbol);
      numbers.push(cells[column]);
      members?.push(this.lines.length);
    }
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

  #assetOf({ line, cells }: Row, symbolColumn: number): Collected {
    const written = cells[symbolColumn];
    // Most symbols are written as they are named, and need no tidying.
    const plain = typeof written === "string" && !written.startsWith("'") && this.#bySymbol.get(written);
    if (plain) return plain;
    const symbol = nameOf(written);
    const known = this.#bySymbol.get(symbol);
    if (known) return known;
    if (symbol === "") {
      const where = place(this.#grid, line, symbolColumn, this.#layout.headings?.[symbolColumn]);
      throw new InputError(
        "no-symbol",
        `${where}: the row of ${quote(this.dateText(cells))} names no asset. Give its symbol.`,
      );
    }
    checkShape(this.#grid.title, 0, this.assets.length + 1);
    const asset = {
      ...this.block.assets[0],
      asset: symbol,
      numbers: new NumberColumn(this.#options),
      members: new Column(),
    };
    this.#bySymbol.set(symbol, asset);
    this.assets.push(asset);
    return asset;
  }
}
