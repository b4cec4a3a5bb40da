import type { InputKind } from "../options.ts";
import type { NumberColumn } from "./number-column.ts";

/** CRSP's reasons for a missing return, and the marks of Kenneth French's library. */
const CODES: ReadonlySet<number> = new Set([-44, -55, -66, -77, -88, -99, -99.99, -999]);
const HIGHEST_CODE = -44;

/** Whether a heading is that of CRSP's returns, where exports from SAS write a capital letter for a missing one. */
export const isCrspReturn = (heading: string): boolean => /^(dly|mth|dl)?retx?$/i.test(heading);

const isCrspPrice = (heading: string): boolean => /^(dly|mth|alt)?prc$/i.test(heading);

/** The codes that a column held in place of returns. */
export interface Coded {
  readonly row: number;
  readonly code: number;
  readonly count: number;
}

/** CRSP marks the mean of bid and ask with a minus, and writes 0 where it has no price at all. */
function mendPrices(numbers: NumberColumn): void {
  for (let row = 0; row < numbers.values.length; row++) {
    const price = numbers.values.at(row);
    if (price <= 0) numbers.replace(row, -price || Number.NaN);
  }
}

/** A return of −66 is a code only among fractions. Among percent or amounts of money it may be true. */
function blankCodes(numbers: NumberColumn): Coded | undefined {
  const rows: number[] = [];
  let size = 0;
  for (let row = 0; row < numbers.values.length; row++) {
    const value = numbers.values.at(row);
    if (CODES.has(value)) rows.push(row);
    else if (value < -5) return undefined;
    else size += Math.abs(value) || 0;
  }
  if (rows.length === 0 || size > (numbers.count - rows.length) / 2) return undefined;
  const coded = { row: rows[0], code: numbers.values.at(rows[0]), count: rows.length };
  for (const row of rows) numbers.replace(row, Number.NaN);
  return coded;
}

/** Undoes what data libraries write in place of a value, in a settled column. `field` is its heading, if it was chosen among others. */
export function decodeMissing(
  numbers: NumberColumn,
  field: string | undefined,
  input: InputKind = "prices",
): Coded | undefined {
  if (input === "prices" && numbers.least <= 0 && isCrspPrice(field ?? "")) mendPrices(numbers);
  const fractions = (input === "returns" || input === "log-returns") && !numbers.percent;
  return fractions && numbers.least <= HIGHEST_CODE ? blankCodes(numbers) : undefined;
}
