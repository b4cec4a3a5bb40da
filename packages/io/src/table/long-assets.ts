import { type Diagnostic, InputError, joinWords, quote, warning } from "@riskbudget/core";
import { type Cell, nameOf } from "../cells/cell.ts";
import { Column } from "../columns/column.ts";
import { type Grid, place, type Row } from "../formats/grid.ts";
import type { Block } from "../layout/blocks.ts";
import { findField, noField } from "../layout/fields.ts";
import type { LongColumns } from "../layout/long.ts";
import { dateText } from "../layout/roles.ts";
import { checkShape } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { type Collected, collect } from "./collected.ts";

/** The rows of one symbol. */
interface Group {
  /** By the text in the column of fields, or under "" if there is none. */
  readonly fields: Map<string, Collected>;
  /** The rows last added to, which spares most rows a search. */
  current?: Collected;
  /** Each ticker that the symbol has had, with the block's first row under it. */
  readonly tickers: Map<string, number>;
  lastTicker?: Cell;
}

/** Sorts the rows of a long table by asset and field. Which field to take is known only once all have been seen. */
export class LongAssets {
  readonly #groups = new Map<string, Group>();
  #count = 0;
  readonly #grid: Grid;
  readonly #long: LongColumns;
  readonly #block: Block;
  readonly #headings: readonly string[] | undefined;
  readonly #options: ReadOptions;

  constructor(
    grid: Grid,
    long: LongColumns,
    block: Block,
    headings: readonly string[] | undefined,
    options: ReadOptions,
  ) {
    this.#grid = grid;
    this.#long = long;
    this.#block = block;
    this.#headings = headings;
    this.#options = options;
  }

  /** Adds the block's row number `index`. */
  take(row: Row, index: number): void {
    const { cells } = row;
    const { field, ticker } = this.#long;
    const group = this.#groupOf(row);
    if (field !== undefined) group.current = this.#fieldOf(group, nameOf(cells[field]));
    group.current ??= this.#fieldOf(group, "");
    const { numbers, column, members } = group.current;
    numbers.push(cells[column]);
    members?.push(index);
    if (ticker === undefined || cells[ticker] === group.lastTicker) return;
    group.lastTicker = cells[ticker];
    if (nameOf(cells[ticker]) !== "") group.tickers.set(nameOf(cells[ticker]), index);
  }

  /** An asset for each symbol. `timeAt` gives the time of a row of the block. */
  settle(timeAt: (index: number) => number): { assets: Collected[]; warnings: Diagnostic[] } {
    const groups = [...this.#groups].map(([symbol, { fields, tickers }]) => {
      const [latest = symbol, ...former] = [...tickers]
        .sort((a, b) => timeAt(b[1]) - timeAt(a[1]))
        .map(([name]) => name);
      return { symbol, fields, latest, former };
    });
    const uses = new Map<string, number>();
    for (const { latest } of groups) uses.set(latest, (uses.get(latest) ?? 0) + 1);
    // A column that never has two texts for one asset only describes it, unless it says that some hold no prices.
    const hasChoice =
      this.#long.wanted !== undefined ||
      groups.some(({ fields }) => fields.size > 1) ||
      new Set(groups.map(({ fields }) => findField([...fields.keys()], { input: this.#options.input }) < 0))
        .size > 1;
    const assets = groups.map(({ symbol, fields, latest }): Collected => {
      const asset =
        this.#long.symbol === undefined
          ? undefined
          : uses.get(latest) === 1
            ? latest
            : `${latest} (${symbol})`;
      return { ...(hasChoice ? this.#choose(fields, asset) : [...fields.values()][0]), asset };
    });
    const renamed = groups.flatMap(({ former }, i) =>
      former.length > 0 ? [{ name: assets[i].asset ?? "", former }] : [],
    );
    if (renamed.length === 0) return { assets, warnings: [] };
    const changes = joinWords(
      renamed.map(({ name, former }) => `${quote(name)} was ${quote(former[0])}`),
      3,
    );
    const text = `${this.#grid.title}: each asset goes by its latest ticker. ${changes}.`;
    return {
      assets,
      warnings: [warning("ticker-changed", text, { assets: renamed.map(({ name }) => name) })],
    };
  }

  #choose(fields: ReadonlyMap<string, Collected>, asset: string | undefined): Collected {
    const [names, all] = [[...fields.keys()], [...fields.values()]];
    const options = { ...this.#options, column: this.#long.wanted };
    const { title } = this.#grid;
    const where = asset === undefined ? title : `${title}: the asset ${quote(asset)}`;
    const found = findField(names, options);
    if (found >= 0) return all[found];
    return { ...all[0], fault: Object.assign(noField(names, options, where), asset && { assets: [asset] }) };
  }

  #fieldOf({ fields }: Group, name: string): Collected {
    const known = fields.get(name);
    if (known) return known;
    checkShape(this.#grid.title, 0, ++this.#count);
    const [values] = this.#block.assets;
    const collected = {
      ...collect({ ...values, field: name || values.field }, this.#options),
      members: new Column(),
    };
    fields.set(name, collected);
    return collected;
  }

  #groupOf({ line, cells }: Row): Group {
    const { symbol: column } = this.#long;
    const written = column === undefined ? "" : cells[column];
    // Most symbols are written as they are named, and need no tidying.
    const plain = typeof written === "string" && !written.startsWith("'") && this.#groups.get(written);
    if (plain) return plain;
    const symbol = nameOf(written);
    if (symbol === "" && column !== undefined) {
      const date = this.#block.key ? dateText(this.#block.key, cells) : "";
      throw new InputError(
        "no-symbol",
        `${place(this.#grid, line, column, this.#headings?.[column])}: the row of ${quote(date)} names no asset. Give its symbol.`,
      );
    }
    const group = this.#groups.get(symbol) ?? { fields: new Map(), tickers: new Map() };
    this.#groups.set(symbol, group);
    return group;
  }
}
