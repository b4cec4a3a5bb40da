import { printable } from "@riskbudget/core";

/** A cell of a CSV file that we write. NaN leaves the cell empty. */
export type CsvCell = string | number;

/** A spreadsheet runs text that starts like this as a formula. The quotes before it are our own guard. */
const FORMULA = /^'*\s*[=+\-@]/;

function formatCell(cell: CsvCell): string {
  if (typeof cell === "number") return Number.isNaN(cell) ? "" : String(cell);
  const text = printable(FORMULA.test(cell) ? `'${cell}` : cell);
  // A spreadsheet in another locale splits at semicolons, which would start a cell inside the text.
  return /[",;|]|^[\s#]|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The text that a cell held before `formatCsv` guarded it. */
export function unguarded(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

/**
 * Rows as CSV text. Numbers keep every digit. Text stays text: what a spreadsheet would run as a formula gets a
 * leading apostrophe, and control characters are spelled out.
 */
export function formatCsv(rows: readonly (readonly CsvCell[])[]): string {
  return rows.map((row) => `${row.map(formatCell).join(",")}\n`).join("");
}
