import { type Fact, printable, rounded } from "@riskbudget/core";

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
export function formatFacts(facts: readonly Fact[]): string {
  return formatTable(facts, 2);
}

/** A fact with a line for each name. */
export function listed(label: string, names: readonly string[]): Fact[] {
  return names.length === 0 ? [[label, "none"]] : names.map((name, i) => [i === 0 ? label : "", name]);
}

/** Stands for a figure that is not defined, such as the volatility of one return. */
const UNDEFINED = "-";

export function fixed(value: number, decimals: number): string {
  return Number.isNaN(value) ? UNDEFINED : value.toFixed(decimals);
}

/** A fraction in percent. One too small for the decimals keeps two digits rather than pass for zero. */
export function percent(fraction: number, decimals = 2): string {
  if (Number.isNaN(fraction)) return UNDEFINED;
  const value = 100 * fraction;
  const vanishes = value !== 0 && Math.abs(value) < 0.5 * 10 ** -decimals;
  return `${vanishes ? value.toExponential(1) : value.toFixed(decimals)}%`;
}

/** For `map`, which would pass its index to `percent` as the decimals. */
export const inPercent = (fraction: number): string => percent(fraction);

/** An amount to the cent, or to four digits if it is below 1. */
export function money(value: number): string {
  return Math.abs(value) >= 1 || value === 0 ? value.toFixed(2) : rounded(value);
}

/** Formats a column with the decimals that give its largest entry `digits` digits, so that the points line up. */
export function aligned(values: readonly number[], digits = 4): string[] {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const decimals = Math.max(2, digits - 1 - Math.floor(Math.log10(largest)));
  return values.map((value) =>
    decimals > 12 || largest >= 1e15 ? rounded(value, digits) : value.toFixed(decimals),
  );
}
