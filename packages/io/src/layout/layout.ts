import { type Diagnostic, InputError, quote, warning } from "@riskbudget/core";
import { textOf } from "../cells/cell.ts";
import { isDateText } from "../cells/date.ts";
import { isNumber, provenMark } from "../cells/number.ts";
import { type Grid, place, type Row } from "../formats/grid.ts";
import { checkShape } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { findAssets } from "./assets.ts";
import { type Block, formBlocks } from "./blocks.ts";
import { type Body, findBody } from "./body.ts";
import { findHeader, type Header } from "./header.ts";
import { findLong } from "./long.ts";
import { mendHeader } from "./mend-header.ts";
import { findRoles, type Role, type Roles } from "./roles.ts";
import { fieldOf, isDateHeading, isIndexHeading } from "./vocabulary.ts";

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
  readonly warnings: readonly Diagnostic[];
}

const MARK_ROWS = 50;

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
function skippedNumbers(grid: Grid, { above }: Body, header: Header): Diagnostic[] {
  const top = header.main?.row.line ?? header.damaged[0]?.line ?? Number.POSITIVE_INFINITY;
  // Comments, and labels such as "Multiplier:", are plainly not data.
  const skipped = above.find(
    ({ line, cells }) => line < top && cells.filter(isNumber).length >= 2 && !/^# |:$/.test(textOf(cells[0])),
  );
  return skipped
    ? [
        warning(
          "numbers-above-table",
          `${place(grid, skipped.line)}: numbers above the table were taken as its title, and not read.`,
        ),
      ]
    : [];
}

/** A column that counts the rows under a heading of its own might yet be meant as an asset. */
function namedCounters(grid: Grid, { roles }: Roles, headings: readonly string[] = []): Diagnostic[] {
  return roles.flatMap((role, column) => {
    const heading = headings[column] ?? "";
    if (role === "index" && /^date$/i.test(heading))
      return [
        warning(
          "numbers-not-dates",
          `${place(grid, undefined, column, heading)} was left out: its numbers rise, but are not read as dates.`,
        ),
      ];
    if (role !== "index" || (headings.length > 0 && (isIndexHeading(heading) || isDateHeading(heading))))
      return [];
    return [
      warning(
        "row-counter",
        `${place(grid, undefined, column, heading)} was left out: it counts the rows.`,
        heading ? { assets: [heading] } : {},
      ),
    ];
  });
}

/** Beside a lone close, a column headed like a ticker may be a second asset rather than an indicator. */
function strayTickers(
  grid: Grid,
  blocks: readonly Block[],
  { roles }: Roles,
  headings: readonly string[] = [],
): Diagnostic[] {
  const [only, second] = blocks[0].assets;
  if (second || only?.field === undefined || only.asset !== undefined) return [];
  const { column: taken, field } = only;
  if (headings.some((text) => fieldOf(text) === "high")) return [];
  return headings.flatMap((heading, column) =>
    roles[column] === "number" && column !== taken && /^\^?[A-Z.]{1,5}$/.test(heading) && !fieldOf(heading)
      ? [
          warning(
            "ticker-left-out",
            `${place(grid, undefined, column, heading)} was left out: ${quote(field)} marks the file as one asset's. If both are assets, rename that column.`,
            { assets: [heading] },
          ),
        ]
      : [],
  );
}

/** How many cells a row may have: as many as the header, or else as most rows. */
function allowedWidth({ sample }: Body, { rows }: Header): number {
  if (rows.length > 0) return Math.max(...rows.map(({ row }) => row.cells.length));
  return sample.map(({ cells }) => cells.length).sort((a, b) => b - a)[sample.length >> 1];
}

function provenMarks({ sample }: Body, { roles }: Roles): Set<number> {
  const marks = new Set<number>();
  for (const { cells } of sample.slice(0, MARK_ROWS)) {
    for (const [column, cell] of cells.entries()) if (roles[column] === "number") marks.add(provenMark(cell));
  }
  return marks;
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
  const body = mendHeader(found, grid.named);
  const { above, sample } = body;
  const width = [...above.slice(-3), ...sample].reduce((most, { cells }) => Math.max(most, cells.length), 0);
  checkShape(grid.title, 0, width);
  const columns = findRoles(body, width, options);
  if (!columns.roles.includes("number") && !columns.roles.includes("empty")) throw noTable(grid);
  const header = findHeader(above, columns, grid.named ?? (above.length > 0 ? options.header : undefined));
  refuseTransposed(grid, header, columns);

  const headings = header.main?.texts;
  const long = findLong(grid, { ...columns, sample, headings }, options);
  const roles = columns.roles.slice(0, allowedWidth(body, header));
  const blocks = long
    ? [long.block]
    : formBlocks(findAssets(grid.title, header, { ...columns, roles }, options), columns, sample);
  if (blocks.length === 0) throw noTable(grid);
  return {
    name: layoutName(blocks, long?.symbol),
    blocks,
    symbol: long?.symbol,
    roles,
    headings,
    firstLine: (header.damaged[0] ?? sample[0]).line,
    marks: provenMarks(body, columns),
    warnings: [
      ...skippedNumbers(grid, body, header),
      ...namedCounters(grid, columns, headings),
      ...strayTickers(grid, blocks, columns, headings),
    ],
  };
}
