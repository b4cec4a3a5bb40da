import { type Cell, isBlank, isDash, isMissing, textOf } from "../cells/cell.ts";
import { isNumber } from "../cells/number.ts";
import type { Row } from "../formats/grid.ts";
import { meaningOf, type Role } from "./headings.ts";
import type { HoldingsChoices } from "./options.ts";

export interface Column {
  readonly index: number;
  readonly heading: string;
  readonly role?: Role;
}

/** A header and the rows under it. */
export interface Table {
  /** The line above the header, or the account, fund or date of the rows. */
  readonly title: string;
  readonly line: number;
  /** Those with the surest headings first. */
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  /** Set if it is the part of a longer table that has one account, fund or date. */
  readonly splitBy?: Role;
  /** What a unit of each currency is worth in the account's own. */
  readonly rates?: ReadonlyMap<string, number>;
}

export const NAME_ROLES: readonly Role[] = ["ticker", "id", "name"];
const AMOUNT_ROLES: readonly Role[] = ["weight", "value", "quantity", "amount"];

export const columnWith = ({ columns }: Table, role: Role): Column | undefined =>
  columns.find((column) => column.role === role);

export const textIn = ({ cells }: Row, column: Column | undefined): string =>
  column ? textOf(cells[column.index]) : "";

export const isEmpty = (cell: Cell | undefined): boolean => isMissing(cell) || isDash(textOf(cell));

export const sameText = (a: string, b: string): boolean =>
  a.replace(/\s+/g, " ").trim().toLowerCase() === b.replace(/\s+/g, " ").trim().toLowerCase();

/** The column that the user named, by its heading or its number. */
export const columnNamed = ({ columns }: Table, wanted: string): Column | undefined =>
  columns.find(({ heading }) => sameText(heading, wanted)) ??
  columns.find(({ index }) => String(index + 1) === wanted.trim());

export function tableOf(title: string, header: Row, rows: readonly Row[]): Table {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), header.cells.length);
  const found = Array.from({ length: width }, (_, index) => {
    const heading = textOf(header.cells[index]);
    return { index, heading, ...(meaningOf(heading) ?? { rank: Number.MAX_SAFE_INTEGER }) };
  });
  const hasValue = found.some((column) => "role" in column && column.role === "value");
  const columns = found
    .sort((a, b) => a.rank - b.rank)
    .map((column): Column => {
      const { role, index, heading } = column as Column;
      const cells = rows.map(({ cells }) => cells[index]).filter((cell) => !isEmpty(cell));
      const numeric = 2 * cells.filter(isNumber).length > cells.length;
      if (role === "amount") return { index, heading, role: hasValue ? "quantity" : "value" };
      // "Position" stands over numbers of shares, or over "Long" and "Short"; "Holding" over shares or names.
      if (/^positions?$/i.test(heading) && !numeric) return { index, heading, role: "side" };
      if (/^holdings?$/i.test(heading) && numeric && hasValue) return { index, heading, role: "quantity" };
      return { index, heading, role };
    });
  return { title, line: header.line, columns, rows };
}

/** A list of purchases and sales, which brokers append to the holdings. */
export const listsTrades = (table: Table): boolean =>
  columnWith(table, "trade") !== undefined ||
  (columnWith(table, "action") !== undefined && table.columns.some(({ heading }) => /date/i.test(heading)));

function isHeader(row: Row, afterBlank: boolean, named: readonly string[]): boolean {
  const texts = row.cells.filter((cell) => !isBlank(cell)).map(textOf);
  if (texts.length < 2 || texts.some(isNumber)) return false;
  if (texts.some((text) => named.some((heading) => sameText(text, heading)))) return true;
  const roles = texts.flatMap((text) => meaningOf(text)?.role ?? []);
  if (afterBlank && named.some((wanted) => /^\d+$/.test(wanted)) && !texts.some(isEmpty)) return true;
  if (roles.some((role) => AMOUNT_ROLES.includes(role)) && (roles.length > 1 || afterBlank)) return true;
  // A table of something else ends the one before it.
  return afterBlank && texts.length > 2 && !texts.some(isEmpty);
}

/** Cuts a file at each row of headings. What stands above the first is passed over. */
export function findTables(rows: readonly Row[], choices: HoldingsChoices): Table[] {
  const named = [choices.tickerColumn, choices.weightColumn, choices.quantityColumn].flatMap(
    (name) => name ?? [],
  );
  const found: { title: string; header: Row; rows: Row[] }[] = [];
  let [afterBlank, title] = [true, ""];
  for (const row of rows) {
    const filled = row.cells.filter((cell) => !isBlank(cell));
    if (filled.length === 0) {
      afterBlank = true;
      continue;
    }
    if (isHeader(row, afterBlank, named)) found.push({ title, header: row, rows: [] });
    else found.at(-1)?.rows.push(row);
    title = filled.length === 1 ? textOf(filled[0]) : "";
    afterBlank = filled.length === 1 && (afterBlank || found.length === 0);
  }
  return found.map(({ title, header, rows }) => tableOf(title, header, rows));
}
