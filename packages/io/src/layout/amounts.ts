import { InputError, quote } from "@riskbudget/core";
import { type Cell, isBlank, nameOf, textOf } from "../cells/cell.ts";
import { isNumber, roughNumber } from "../cells/number.ts";
import { type Grid, place, type Row } from "../formats/grid.ts";
import { best, distinctCount } from "./header.ts";
import { isDateHeading, symbolRank } from "./vocabulary.ts";

/** A name, and the cell that should hold its number. */
export interface Entry {
  readonly name: string;
  readonly cell: Cell | undefined;
  readonly place: string;
  /** Set where the column's heading says so. */
  readonly inPercent?: boolean;
  /** Set where the heading says basis points. */
  readonly inPoints?: boolean;
}

/** What a column holds, by the words in its heading. The first match counts. */
const KINDS: readonly (readonly [kind: string, heading: RegExp])[] = [
  ["minimum", /\b(min|minimum|lower|floor)s?\b/i],
  ["maximum", /\b(max|maximum|upper|cap)s?\b/i],
  ["budget", /\bbudgets?\b/i],
  ["weight", /\b(weight|allocation|holding)s?\b/i],
  ["quantity", /\b(shares|quantity|qty|units|price)\b/i],
];
const NAMES_HEADING = /\b(asset|name|ticker|symbol|security|instrument|group|code|id|isin|index|key)s?\b/i;
const PERCENT_HEADING = /%|\b(percent|pct)/i;
const POINTS_HEADING = /(?<![a-z])(bps?|basis.points?)(?![a-z])/i;

const filled = ({ cells }: Row): Cell[] => cells.filter((cell) => !isBlank(cell));
const hasNumber = ({ cells }: Row): boolean => cells.some(isNumber);

