import { InputError } from "@riskbudget/core";
import { isBlank, textOf } from "../cells/cell.ts";
import { type Grid, place, type Row } from "../formats/grid.ts";
import type { ReadOptions } from "../options.ts";
import type { Block } from "./blocks.ts";
import { areFields, chooseField } from "./fields.ts";
import { dateText, type Roles } from "./roles.ts";
import { fieldOf, isCurrencyHeading, isDateHeading, symbolRank } from "./vocabulary.ts";

/** A table's first rows, with what is known of its columns. */
interface Sampled extends Roles {
  readonly sample: readonly Row[];
  readonly headings: readonly string[] | undefined;
}

const distinct = (sample: readonly Row[], text: (row: Row) => string): number =>
  new Set(sample.map(text)).size;

/** Such as 7203, 130A or NA, which elsewhere would be a number or a gap. */
const isCode = (text: string): boolean => /^[A-Z\d]+([.-][A-Z]+)?$/.test(text);

function holdsSymbols(
  { sample, headings, roles, keys }: Sampled,
  column: number,
  options: ReadOptions,
): boolean {
  const heading = headings?.[column] ?? "";
  const named = symbolRank(heading) >= 0;
  const symbolOf = ({ cells }: Row): string => textOf(cells[column]);
  const codes = named && roles[column] !== "date" && sample.every((row) => isCode(symbolOf(row)));
  const textual = roles[column] === "text";
  if (!(textual || codes) || fieldOf(heading)) return false;
  if (2 * sample.filter(({ cells }) => isBlank(cells[column])).length > sample.length) return false;
  const symbols = distinct(sample, symbolOf);
  const values = roles.flatMap((role, i) => (role === "number" && i !== column ? [headings?.[i] ?? ""] : []));
  const oneValue = areFields(values, options) || (values.length === 1 && (named || !headings));
  if (keys.length === 0) {
    const repeated = headings !== undefined && symbols > 1 && 2 * symbols <= sample.length;
    const identifies = textual || sample.every((row) => symbolOf(row).length >= 4);
    return repeated && identifies && (oneValue || (values.length === 2 && (named || values.some(fieldOf))));
  }

  // Symbols tell apart the rows that share a date, and are not a remark of each row's own.
  const dateOf = ({ cells }: Row): string => dateText(keys[0], cells);
  const dates = distinct(sample, dateOf);
  const separates = distinct(sample, (row) => `${dateOf(row)}\n${symbolOf(row)}`) > dates;
  if (separates) return symbols < sample.length || dates < 0.9 * sample.length;
  // Whole prices under "Stock" or "Fund" move, whereas a code stays for many rows.
  const changes = sample.filter((row, i) => i > 0 && symbolOf(row) !== symbolOf(sample[i - 1])).length;
  if (!textual && 20 * changes > sample.length) return false;
  // The sample may hold only the first asset's rows.
  return oneValue && (named ? symbols < sample.length : symbols === 1 && !isCurrencyHeading(heading));
}

/** A long table's column of symbols, and its dates and values. Undefined if the table is not long. */
export function findLong(
  grid: Grid,
  table: Sampled,
  options: ReadOptions,
): { symbol: number; block: Block } | undefined {
  const { headings = [], roles, keys } = table;
  const headingOf = (column: number): string => headings[column] ?? "";
  const rank = (column: number): number => symbolRank(headingOf(column)) + 1 || Number.MAX_SAFE_INTEGER;
  const [symbol] = [...roles.keys()]
    .filter((column) => holdsSymbols(table, column, options))
    .sort((a, b) => rank(a) - rank(b));
  if (symbol === undefined) return undefined;
  if (keys.length === 0) {
    throw new InputError(
      "no-dates",
      `${place(grid, undefined, symbol, headingOf(symbol))} names an asset on each row, but a long table needs dates. Add them, or give each asset a column.`,
    );
  }
  const columns = [...roles.keys()].filter(
    (column) => column !== symbol && (roles[column] === "number" || fieldOf(headingOf(column))),
  );
  const fields = columns.map((column) => headingOf(column) || `column ${column + 1}`);
  const chosen = chooseField(fields, options, grid.title);
  const key =
    keys.find(({ column }) => /^date$/i.test(headingOf(column))) ??
    keys.find(({ column }) => isDateHeading(headingOf(column))) ??
    keys[0];
  return { symbol, block: { key, assets: [{ column: columns[chosen], asset: "", field: fields[chosen] }] } };
}
