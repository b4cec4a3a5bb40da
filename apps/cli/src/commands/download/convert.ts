import { InputError, inputError, isInputError, listNames, quote } from "@riskbudget/core";
import { type CurrencyUnit, currencyUnit, loadRates, type Pair } from "@riskbudget/io";
import type { Column } from "./column.ts";
import { DAY, type Span } from "./yahoo.ts";

type Fetch = (ticker: string, range: Span) => Promise<Column>;

/** The first close may fall on a holiday of the rates. */
const LEAD = 10 * DAY;
/** Yahoo gives a small rate to few digits, so its inverse is asked for too. */
const SMALL = 0.1;

const whole = (currency: string): CurrencyUnit => ({ code: currency, currency, parts: 1 });

export function baseUnit(code: string): CurrencyUnit {
  const unit = currencyUnit(code);
  if (unit) return unit;
  throw new InputError(
    "invalid-currency",
    `--base-currency is ${quote(code)}. Give a code of three letters, such as USD.`,
  );
}

/** Undefined if Yahoo has no such rates for these dates. */
async function fetchPair(
  from: string,
  to: string,
  range: Span,
  fetch: Fetch,
  name = `${from}${to}=X`,
): Promise<Pair | undefined> {
  try {
    const closes = [...(await fetch(name, range)).closes].filter(([, close]) => close > 0).sort();
    if (closes.length === 0) return undefined;
    const times = Float64Array.from(closes, ([date]) => Date.parse(date));
    return {
      name,
      from: whole(from),
      to: whole(to),
      times,
      values: Float64Array.from(closes, ([, close]) => close),
    };
  } catch (error) {
    if (isInputError(error) && (error.code === "unknown-ticker" || error.code === "no-rows"))
      return undefined;
    throw error;
  }
}

/** The pair of two currencies, in either order, or else each against the dollar. */
async function fetchPairs(currency: string, base: string, range: Span, fetch: Fetch): Promise<Pair[]> {
  const direct = await fetchPair(currency, base, range, fetch);
  if (direct?.values.every((value) => value >= SMALL)) return [direct];
  const pair = (await fetchPair(base, currency, range, fetch)) ?? direct;
  if (pair) return [pair];
  const legs: Pair[] = [];
  for (const code of [currency, base].filter((one) => one !== "USD")) {
    const leg = await fetchPair("USD", code, range, fetch, `${code}=X`);
    if (!leg) return [];
    legs.push(leg);
  }
  return legs;
}

function unitOf({ ticker, currency = "" }: Column): CurrencyUnit {
  const unit = currencyUnit(currency);
  if (unit) return unit;
  const message = `Yahoo Finance gives no known currency for ${quote(ticker)}, so it cannot be converted. Leave it out, or leave out --base-currency.`;
  throw inputError("unknown-currency", message, { assets: [ticker] });
}

/** The columns in one currency, each close at the latest rate on or before its date, and a line on each that changed. */
export async function inCurrency(
  columns: readonly Column[],
  base: CurrencyUnit,
  range: Span,
  fetch: Fetch,
): Promise<{ columns: Column[]; notes: string[] }> {
  const units = columns.map(unitOf);
  const pairs = new Map<string, Pair[]>([[base.currency, []]]);
  const [converted, notes]: [Column[], string[]] = [[], []];
  for (const [k, column] of columns.entries()) {
    const [{ ticker }, unit] = [column, units[k]];
    const { currency } = unit;
    const own =
      pairs.get(currency) ??
      (await fetchPairs(currency, base.currency, { ...range, start: range.start - LEAD }, fetch));
    if (!pairs.has(currency) && own.length === 0) {
      const assets = columns.filter((_, i) => units[i].currency === currency).map((one) => one.ticker);
      const message = `Yahoo Finance has no rates from ${currency} to ${base.currency} on these dates, for ${listNames(assets)}. Download without --base-currency, and convert with a file of rates.`;
      throw inputError("missing-rate", message, { assets });
    }
    pairs.set(currency, own);
    const rates = await loadRates(
      own,
      base,
      undefined,
      "Choose other dates with --from and --to, or download without --base-currency and convert with a file of rates.",
    );
    const closes = Array.from(
      column.closes,
      ([date, close]) => [date, close * rates.at(unit, Date.parse(date), ticker).value] as const,
    );
    converted.push({ ...column, currency: base.code, closes: new Map(closes) });
    const how = own.length > 0 ? `, by ${own.map(({ name }) => name).join(" and ")}` : "";
    if (unit.code !== base.code) notes.push(`${ticker}: converted from ${unit.code} to ${base.code}${how}`);
  }
  return { columns: converted, notes };
}
