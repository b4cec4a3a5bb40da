import { isBlank, textOf } from "../cells/cell.ts";
import type { Row } from "../formats/grid.ts";
import type { ReadOptions } from "../options.ts";
import { areFields } from "./fields.ts";
import { dateText, type Roles } from "./roles.ts";
import { isCurrencyHeading, symbolRank } from "./vocabulary.ts";

/** The column that names each row's asset, if the table is long. */
export function findSymbolColumn(
  sample: readonly Row[],
  headings: readonly string[] | undefined,
  { roles, keys }: Roles,
  options: ReadOptions,
): number | undefined {
  if (keys.length === 0) return undefined;
  const heading = (column: number): string => headings?.[column] ?? "";
  const distinct = (text: (row: Row) => string): number => new Set(sample.map(text)).size;
  const dateOf = ({ cells }: Row): string => dateText(keys[0], cells);
  const dates = distinct(dateOf);
  const rank = (column: number): number => symbolRank(heading(column));

  const fits = (column: number): boolean => {
    const symbolOf = ({ cells }: Row): string => textOf(cells[column]);
    const numericCodes =
      rank(column) >= 0 &&
      roles[column] !== "date" &&
      sample.every((row) => /^(\d+|NA)$/.test(symbolOf(row)));
    if (roles[column] !== "text" && !numericCodes) return false;
    if (2 * sample.filter(({ cells }) => isBlank(cells[column])).length > sample.length) return false;
    // Its names must tell apart the rows that share a date, and not be a remark of each row's own.
    const symbols = distinct(symbolOf);
    const separates = distinct((row) => `${dateOf(row)}\n${symbolOf(row)}`) > dates;
    if (separates) return symbols < sample.length || dates < 0.9 * sample.length;
    // The sample may hold only the first asset's rows.
    const values = roles.flatMap((role, i) => (role === "number" && i !== column ? [heading(i)] : []));
    if (rank(column) >= 0)
      return symbols < sample.length && (values.length === 1 || areFields(values, options));
    return (
      symbols === 1 &&
      !isCurrencyHeading(heading(column)) &&
      (headings ? areFields(values, options) && values.length === 1 : values.length === 1)
    );
  };
  const order = (column: number): number => (rank(column) < 0 ? Number.MAX_SAFE_INTEGER : rank(column));
  return [...roles.keys()].filter(fits).sort((a, b) => order(a) - order(b))[0];
}
