import { assetNames, InputError, inputError, mention, phrase, quote, suggestion } from "@riskbudget/core";
import { type Cell, isBlank, isDash, isMissing, nameOf, textOf } from "../cells/cell.ts";
import { isNumber } from "../cells/number.ts";
import { plural } from "../words.ts";
import { placeIn, type Sheet, type SheetRow } from "./sheet.ts";

/** Where a matrix stands in its sheet. Rows and columns are counted in the order of `names`. */
export interface Square {
  readonly names: readonly string[];
  /** False if the names are made up. */
  readonly labelled: boolean;
  cell(row: number, column: number): Cell | undefined;
  place(row: number, column: number): string;
}

const isText = (cell: Cell | undefined): boolean =>
  typeof cell === "string" && !isNumber(cell) && !isMissing(cell) && !isDash(cell.trim());
const hasNumber = ({ cells }: SheetRow): boolean => cells.some(isNumber);
const isNote = ({ cells }: SheetRow): boolean => /^(#\s|sep=)/i.test(textOf(cells[0]));

export function squareOf(sheet: Sheet): Square {
  const { header, body } = splitHeader(sheet);
  const size = body.length;
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const skip = hasLabels(header, body, width) ? 1 : 0;
  // R leaves out the corner, so that its header is one cell short.
  const corner = header && (header.cells.length >= width || isBlank(header.cells[0])) ? skip : 0;
  if (width - skip !== size) throw notSquare(sheet, body, width, skip);
  if (header && header.cells.length - corner > size)
    throw notSquare(sheet, body, header.cells.length, corner);

  const across =
    header && namesIn(header.cells.slice(corner), size, (k) => placeIn(sheet, header, k + corner));
  const down =
    skip > 0
      ? namesIn(
          body.map(({ cells }) => cells[0]),
          size,
          (k) => placeIn(sheet, body[k], 0),
        )
      : undefined;
  const names = across ?? down ?? assetNames(undefined, size);
  const rows = across && down ? inOrderOf(across, down, sheet, body) : body;
  const labelled = (across ?? down) !== undefined;
  return {
    names,
    labelled,
    cell: (row, column) => rows[row].cells[column + skip],
    place: (row, column) => placeIn(sheet, rows[row], column + skip, labelled ? names[column] : undefined),
  };
}

/** Titles above the table and notes below it are passed over. */
function splitHeader(sheet: Sheet): { header?: SheetRow; body: readonly SheetRow[] } {
  const all = sheet.rows.filter((row) => !isNote(row));
  const first = all.findIndex(hasNumber);
  if (first < 0)
    throw new InputError("no-table", `${sheet.title} holds no numbers. Give a covariance matrix.`);
  const rows = all.slice(first, all.findLastIndex((row) => hasNumber(row) || row.cells.length > 1) + 1);
  if (sheet.named) return { header: all[0], body: all.slice(1) };
  const above = all[first - 1];
  if (above && (above.cells.length > 1 || rows.length === 1)) return { header: above, body: rows };
  return isHeaderOfNumbers(rows) ? { header: rows[0], body: rows.slice(1) } : { body: rows };
}

/** Names may be numbers, as pandas's 0, 1, 2 and Tokyo's tickers are. The matrix is then square only without them. */
function isHeaderOfNumbers([top, ...body]: readonly SheetRow[]): boolean {
  if (body.length === 0) return false;
  if (isBlank(top.cells[0]) || top.cells.slice(1).filter(isText).length > 1) return true;
  if (isText(top.cells[0]))
    return top.cells.length === body.length + 1 && body.at(-1)?.cells.length !== body.length + 2;
  return top.cells.length === body.length && top.cells.every((cell) => /^\d+$/.test(textOf(cell)));
}

function hasLabels(header: SheetRow | undefined, body: readonly SheetRow[], width: number): boolean {
  const headings = new Set(header?.cells.map(nameOf));
  return (
    body.some(({ cells }) => isText(cells[0])) ||
    (header !== undefined && isBlank(header.cells[0])) ||
    (width > body.length && body.every(({ cells }) => headings.has(nameOf(cells[0]))))
  );
}

/** Names the line, where one alone is too long. */
function notSquare(sheet: Sheet, body: readonly SheetRow[], width: number, labels: number): InputError {
  const columns = width - labels;
  const widest = body.filter(({ cells }) => cells.length === width);
  const place =
    widest.length === 1 && body.length > 1 && columns > body.length ? placeIn(sheet, widest[0]) : sheet.title;
  const advice =
    body.length > columns + 1
      ? phrase` For a row per date or scenario, leave out ${mention("input", "covariance")}.`
      : "";
  return inputError(
    "not-square",
    phrase`${place}: a covariance matrix has a row and a column per asset, but here are ${plural(body.length, "row")} and ${plural(columns, "column")}.${advice}`,
  );
}

function namesIn(cells: readonly Cell[], size: number, placeOf: (index: number) => string): string[] {
  const names = new Set<string>();
  for (let k = 0; k < size; k++) {
    const name = nameOf(cells[k]);
    if (name === "")
      throw new InputError(
        "invalid-assets",
        `${placeOf(k)}: the name is missing. Name every asset, or none.`,
      );
    if (names.has(name))
      throw inputError(
        "duplicate-asset",
        `${placeOf(k)}: ${quote(name)} appears twice. Give each asset its own name.`,
        {
          assets: [name],
        },
      );
    names.add(name);
  }
  return [...names];
}

/** The rows in the order of the columns, which must have the same names. */
function inOrderOf(
  across: readonly string[],
  down: readonly string[],
  sheet: Sheet,
  body: readonly SheetRow[],
): SheetRow[] {
  const rows = new Map(down.map((name, k) => [name, body[k]]));
  const unmatched = across.filter((name) => !rows.has(name));
  if (unmatched.length === 0) return across.map((name) => rows.get(name) as SheetRow);
  // pandas and R count the rows of a table that has names only across.
  const start = Number(down[0]);
  if (unmatched.length === across.length && start <= 1 && down.every((name, k) => name === String(start + k)))
    return [...body];
  const stray = down.findIndex((name) => !across.includes(name));
  throw inputError(
    "mismatched-labels",
    `${placeIn(sheet, body[stray])}: the row ${quote(down[stray])} has no column of that name. ${suggestion(down[stray], unmatched)}`,
    { assets: [down[stray]] },
  );
}
