import { InputError } from "@riskbudget/core";
import { isBlank, textOf } from "../cells/cell.ts";
import { asTimes, disorder } from "../columns/spacing.ts";
import { type Grid, place, type Row } from "../formats/grid.ts";
import type { ReadOptions } from "../options.ts";
import type { Block } from "./blocks.ts";
import { areFields, chooseField, findField } from "./fields.ts";
import { dateText } from "./roles.ts";
import { rowClock, type Survey } from "./survey.ts";
import {
  fieldOf,
  isCurrencyHeading,
  isDateHeading,
  isFieldHeading,
  isIdHeading,
  isTickerHeading,
  simplify,
  symbolRank,
} from "./vocabulary.ts";

/** The columns that say whose value a row of a long table holds. */
export interface LongColumns {
  /** Tells the assets apart. Undefined if the rows are one asset's fields. */
  readonly symbol: number | undefined;
  /** Names the assets, where `symbol` is a permanent number and tickers come and go. */
  readonly ticker?: number;
  /** Says which of open, close and so on a row holds. */
  readonly field?: number;
  /** The field that was asked for. */
  readonly wanted?: string;
  /** The texts of the first row, among which may be its asset's name. */
  readonly remarks: readonly string[];
}

/** A table's first rows, with what is known of its columns. */
interface Sampled extends Survey {
  readonly headings: readonly string[] | undefined;
  /** What stands in for the headings of a table that has none. */
  readonly labels: readonly string[] | undefined;
  /** The columns that later rows have shown to tell apart rows of the same dates. */
  readonly separators: readonly number[];
}

const distinct = (sample: readonly Row[], text: (row: Row) => string): number =>
  new Set(sample.map(text)).size;

const textsIn = ({ sample }: Sampled, column: number): string[] => [
  ...new Set(sample.map(({ cells }) => textOf(cells[column]))),
];

/** Such as 7203, 130A or NA, which elsewhere would be a number or a gap. */
const isCode = (text: string): boolean => /^[A-Z\d]+([.-][A-Z]+)?$/.test(text);

const valueHeadings = ({ roles, headings, labels }: Sampled, except: number): string[] =>
  roles.flatMap((role, i) => (role === "number" && i !== except ? [(labels ?? headings)?.[i] ?? ""] : []));

/** Whether the rows are in no order of time, so that a few of them seldom share a date. */
function isShuffled(table: Sampled, options: ReadOptions): boolean {
  const timeOf = rowClock(table, options);
  if (!timeOf) return false;
  const times = Float64Array.from(table.sample, timeOf).filter((time, i, all) => time !== all[i - 1]);
  return times.length >= 20 && disorder(asTimes(times)) > times.length / 10;
}

/** How many dates the first rows have, and how many pairs of a date and a column's text. */
function countDates({ sample, keys }: Sampled, column: number): { dates: number; pairs: number } {
  const dateOf = ({ cells }: Row): string => dateText(keys[0], cells);
  const pairs = distinct(sample, (row) => `${dateOf(row)}\n${textOf(row.cells[column])}`);
  return { dates: distinct(sample, dateOf), pairs };
}

/** Whether whole numbers under an unknown heading tell apart the rows of each date, as no price would. */
function holdsNumberedAssets(table: Sampled, column: number, options: ReadOptions): boolean {
  const { sample, keys, roles } = table;
  if (keys.length === 0 || roles[column] !== "number" || roles.lastIndexOf("number") === column) return false;
  if (!sample.every(({ cells }) => /^\d+$/.test(textOf(cells[column])))) return false;
  const { dates, pairs } = countDates(table, column);
  const codes = textsIn(table, column);
  const likeIds = column === roles.indexOf("number") && codes.every(({ length }) => length >= 4);
  if (pairs < 1.5 * dates)
    return likeIds && codes.length > 1 && 10 * codes.length <= pairs && isShuffled(table, options);
  // The first date's assets may fill the sample.
  return 2 * codes.length <= pairs || (likeIds && 10 * dates <= sample.length);
}

function holdsSymbols(table: Sampled, column: number, hasFields: boolean, options: ReadOptions): boolean {
  const { sample, headings, roles, keys } = table;
  const heading = headings?.[column] ?? "";
  if (fieldOf(heading) || fieldOf(table.labels?.[column] ?? "")) return false;
  if (table.separators.includes(column)) return true;
  const named = symbolRank(heading) >= 0;
  const symbolOf = ({ cells }: Row): string => textOf(cells[column]);
  const codes = named && roles[column] !== "date" && sample.every((row) => isCode(symbolOf(row)));
  const textual = roles[column] === "text";
  if (!(textual || codes)) return holdsNumberedAssets(table, column, options);
  if (2 * sample.filter(({ cells }) => isBlank(cells[column])).length > sample.length) return false;
  const symbols = distinct(sample, symbolOf);
  const values = valueHeadings(table, column);
  const oneValue = hasFields || areFields(values, options) || (values.length === 1 && (named || !headings));
  if (keys.length === 0) {
    const repeated = headings !== undefined && symbols > 1 && 2 * symbols <= sample.length;
    const identifies = textual || sample.every((row) => symbolOf(row).length >= 4);
    return repeated && identifies && (oneValue || (values.length === 2 && (named || values.some(fieldOf))));
  }

  // Symbols tell apart the rows that share a date, and are not a remark of each row's own.
  const { dates, pairs } = countDates(table, column);
  if (pairs > dates && dates < 0.9 * sample.length) return true;
  const likeTickers = textual
    ? named || ((oneValue || values.length === 1) && textsIn(table, column).every(isCode))
    : isTickerHeading(heading) || isIdHeading(heading);
  if (symbols > 1 && likeTickers && isShuffled(table, options)) return true;
  // In a wide table, a remark may tell a corrected row from the one that it replaces.
  if (pairs > dates) return symbols < sample.length && (named || oneValue || values.length === 1);
  // Whole prices under "Stock" or "Fund" move, whereas a code stays for many rows.
  const changes = sample.filter((row, i) => i > 0 && symbolOf(row) !== symbolOf(sample[i - 1])).length;
  if (!textual && 20 * changes > sample.length) return false;
  // The sample may hold only the first asset's rows.
  const priced =
    findField(
      values.filter((text) => text !== "Value"),
      options,
    ) >= 0;
  if (isTickerHeading(heading) && symbols === 1 && priced) return true;
  return oneValue && (named ? symbols < sample.length : symbols === 1 && !isCurrencyHeading(heading));
}

