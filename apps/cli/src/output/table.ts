import { printable } from "@riskbudget/core";

/** Rows in aligned columns: the first `textColumns` to the left, and the rest, which hold numbers, to the right. */
export function formatTable(rows: readonly (readonly string[])[], textColumns = 1): string {
  const cells = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of cells)
    for (const [i, cell] of row.entries()) widths[i] = Math.max(widths[i] ?? 0, cell.length);
  const pad = (cell: string, i: number): string =>
    i < textColumns ? cell.padEnd(widths[i]) : cell.padStart(widths[i]);
  return cells.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

/** Lines of a label and a text, with the texts aligned. */
export function formatFacts(facts: readonly (readonly [label: string, text: string])[]): string {
  return formatTable(facts, 2);
}

/** A fraction in percent. One too small for the decimals keeps two digits rather than pass for zero. */
export function percent(fraction: number, decimals = 2): string {
  const value = 100 * fraction;
  const vanishes = value !== 0 && Math.abs(value) < 0.5 * 10 ** -decimals;
  return `${vanishes ? value.toExponential(1) : value.toFixed(decimals)}%`;
}
