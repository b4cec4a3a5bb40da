import { textOf } from "../cells/cell.ts";
import { isDateText } from "../cells/date.ts";
import { isCurrencyCode, roughNumber } from "../cells/number.ts";
import type { Row } from "../formats/grid.ts";
import { unguarded } from "../write/csv.ts";
import type { Roles } from "./roles.ts";
import { isDateHeading } from "./vocabulary.ts";

/** A row above the data. */
export interface HeadingRow {
  readonly row: Row;
  /** A text per column. */
  readonly texts: readonly string[];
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

function headingRow(row: Row, { roles, keys }: Roles): HeadingRow {
  const texts = roles.map((_, column) => unguarded(textOf(row.cells[column])));
  // NumPy starts the header with "# ".
  texts[0] = texts[0].replace(/^# /, "");
  // With a date column per asset, the asset's name may stand over its dates.
  for (const { column } of keys.length > 1 ? keys : []) {
    if (texts[column + 1] === "" && !isDateHeading(texts[column])) texts[column + 1] = texts[column];
  }
  return { row, texts };
}

/** Picks the row of names from the titles, groups and units above a table. */
export function findHeader(above: readonly Row[], columns: Roles, named: boolean | undefined): Header {
  const { roles, keys } = columns;
  const rows = above.slice(-MOST_ROWS).map((row) => headingRow(row, columns));
  const valueCount = roles.filter((role) => role === "number").length;
  const names = ({ texts }: HeadingRow): string[] =>
    texts.filter((text, i) => roles[i] === "number" && text !== "");
  const startsWithDigit = (text: string): boolean => /^[-+(]?\.?\d/.test(text);
  const namesDate = (row: HeadingRow): boolean =>
    keys.some(({ column }) => isDateHeading(row.texts[column])) && !names(row).some(isDateText);
  const hasNumbers = (row: HeadingRow): boolean =>
    names(row).some((name) => !Number.isNaN(roughNumber(name)));
  const isData = (row: HeadingRow): boolean =>
    !named &&
    !namesDate(row) &&
    hasNumbers(row) &&
    (names(row).some((name) => Math.abs(roughNumber(name) % 1) > 0) ||
      (keys.length > 0 && startsWithDigit(row.texts[keys[0].column])));

  const score = (row: HeadingRow): number => {
    const own = names(row);
    if (own.length === 0 || isData(row) || /^"?sep=|^```/i.test(row.texts[0])) return 0;
    if (2 * own.length <= valueCount && !namesDate(row)) return 0;
    const distinct = distinctCount(own);
    const sure = namesDate(row) && 2 * own.length > valueCount && (distinct > 1 || valueCount === 1);
    return (
      (sure ? valueCount : 0) +
      distinct -
      (own.some(startsWithDigit) ? 0.5 : 0) -
      (own.every(isUnit) ? 0.25 : 0)
    );
  };
  const main = named ? rows.at(-1) : named === false ? undefined : best(rows, score);
  const at = main ? rows.indexOf(main) : -1;
  const firstDamaged = rows.findIndex(
    (row, i) =>
      i > at &&
      (main
        ? hasNumbers(row) || (names(row).some(startsWithDigit) && !row.texts.some((text) => / /.test(text)))
        : isData(row)),
  );
  const end = firstDamaged < 0 ? rows.length : firstDamaged;
  return {
    main,
    rows: main ? rows.slice(Math.max(0, at - AROUND), end) : [],
    damaged: rows.slice(end).map(({ row }) => row),
  };
}
