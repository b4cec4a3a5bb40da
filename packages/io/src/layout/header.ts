import { nameOf } from "../cells/cell.ts";
import { isDateText } from "../cells/date.ts";
import { hasFraction, isCurrencyCode, isNumber } from "../cells/number.ts";
import type { Row } from "../formats/grid.ts";
import type { Roles } from "./roles.ts";
import { isDateHeading, symbolRank } from "./vocabulary.ts";

/** A row above the data. */
export interface HeadingRow {
  readonly row: Row;
  /** A text per column. */
  readonly texts: readonly string[];
  /** The texts over columns of numbers, without the empty ones. */
  readonly names: readonly string[];
  /** Whether it says "date" or the like over the dates. */
  readonly namesDate: boolean;
}

export interface Header {
  /** The row that names the columns, if there is one. */
  readonly main: HeadingRow | undefined;
  /** The rows around it, itself included, which may hold fields, tickers or units. */
  readonly rows: readonly HeadingRow[];
  /** Rows that belong to the data although they do not look it. Reading them finds what is wrong. */
  readonly damaged: readonly Row[];
}

const MOST_ROWS = 12;
const AROUND = 3;

export const distinctCount = (texts: readonly string[]): number =>
  new Set(texts.filter((text) => text !== "")).size;

/** The item with the highest score above zero; the last of equals. */
export function best<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  const scores = items.map(score);
  const highest = Math.max(...scores);
  return highest > 0 ? items[scores.lastIndexOf(highest)] : undefined;
}

const isUnit = (text: string): boolean =>
  isCurrencyCode(text) || /^(?:[([].*[)\]]|[%\p{Sc}]|:?-+:?)$/u.test(text);

/** Starts like a number, or is what a failed formula or an overflow leaves in place of one. */
const startsLikeValue = (text: string): boolean =>
  /^[-+(]?\.?\d|^#[A-Z]+[/!?]|^-?(inf|Inf|Infinity)$/.test(text);

function headingRow(row: Row, { roles, keys, side }: Roles): HeadingRow {
  const texts = roles.map((_, column) => nameOf(row.cells[column]));
  // NumPy starts the header with "# ".
  texts[0] = texts[0].replace(/^# /, "");
  // With a date column per asset, the asset's name may stand over its dates.
  for (const { column } of keys.length > 1 ? keys : []) {
    if (texts[column + side] === "" && !isDateHeading(texts[column])) texts[column + side] = texts[column];
  }
  const names = texts.filter((text, column) => roles[column] === "number" && text !== "");
  const namesDate = keys.some(({ column }) => isDateHeading(texts[column])) && !names.some(isDateText);
  return { row, texts, names, namesDate };
}

/** Whole numbers may be tickers. Fractions are data, and so are numbers beside something like a date. */
function isData({ texts, names, namesDate }: HeadingRow, { keys }: Roles): boolean {
  const dated = keys.length > 0 && startsLikeValue(texts[keys[0].column]);
  return !namesDate && names.some(dated ? isNumber : hasFraction);
}

/** How well a row would name the columns: by its distinct names, and above all by naming the date's too. */
function merit(row: HeadingRow, columns: Roles): number {
  const { names, namesDate } = row;
  const wanted = columns.roles.filter((role) => role === "number").length;
  const covers = 2 * names.length > wanted;
  if (
    names.length === 0 ||
    !(covers || namesDate) ||
    isData(row, columns) ||
    /^sep=|^```/i.test(row.texts[0])
  )
    return 0;
  const distinct = distinctCount(names);
  const sure = namesDate && covers && (distinct > 1 || wanted === 1);
  const doubts = (names.some(startsLikeValue) ? 0.5 : 0) + (names.every(isUnit) ? 0.25 : 0);
  return (sure ? wanted : 0) + distinct - doubts;
}

/** Picks the row of names from the titles, groups and units above a table. `named` overrides the search. */
export function findHeader(above: readonly Row[], columns: Roles, named: boolean | undefined): Header {
  const rows = above.slice(-MOST_ROWS).map((row) => headingRow(row, columns));
  const main =
    named === undefined ? best(rows, (row) => merit(row, columns)) : named ? rows.at(-1) : undefined;
  const at = main ? rows.indexOf(main) : -1;
  // Below the names, "4B.10" is a damaged number, but "1000 EUR" is a unit, and 7203 after "Ticker" a name.
  const isDamaged = (row: HeadingRow): boolean =>
    main
      ? symbolRank(row.texts[0]) < 0 && row.names.some((name) => startsLikeValue(name) && !name.includes(" "))
      : isData(row, columns);
  const firstDamaged = rows.findIndex((row, i) => i > at && !row.namesDate && isDamaged(row));
  const end = firstDamaged < 0 ? rows.length : firstDamaged;
  return {
    main,
    rows: main ? rows.slice(Math.max(0, at - AROUND), end) : [],
    damaged: rows.slice(end).map(({ row }) => row),
  };
}
