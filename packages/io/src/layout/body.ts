import { inputError, mention, phrase, quote } from "@riskbudget/core";
import { type Cell, isBlank, isMissing, textOf } from "../cells/cell.ts";
import { isDateText } from "../cells/date.ts";
import { hasFraction, isNumber, roughNumber } from "../cells/number.ts";
import { type Grid, place, type Row } from "../formats/grid.ts";
import { holdsPrices, type ReadOptions } from "../options.ts";
import { isSummaryLabel } from "./vocabulary.ts";

/** The top of a file, cut where its first table's data start. Empty rows are left out. */
export interface Body {
  /** Titles and headings. */
  readonly above: readonly Row[];
  /** The first rows of data. */
  readonly sample: readonly Row[];
}

export type CellKind = "missing" | "number" | "date" | "text";

export function kindOf(cell: Cell | undefined): CellKind {
  if (isNumber(cell)) return "number";
  if (isMissing(cell)) return "missing";
  return isDateText(textOf(cell)) ? "date" : "text";
}

type Kinds = readonly CellKind[];

const hasNumber = (kinds: Kinds): boolean => kinds.includes("number");

/** Which rows are data, in a table with dates written as text. Undefined if there is none. */
function datedRows(kinds: readonly Kinds[]): boolean[] | undefined {
  const numberRows = kinds.filter(hasNumber);
  const confirmed = (column: number): boolean =>
    numberRows.filter((row) => row[column] === "date").length >= Math.min(3, numberRows.length / 2);
  const column = numberRows.map((row) => row.indexOf("date")).find((first) => first >= 0 && confirmed(first));
  if (column === undefined) return undefined;
  const isData = kinds.map((row) => row[column] === "date");
  // A date that stands alone above the headings is part of the title.
  const first = kinds.findIndex((row, i) => isData[i] && hasNumber(row));
  return isData.fill(false, 0, isData.lastIndexOf(false, first) + 1);
}

/** Which rows are data in any other table: those with numbers, and with text only where most such rows have it. */
function undatedRows(rows: readonly Row[], kinds: readonly Kinds[]): boolean[] {
  const numberRows = kinds.filter(hasNumber);
  const texts: number[] = [];
  for (const row of numberRows)
    for (const [i, kind] of row.entries())
      if (kind === "text" || kind === "date") texts[i] = (texts[i] ?? 0) + 1;
  const fits = (kind: CellKind, i: number): boolean =>
    kind === "number" || kind === "missing" || 2 * texts[i] > numberRows.length;
  const isData = kinds.map(
    (row, i) => hasNumber(row) && row.every(fits) && !isSummaryLabel(textOf(rows[i].cells[0])),
  );
  // A lone number above the headings is part of the title.
  const first = isData.findIndex((data, i) => data && isData[i + 1]);
  isData.fill(false, 0, Math.max(first, 0));
  for (let i = isData.indexOf(true) - 1; i > 0 && kinds[i].every((kind) => kind === "missing"); i--)
    isData[i] = true;
  return isData;
}

/** Whether a first row that looks like data holds names, as do pandas' 0,1,2 and Tokyo's tickers. */
function isNumericHeader(grid: Grid, [first, ...rest]: readonly Row[], options: ReadOptions): boolean {
  const names = first.cells.map(textOf).filter((name) => name !== "");
  if (rest.length === 0 || new Set(names).size < names.length || !names.every((name) => /^\d+$/.test(name)))
    return false;
  if (isBlank(first.cells[0]) && rest.every(({ cells }) => !isBlank(cells[0]))) return true;
  if (rest.every(({ cells }) => !cells.some(hasFraction))) return false;
  if (names.some((name) => /^0\d/.test(name))) return true;
  if (names.length > 1 && names.every((name, i) => Number(name) === i + Number(names[0] === "1")))
    return true;
  if (names.join() === "0") return holdsPrices(options);
  const far = (name: string, i: number): boolean => {
    const ratio = Math.abs(Number(name) / roughNumber(rest[0].cells[i]));
    return ratio > 1.5 || ratio < 1 / 1.5;
  };
  if (!names.every((name) => name.length >= 3) || !names.some(far)) return false;
  throw inputError(
    "ambiguous-header",
    phrase`${place(grid, first.line)}: ${quote(names.join(", "))} could be names or numbers. ${mention("header", true, "Give")} for names, or ${mention("header", false)} for numbers.`,
  );
}

/** Finds the first table among a file's first rows, which are not empty. */
export function findBody(grid: Grid, rows: readonly Row[], options: ReadOptions): Body {
  if (grid.named) return { above: rows.slice(0, 1), sample: rows.slice(1) };
  const kinds = rows.map(({ cells }) => cells.map(kindOf));
  const dated = datedRows(kinds);
  const isData = dated ?? undatedRows(rows, kinds);
  const start = isData.indexOf(true);
  if (start < 0) return { above: rows, sample: [] };
  const isHeading = (i: number): boolean =>
    !isData[i] && kinds[i].filter((kind) => kind === "text").length >= 2;
  const end = rows.findIndex((_, i) => i > start && isHeading(i));
  const sample = rows.filter((_, i) => isData[i] && (end < 0 || i < end));
  const above = rows.slice(0, start);
  const filled = ({ cells }: Row): number => cells.filter((cell) => !isBlank(cell)).length;
  const headed = above.length > 0 && filled(above[start - 1]) >= filled(sample[0]);
  const numericHeader = !dated && !headed && (options.header ?? isNumericHeader(grid, sample, options));
  return numericHeader ? { above: [...above, sample[0]], sample: sample.slice(1) } : { above, sample };
}