/** Whether a column's texts are open, close and so on. LOW and OPEN may be tickers, and Low and High ratings. */
function listsFields(table: Sampled, column: number): boolean {
  const texts = textsIn(table, column);
  const isSure = (text: string): boolean =>
    ["adjusted", "close", "open", "volume"].includes(fieldOf(text) ?? "") &&
    (!/^[A-Z]{1,4}$/.test(text) || isFieldHeading(table.headings?.[column] ?? ""));
  return texts.some(isSure) && 2 * texts.filter(fieldOf).length >= texts.length;
}

/** The column that says which field a row's one value is. */
function findFieldColumn(table: Sampled): number | undefined {
  const { roles, headings = [], keys } = table;
  const texts = [...roles.keys()].filter((column) => roles[column] === "text");
  const values = valueHeadings(table, -1).filter((heading) => symbolRank(heading) < 0);
  if (keys.length === 0 || values.length > (table.headings ? 1 : 2)) return undefined;
  const hasTickers = headings.some((heading) => symbolRank(heading) >= 0 && !isFieldHeading(heading));
  return (
    texts.find((column) => listsFields(table, column)) ??
    texts.find((column) => hasTickers && isFieldHeading(headings[column]))
  );
}

/** The likeliest column of symbols. One that never changed yields to one that tells rows apart, unless it is a ticker. */
function findSymbolColumn(
  table: Sampled,
  field: number | undefined,
  options: ReadOptions,
): number | undefined {
  const { headings = [], roles, keys, separators } = table;
  const candidates = [...roles.keys()].filter(
    (column) => column !== field && holdsSymbols(table, column, field !== undefined, options),
  );
  if (candidates.length < 2 || keys.length === 0) return candidates[0];
  const separates = (column: number): boolean => {
    const { dates, pairs } = countDates(table, column);
    return separators.includes(column) || pairs > dates;
  };
  const varies = (column: number): boolean =>
    separators.includes(column) || textsIn(table, column).length > 1;
  const contested = candidates.some(separates) || (candidates.some(varies) && isShuffled(table, options));
  const rank = (column: number): number => symbolRank(headings[column] ?? "") + 1 || Number.MAX_SAFE_INTEGER;
  const isNumeric = (column: number): number => Number(roles[column] !== "text");
  return candidates
    .filter((column) => !contested || varies(column) || isTickerHeading(headings[column] ?? ""))
    .sort((a, b) => rank(a) - rank(b) || isNumeric(a) - isNumeric(b))[0];
}

/** A long table's column of symbols, and its dates and values. Undefined if the table is not long. */
export function findLong(
  grid: Grid,
  table: Sampled,
  options: ReadOptions,
): (LongColumns & { block: Block }) | undefined {
  const { headings = [], roles, keys, labels, sample } = table;
  const headingOf = (column: number): string => headings[column] ?? "";
  const field = findFieldColumn(table);
  const symbol = findSymbolColumn(table, field, options);
  if (symbol === undefined && field === undefined) return undefined;
  if (keys.length === 0) {
    throw new InputError(
      "no-dates",
      `${place(grid, undefined, symbol, headingOf(symbol ?? -1))} names an asset on each row, but a long table needs dates. Add them, or give each asset a column.`,
    );
  }
  // CRSP's tickers change, pass to other firms and serve several classes of shares. Its numbers do not.
  const permno = headings.findIndex((heading) => simplify(heading) === "permno");
  const byPermno =
    symbol !== undefined && permno >= 0 && permno !== symbol && textsIn(table, permno).every(isCode);
  const naming = byPermno ? { symbol: permno, ticker: symbol } : { symbol };
  const columns = [...roles.keys()].filter(
    (column) =>
      ![symbol, naming.symbol, field].includes(column) &&
      (roles[column] === "number" || fieldOf(headingOf(column))),
  );
  const fields = columns.map((column) => labels?.[column] ?? (headingOf(column) || `column ${column + 1}`));
  // With a column of fields, the option chooses among those, unless it names the column of values.
  const wanted =
    field === undefined || fields.some((text) => simplify(text) === simplify(options.column ?? ""))
      ? undefined
      : options.column;
  const chosen = chooseField(
    fields,
    wanted === undefined ? options : { ...options, column: undefined },
    grid.title,
  );
  const key =
    keys.find(({ column }) => /^date$/i.test(headingOf(column))) ??
    keys.find(({ column }) => isDateHeading(headingOf(column))) ??
    keys[0];
  const block = { key, assets: [{ column: columns[chosen], asset: "", field: fields[chosen] }] };
  const remarks = sample[0].cells.filter((_, column) => roles[column] === "text").map(textOf);
  return { ...naming, field, wanted, remarks, block };
}
