import { type Diagnostic, joinWords, listNames, warning } from "@riskbudget/core";
import { currencyUnit } from "@riskbudget/io";
import type { Column } from "./column.ts";

const currencyOf = (unit: string): string => currencyUnit(unit)?.currency ?? unit;

/** Warns where the columns' prices are not known to be in one currency and unit. */
export function currencyWarnings(columns: readonly Pick<Column, "ticker" | "currency">[]): Diagnostic[] {
  const tickersIn = (unit: string | undefined): string[] =>
    columns.filter(({ currency }) => currency === unit).map(({ ticker }) => ticker);
  const listed = (some: readonly string[]): string =>
    joinWords(
      some.map((unit) => `${unit} (${listNames(tickersIn(unit))})`),
      some.length,
    );
  const units = [...new Set(columns.flatMap(({ currency }) => currency ?? []))];
  const currencies = new Set(units.map(currencyOf));
  const warnings: Diagnostic[] = [];
  if (currencies.size > 1) {
    warnings.push(
      warning(
        "mixed-currencies",
        `The prices are in different currencies: ${listed(units)}. Nothing is converted, so their returns leave out the risk of exchange rates. Unless you hedge that, convert them to one currency with --base-currency.`,
        { assets: units.flatMap(tickersIn) },
      ),
    );
  }
  for (const currency of currencies) {
    const its = units.filter((unit) => currencyOf(unit) === currency);
    if (its.length < 2) continue;
    warnings.push(
      warning(
        "mixed-units",
        `${listed(its)} are one currency in different units. That changes no return or weight, but mind it where you compare prices or count shares.`,
        { assets: its.flatMap(tickersIn) },
      ),
    );
  }
  const unknown = tickersIn(undefined);
  if (unknown.length > 0 && columns.length > 1) {
    warnings.push(
      warning(
        "unknown-currency",
        `Yahoo Finance gives no currency for ${listNames(unknown)}. Check that all prices are in the same one.`,
        { assets: unknown },
      ),
    );
  }
  return warnings;
}
