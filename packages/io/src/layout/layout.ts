import { InputError, quote } from "@riskbudget/core";
import { type Cell, isBlank, textOf } from "../cells/cell.ts";
import { isDateText } from "../cells/date.ts";
import { COMMA, isNumber, NO_MARK, POINT, provenMark } from "../cells/number.ts";
import { type Grid, place, type Row } from "../formats/grid.ts";
import { checkShape } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { type AssetColumn, findAssets } from "./assets.ts";
import { type Body, findBody } from "./body.ts";
import { chooseField } from "./fields.ts";
import { findHeader, type Header } from "./header.ts";
import { findSymbolColumn } from "./long.ts";
import { type DateKey, findRoles, type Role, type Roles } from "./roles.ts";
import { isDateHeading } from "./vocabulary.ts";

/** Columns that share their dates. */
export interface Block {
  readonly key: DateKey | undefined;
  readonly assets: readonly AssetColumn[];
}

/** How a table is laid out, as its first rows show. */
export interface Layout {
  readonly name: string;
  readonly blocks: readonly Block[];
  /** In a long table, the column that names each row's asset. */
  readonly symbol: number | undefined;
  readonly roles: readonly Role[];
  /** The row of names, if there is one. */
  readonly headings: readonly string[] | undefined;
  readonly firstLine: number;
  /** The decimal marks that the first rows prove, in any column. */
  readonly marks: ReadonlySet<number>;
  readonly warnings: readonly string[];
}

export const filledLength = (cells: readonly Cell[]): number =>
  cells.findLastIndex((cell) => !isBlank(cell)) + 1;

/** R leaves out the heading over its row names, so that the others stand one column too far left. */
function alignHeader(body: Body): Body {
  const { above, sample } = body;
  const header = above.at(-1);
  if (!header || header.cells.some((cell) => isBlank(cell) || isDateHeading(textOf(cell)))) return body;
  const isRowName = (cell: Cell, row: number): boolean => !isNumber(cell) || Number(cell) === row + 1;
  const short = sample.every(
    ({ cells }, row) => filledLength(cells) === header.cells.length + 1 && isRowName(cells[0], row),
  );
  const titleOnly = header.cells.length === 1 && /\s/.test(textOf(header.cells[0]));
  return short && !titleOnly
    ? { sample, above: above.with(-1, { ...header, cells: ["", ...header.cells] }) }
    : body;
}

/** Gives each asset the date column before it, or the one after it where the dates stand on the right. */
function formBlocks(assets: readonly AssetColumn[], { keys, roles }: Roles, sample: readonly Row[]): Block[] {
  if (keys.length <= 1) return [{ key: keys[0], assets }];
  const filled = (column: number): number => sample.filter(({ cells }) => !isBlank(cells[column])).length;
  const onRight =
    roles.indexOf("number") < keys[0].column && roles.lastIndexOf("number") < keys[keys.length - 1].column;
  const blocks: { key: DateKey; assets: AssetColumn[] }[] = [];
  for (const [i, key] of keys.entries()) {
    const adjoins = i > 0 && !roles.slice(keys[i - 1].column, key.column).includes("number");
    // Of two date columns side by side the first is the key, unless it is empty or nearly so.
    if (adjoins && 2 * filled(keys[i - 1].column) > filled(key.column)) continue;
    const beside = key.column + (onRight ? -1 : 1);
    if (i === 0 || roles[beside] !== "number" || 2 * filled(key.column) > filled(beside))
      blocks.push({ key, assets: [] });
  }
  let at = 0;
  for (const asset of assets.toSorted((a, b) => a.column - b.column)) {
    while (at + 1 < blocks.length && blocks[onRight ? at : at + 1].key.column < asset.column) at++;
    blocks[at].assets.push(asset);
  }
  return blocks.filter((block) =>
    block.assets.some(({ column, field }) => field !== undefined || roles[column] === "number"),
  );
}

