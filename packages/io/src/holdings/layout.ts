import { nameOf } from "../cells/cell.ts";
import type { HoldingsOptions } from "./options.ts";
import { type Column, columnNamed, columnWith, isEmpty, NAME_ROLES, type Table } from "./tables.ts";
import type { AssetFinder } from "./tickers.ts";

/** The columns that a table is read by. */
export interface Layout {
  readonly ticker: Column;
  readonly weight?: Column;
  readonly value?: Column;
  readonly quantity?: Column;
}

const namesIn = ({ rows }: Table, { index }: Column): string[] =>
  rows.flatMap(({ cells }) => (isEmpty(cells[index]) ? [] : nameOf(cells[index])));

/** How many different assets a column names. */
export function assetCount(table: Table, column: Column, find: AssetFinder | undefined): number {
  return new Set(namesIn(table, column).flatMap((name) => find?.(name) ?? [])).size;
}

/** The column that names the most assets, and among equals a ticker before an identifier before a name. */
function tickerColumn(table: Table, find: AssetFinder | undefined): Column | undefined {
  const filled = table.columns.filter((column) => namesIn(table, column).length > 0);
  const headed = filled.filter(({ role }) => role && NAME_ROLES.includes(role));
  // "Fund" names the holding in an investor's list, but the holder in a fund's.
  const others = filled.filter((column) =>
    column.role === "fund" ? headed.length === 0 || assetCount(table, column, find) > 1 : !column.role,
  );
  for (const columns of [headed, others]) {
    const counts = columns.map((column) => assetCount(table, column, find));
    const most = counts.reduce((a, b) => Math.max(a, b), 0);
    if (most > 0) return columns[counts.indexOf(most)];
  }
  return headed[0] ?? others.find(({ role }) => role === "fund");
}

export const targetColumn = ({ columns }: Table): Column | undefined =>
  columns.find(({ role, heading }) => role === "weight" && /target|model/i.test(heading));

/** Undefined if the table lacks names, or a column that the user asked for. */
export function layoutOf(table: Table, options: HoldingsOptions, find?: AssetFinder): Layout | undefined {
  const wanted = options.take === "quantities" ? options.quantityColumn : options.weightColumn;
  const chosen = wanted === undefined ? undefined : columnNamed(table, wanted);
  const ticker =
    options.tickerColumn === undefined ? tickerColumn(table, find) : columnNamed(table, options.tickerColumn);
  if (!ticker || (wanted !== undefined && !chosen)) return undefined;
  const [weight, value, quantity] = (["weight", "value", "quantity"] as const).map((role) =>
    columnWith(table, role),
  );
  if (options.take === "quantities") return { ticker, weight, value, quantity: chosen ?? quantity };
  if (chosen) return { ticker, quantity, [chosen.role === "value" ? "value" : "weight"]: chosen };
  const target = options.take === "targets" ? targetColumn(table) : undefined;
  // What is held now says nothing of a target, not even its sign.
  return target ? { ticker, weight: target } : { ticker, weight, value, quantity };
}