/** Such as "Source: our desk", "# draft" or a code fence. A name without its number must not pass for one. */
const isNote = (row: Row): boolean =>
  /^(# |```|sep=)|:$/.test(textOf(filled(row)[0])) ||
  (filled(row).length === 1 && /: /.test(textOf(filled(row)[0])));

function kindOf(heading: Cell | undefined): string | undefined {
  const words = textOf(heading).replace(/[_-]|(?<=[a-z])(?=[A-Z])/g, " ");
  return KINDS.find(([, pattern]) => pattern.test(words))?.[0];
}

/** A row that is not plainly a header is an asset's, so that a slip in its number is not passed over. */
function isHeading(row: Row): boolean {
  const { cells } = row;
  // pandas heads a series without a name ",0".
  if (cells.length === 2 && isBlank(cells[0]) && (!isNumber(cells[1]) || textOf(cells[1]) === "0"))
    return true;
  if (hasNumber(row) || filled(row).length < 2) return false;
  return filled(row).some(kindOf) || NAMES_HEADING.test(textOf(filled(row)[0]));
}

/** Below the header, "Gold: 0.2" is no note but a row in the wrong form. */
function withoutNotes(rows: readonly Row[]): Row[] {
  const header = rows.findIndex((row) => isHeading(row) && !isNote(row));
  const givesAmount = (row: Row): boolean => {
    const opening = textOf(filled(row)[0]);
    return !opening.startsWith("# ") && (hasNumber(row) || isNumber(opening.split(": ")[1]));
  };
  return rows.filter((row, i) => !isNote(row) || (i > header && givesAmount(row)));
}

/** The column that a header marks as holding what is wanted, or -1. "Holding" may also stand over the names. */
function markedColumn({ cells }: Row, last: Row, headings: readonly string[]): number {
  const kinds = cells.map((cell, column) =>
    column > 0 || isNumber(last.cells[0]) ? kindOf(cell) : undefined,
  );
  const columns = headings.flatMap((heading) => [kinds.indexOf(heading, 1), kinds.indexOf(heading)]);
  return columns.find((column) => column >= 0) ?? -1;
}

const entry = (grid: Grid, name: Cell | undefined, { line, cells }: Row, column: number): Entry => ({
  name: nameOf(name),
  cell: cells[column],
  place: place(grid, line, column),
});

const usedColumns = (rows: readonly Row[]): number[] =>
  [
    ...new Set(rows.flatMap(({ cells }) => [...cells.keys()].filter((column) => !isBlank(cells[column])))),
  ].sort((a, b) => a - b);

/** Names across a row, above a single row of numbers that may start with a label or a date. */
function across(grid: Grid, rows: readonly Row[]): Entry[] | undefined {
  const [above, values] = [rows.slice(0, -1), rows[rows.length - 1]];
  const names = best(above, ({ cells }) => distinctCount(cells.map(textOf)));
  const numbers = values.cells.filter(isNumber).length;
  if (!names || above.some(hasNumber) || (numbers < 2 && !isNumber(filled(values)[0]))) return undefined;
  const corner = textOf(names.cells[0]);
  const labelled =
    corner === "" || (!isNumber(values.cells[0]) && (symbolRank(corner) >= 0 || isDateHeading(corner)));
  if (labelled && names.cells.filter(kindOf).length === numbers) return undefined;
  return usedColumns([names, values])
    .filter((column) => column > 0 || !labelled)
    .map((column) => entry(grid, names.cells[column], values, column));
}

/** Leaves out a last row that is headed "Total" and adds up the others. */
function withoutTotal(entries: Entry[]): Entry[] {
  const [others, last] = [entries.slice(0, -1), entries[entries.length - 1]];
  if (others.length < 2 || !/^([Tt]otal|[Ss]um)$/.test(last.name)) return entries;
  const sum = others.reduce((total, { cell }) => total + roughNumber(cell), 0);
  return Math.abs(sum / roughNumber(last.cell) - 1) < 0.01 ? others : entries;
}

const tooWide = (grid: Grid, { line }: Row, wanted: string): InputError =>
  new InputError(
    "ragged-rows",
    `${place(grid, line)} has more cells than a name and a number. Give two columns, or head one of them ${quote(wanted)}.`,
  );

const wrongColumn = (grid: Grid, { line, cells }: Row, column: number, wanted: string): InputError =>
  new InputError(
    "wrong-column",
    `${place(grid, line, column)} is headed ${quote(textOf(cells[column]))}, but a ${wanted} is wanted here. If that is what it holds, head it ${quote(wanted)}.`,
  );

/** A row per name. `headed` is the column that a heading marks as holding the numbers, or -1. */
function down(
  grid: Grid,
  header: Row | undefined,
  body: readonly Row[],
  headed: number,
  wanted: string,
): Entry[] {
  const columns = usedColumns(body).filter((column) => column !== headed);
  const rank = (column: number): number => symbolRank(textOf(header?.cells[column])) + 1 || Infinity;
  const holdsText = (column: number): boolean => body.some(({ cells }) => !isNumber(cells[column]));
  const names =
    headed < 0
      ? columns[0]
      : (columns.find((column) => holdsText(column) && rank(column) < Infinity) ??
        columns.find((column) => holdsText(column) || rank(column) < Infinity) ??
        columns[0]);
  if (names === undefined) return [];
  const amounts = headed < 0 ? (columns[1] ?? names + 1) : headed;
  const heading = header?.cells[amounts];
  if (header && headed < 0 && kindOf(heading)) throw wrongColumn(grid, header, amounts, wanted);
  const inPercent = PERCENT_HEADING.test(textOf(heading));
  const inPoints = POINTS_HEADING.test(textOf(heading));
  return withoutTotal(
    body.map((row) => ({ ...entry(grid, row.cells[names], row, amounts), inPercent, inPoints })),
  );
}

/** The names and numbers of a small table. Where there are several columns, the first of `headings` picks one. */
export function findEntries(grid: Grid, all: readonly Row[], headings: readonly string[]): Entry[] {
  const rows = withoutNotes(all.filter((row) => filled(row).length > 0));
  if (rows.length === 0) return [];
  const start = rows.findIndex((row) => hasNumber(row) && !isHeading(row));
  const top = start < 0 ? rows : rows.slice(0, start);
  const column = (row: Row): number => markedColumn(row, rows[rows.length - 1], headings);
  const marked = top.find((row) => isHeading(row) && column(row) >= 0);
  // "Small Cap,Large Cap" are names, whereas "code,cap" is a header.
  const namesColumn = marked?.cells.some((cell) => NAMES_HEADING.test(textOf(cell)));
  const wide = namesColumn ? undefined : across(grid, rows);
  if (wide) return wide;
  const header = marked ?? top.find(isHeading);
  const isUnits = (row: Row): boolean =>
    header !== undefined &&
    top.includes(row) &&
    filled(row).every((cell) => /^[-%]$|^[([].*[)\]]$/.test(textOf(cell)));
  const body = rows.slice(header ? rows.indexOf(header) + 1 : 0).filter((row) => !isUnits(row));
  const ragged = body.find((row) => filled(row).length > (marked ? marked.cells.length : 2));
  if (ragged) throw tooWide(grid, ragged, headings[0]);
  return down(grid, header, body, marked ? column(marked) : -1, headings[0]);
}