function longAsset(
  title: string,
  headings: readonly string[] | undefined,
  { roles }: Roles,
  symbol: number,
  options: ReadOptions,
): AssetColumn {
  const columns = [...roles.keys()].filter(
    (column) =>
      column !== symbol && (roles[column] === "number" || (roles[column] === "empty" && headings?.[column])),
  );
  const fields = columns.map((column) => headings?.[column] || `column ${column + 1}`);
  const chosen = chooseField(fields, options, title);
  return { column: columns[chosen], asset: "", field: fields[chosen] };
}

function layoutName(blocks: readonly Block[], symbol: number | undefined): string {
  if (symbol !== undefined) return "long";
  if (blocks.length > 1) return "a date column per asset";
  const { assets } = blocks[0];
  if (!assets.some(({ field }) => field !== undefined)) return "wide";
  return assets.length === 1 ? "one asset" : "wide, with several fields per asset";
}

function refuseTransposed(grid: Grid, { main }: Header, { keys }: Roles): void {
  const dates =
    main?.texts.filter((text) => isDateText(text) || /^(19|20)\d\d[01]\d[0-3]\d$/.test(text)) ?? [];
  if (!main || keys.length > 0 || dates.length < 2 || 2 * dates.length < main.texts.length) return;
  throw new InputError(
    "transposed",
    `${place(grid, main.row.line)}: the dates, such as ${quote(dates[0])}, run across the columns. Transpose the table, so that it has a row per date.`,
  );
}

/** Rows of numbers above the header are not read, which must not pass in silence. */
function skippedNumbers(grid: Grid, { above }: Body, header: Header): string[] {
  const top = header.main?.row.line ?? header.damaged[0]?.line ?? Number.POSITIVE_INFINITY;
  const skipped = above.find(({ line, cells }) => line < top && cells.filter(isNumber).length >= 2);
  return skipped
    ? [`${place(grid, skipped.line)}: numbers above the table were taken as its title, and not read.`]
    : [];
}

function noTable(grid: Grid): InputError {
  return new InputError(
    "no-rows",
    `${grid.title} has no rows of numbers. Give a header, and below it a row per date or scenario.`,
  );
}

/** Works out a table's layout from a file's first rows that are not empty. */
export function detectLayout(grid: Grid, rows: readonly Row[], options: ReadOptions): Layout {
  const found = findBody(grid, rows, options);
  if (found.sample.length === 0) throw noTable(grid);
  const body = grid.named ? found : alignHeader(found);
  const { above, sample } = body;
  const width = [...above.slice(-3), ...sample].reduce((most, { cells }) => Math.max(most, cells.length), 0);
  checkShape(grid.title, 0, width);
  const columns = findRoles(body, width, options);
  if (!columns.roles.includes("number") && !columns.roles.includes("empty")) throw noTable(grid);
  const header = findHeader(above, columns, grid.named ?? (above.length > 0 ? options.header : undefined));
  refuseTransposed(grid, header, columns);

  const headings = header.main?.texts;
  const symbol = findSymbolColumn(sample, headings, columns, options);
  const allowedWidth = header.main
    ? Math.max(...header.rows.map(({ row }) => row.cells.length))
    : sample[0].cells.length;
  const blocks =
    symbol === undefined
      ? formBlocks(
          findAssets(grid.title, header, columns, options).filter(({ column }) => column < allowedWidth),
          columns,
          sample,
        )
      : [
          {
            key:
              columns.keys.find(({ column }) => isDateHeading(headings?.[column] ?? "")) ?? columns.keys[0],
            assets: [longAsset(grid.title, headings, columns, symbol, options)],
          },
        ];
  if (blocks.length === 0) throw noTable(grid);
  const marks = new Set(
    sample
      .slice(0, 50)
      .flatMap(({ cells }) =>
        cells.map((cell, i) => (columns.roles[i] === "number" ? provenMark(cell) : NO_MARK)),
      ),
  );
  return {
    name: layoutName(blocks, symbol),
    blocks,
    symbol,
    roles: columns.roles.slice(0, allowedWidth),
    headings,
    firstLine: (header.damaged[0] ?? sample[0]).line,
    marks: new Set([POINT, COMMA].filter((mark) => marks.has(mark))),
    warnings: skippedNumbers(grid, body, header),
  };
}
