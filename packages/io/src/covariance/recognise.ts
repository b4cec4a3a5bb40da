import { inputError, mention, phrase, warning } from "@riskbudget/core";
import { holdsPrices, type ReadOptions } from "../options.ts";
import type { Series, Table } from "../table/series.ts";

/**
 * Refuses a covariance or correlation matrix that was given as prices or returns. Where a few made-up scenarios could look
 * the same, or the table is only to be `described`, it gets a warning instead.
 */
export function unlessCovariance(table: Table, options: ReadOptions, described: boolean): Table {
  const { name, rows, dateFormat, columns } = table.summary;
  if (dateFormat !== undefined || rows < 2 || rows > table.series.length) return table;
  const assets = table.series.filter(({ leftOut }) => !leftOut);
  if (assets.length !== rows || !isCovariance(assets)) return table;
  const labelled = columns.length > rows;
  if (!labelled && rows < 3 && holdsPrices(options) && assets.every(({ numbers }) => numbers.least > 1))
    return table;
  const text = assets.every(({ numbers }, i) => numbers.values.at(i) === (numbers.percent ? 100 : 1))
    ? phrase`${name} looks like a correlation matrix, not ${options.input ?? "prices"}. Multiply each entry by the volatilities of its two assets, and ${mention("input", "covariance", "give")}.`
    : phrase`${name} looks like a covariance matrix, not ${options.input ?? "prices"}. ${mention("input", "covariance", "Give")}.`;
  const certain = holdsPrices(options) || (labelled && options.input !== "losses");
  if (certain && !described) throw inputError("looks-like-covariance", text);
  return { ...table, warnings: [warning("looks-like-covariance", text), ...table.warnings] };
}

/** Symmetric, or one triangle, with no correlation beyond ±1. */
function isCovariance(assets: readonly Series[]): boolean {
  const size = assets.length;
  if (assets.some(({ numbers }) => numbers.values.length !== size)) return false;
  const at = (row: number, column: number): number => assets[column].numbers.values.at(row);
  let related = false;
  for (let i = 0; i < size; i++) {
    if (!(at(i, i) >= 0)) return false;
    for (let j = 0; j < i; j++) {
      const most = Math.sqrt(at(i, i) * at(j, j));
      const value = Number.isNaN(at(i, j)) ? at(j, i) : at(i, j);
      if (!(Math.abs(value) <= 1.001 * most) || Math.abs(value - at(j, i)) > 1e-3 * most) return false;
      related ||= Math.abs(value) < 0.999 * most;
    }
  }
  // Prices that never move are symmetric too.
  return related;
}
