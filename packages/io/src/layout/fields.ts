import { type InputError, inputError, listNames, mention, phrase, quote, suggestion } from "@riskbudget/core";
import { holdsPrices, type ReadOptions } from "../options.ts";
import { type Field, fieldOf, simplify } from "./vocabulary.ts";

const PRICE_FIELDS: readonly Field[] = ["adjusted", "close", "price"];

const isClose = (field: Field | undefined): boolean => field === "adjusted" || field === "close";

/** The place among `headings` of the one that the option `column` means: by its text, or else by its meaning. */
function findColumn(headings: readonly string[], wanted: string): number {
  const field = fieldOf(wanted);
  const tests = [
    (heading: string) => heading === wanted,
    (heading: string) => simplify(heading) === simplify(wanted) && simplify(wanted) !== "",
    (heading: string) => field !== undefined && field !== "other" && fieldOf(heading) === field,
  ];
  return tests.map((test) => headings.findIndex(test)).find((found) => found >= 0) ?? -1;
}

export const unknownColumn = (where: string, wanted: string, headings: readonly string[]): InputError =>
  inputError("unknown-column", `${where} has no column ${quote(wanted)}. ${suggestion(wanted, headings)}`, {
    option: "column",
  });

/** Whether headings are those of open, close and so on. LOW, OPEN, NAV and BID are also tickers. */
export function areFields(headings: readonly string[], { column }: ReadOptions): boolean {
  const texts = headings.filter((heading) => heading !== "");
  if (column !== undefined && findColumn(texts, column) >= 0) return true;
  const fields = texts.map(fieldOf).filter((field) => field !== undefined);
  const has = (field: Field): boolean => fields.includes(field);
  const share = fields.length / texts.length;
  // Whole bars are one asset's, however many indicators stand beside them.
  const isPrice = (text: string): boolean =>
    PRICE_FIELDS.some((field) => field === fieldOf(text)) && !/^([A-Z]{1,4}|Value)$/.test(text);
  if (has("open") && has("high") && has("low") && texts.some(isPrice)) return true;
  if (fields.some(isClose)) return share >= (fields.length > 1 ? 1 / 4 : 1 / 2);
  // Sorted portfolios run from Low to High, and no vendor gives a low without a high.
  const priced = has("price") || has("return");
  if (has("high") && has("low")) return (priced || has("open") || has("volume")) && share >= 1 / 3;
  if (!priced || has("high") || has("low")) return false;
  if (has("return") && texts.includes("PRC")) return share >= 1 / 4;
  if (has("volume")) return share >= 1 / 2;
  return share === 1 && (new Set(texts).size === 1 || !texts.every((text) => /^[A-Z]{1,5}$/.test(text)));
}

/** The place among one asset's `headings` of the column to take, or -1. */
export function findField(headings: readonly string[], options: ReadOptions): number {
  if (options.column !== undefined) return findColumn(headings, options.column);
  const fields = headings.map(fieldOf);
  const wanted: readonly Field[] = holdsPrices(options) ? PRICE_FIELDS : ["return", ...PRICE_FIELDS];
  return wanted.map((field) => fields.indexOf(field)).find((at) => at >= 0) ?? -1;
}

/** Says that `findField` found nothing. `where` opens the message. */
export function noField(headings: readonly string[], { column }: ReadOptions, where: string): InputError {
  if (column !== undefined) return unknownColumn(where, column, headings);
  return inputError(
    "no-close",
    phrase`${where} has no close among ${listNames(headings)}. Choose a column with ${mention("column")}.`,
  );
}

/** As `findField`, but a lone column will do, and none is an error. */
export function chooseField(headings: readonly string[], options: ReadOptions, where: string): number {
  const found = findField(headings, options);
  if (found >= 0) return found;
  if (headings.length === 1 && options.column === undefined) return 0;
  throw noField(headings, options, where);
}

const MARKS = /[ ._:|-]+/g;
/** Also between the words of "spyClose" and "SPYClose". */
const MARKS_OR_CAPITALS = /[ ._:|-]+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g;

/** The asset and the field in a heading such as "SPY.Close", "Adj Close_SPY" or "('Close', 'SPY')". */
export function splitHeading(
  heading: string,
  marks: RegExp = MARKS,
): { asset: string; field: string } | undefined {
  if (heading.length > 200) return undefined;
  const pair = /^\('(.+)', '(.+)'\)$/.exec(heading);
  if (pair)
    return fieldOf(pair[1]) && !isClose(fieldOf(pair[2]))
      ? { field: pair[1], asset: pair[2] }
      : { asset: pair[1], field: pair[2] };
  if (fieldOf(heading)) return undefined;
  const cuts = Array.from(heading.matchAll(marks), ({ 0: mark, index }) => [
    heading.slice(0, index),
    heading.slice(index + mark.length),
  ]);
  // The longest field wins, so that "SPY Adj Close" is not the close of "SPY Adj".
  const suffixed = cuts.find(([asset, field]) => asset !== "" && fieldOf(field));
  if (suffixed) return { asset: suffixed[0], field: suffixed[1] };
  const prefixed = cuts.findLast(([field, asset]) => asset !== "" && fieldOf(field));
  return prefixed && { field: prefixed[0], asset: prefixed[1] };
}

function splitAt(
  marks: RegExp,
  headings: readonly string[],
): { asset: string; field?: string }[] | undefined {
  const parts = headings.map(
    (heading): { asset: string; field?: string } => splitHeading(heading, marks) ?? { asset: heading },
  );
  const counts = new Map<string, number>();
  for (const { asset } of parts) counts.set(asset, (counts.get(asset) ?? 0) + 1);
  const paired = parts.some(
    ({ asset, field = "" }, i) =>
      isClose(fieldOf(field)) && (counts.get(asset) !== 1 || headings[i].startsWith("('")),
  );
  return paired ? parts : undefined;
}

/** Headings that each hold an asset and a field, split; undefined if they are plain names such as "Small Value". */
export function splitHeadings(headings: readonly string[]): { asset: string; field?: string }[] | undefined {
  const split = splitAt(MARKS, headings);
  return (
    split ??
    (headings.some((heading) => /Close|Adj|^close[A-Z]/.test(heading))
      ? splitAt(MARKS_OR_CAPITALS, headings)
      : undefined)
  );
}
