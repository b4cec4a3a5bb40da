import { type Diagnostic, joinWords, listNames, printable, warning } from "@riskbudget/core";
import type { Prices } from "./bars.ts";

type Downloads = ReadonlyMap<string, Prices>;

/** Prices in hundredths of a currency have that currency's returns. */
const WHOLE_UNITS: ReadonlyMap<string, string> = new Map([
  ["GBp", "GBP"],
  ["GBX", "GBP"],
  ["ZAc", "ZAR"],
  ["ILA", "ILS"],
  ["USX", "USD"],
]);

export function currencyLine(downloads: Downloads): string {
  const each = Array.from(
    downloads,
    ([ticker, { currency }]) => `${ticker} ${printable(currency ?? "unknown")}`,
  );
  return `Currencies: ${each.join(", ")}`;
}

function currencyWarnings(downloads: Downloads): Diagnostic[] {
  const assets = [...downloads.keys()];
  const unknown = assets.filter((ticker) => downloads.get(ticker)?.currency === undefined);
  const units = [...new Set(Array.from(downloads.values()).flatMap(({ currency }) => currency ?? []))];
  const shown = joinWords(units.map(printable));
  const found: Diagnostic[] = [];
  if (new Set(units.map((unit) => WHOLE_UNITS.get(unit) ?? unit)).size > 1) {
    const text = `The prices are in different currencies (${shown}), and are not converted. Their returns leave out the risk of exchange rates, which a holder in one currency bears.`;
    found.push(warning("mixed-currencies", text, { assets }));
  } else if (units.length > 1) {
    const text = `The prices are in different units of one currency (${shown}). That changes no return, but the prices cannot be compared.`;
    found.push(warning("mixed-price-units", text, { assets }));
  }
  if (unknown.length > 0 && assets.length > 1) {
    const text = `The currency of ${listNames(unknown)} is not given. Check that all the prices are in the same one.`;
    found.push(warning("unknown-currency", text, { assets: unknown }));
  }
  return found;
}

export function downloadWarnings(downloads: Downloads): Diagnostic[] {
  const own = Array.from(downloads).flatMap(([ticker, { unfinished, repeated }]) => [
    unfinished !== undefined &&
      warning(
        "unfinished-bar",
        `The market for ${ticker} is still open on ${unfinished}, so that day's unfinished bar is left out.`,
        { assets: [ticker], rows: [unfinished] },
      ),
    repeated.length > 0 &&
      warning(
        "repeated-bar",
        `${ticker} has two different closes on ${joinWords(repeated)}. The later one is kept.`,
        { assets: [ticker], rows: repeated },
      ),
  ]);
  return [...currencyWarnings(downloads), ...own.filter((found) => found !== false)];
}
