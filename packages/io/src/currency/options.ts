import type { ByName, Parameter } from "@riskbudget/core";
import type { Source } from "../source.ts";

/** A text such as "A=JPY,B=GBp", codes by name, or a file of them. The name "*", or a code alone, is for all others. */
export type Currencies = string | ByName<string> | Source;

/** How to bring prices or returns into one currency. */
export interface CurrencyOptions {
  /** The currency of each asset. One that has none is taken to be in the base currency, with a warning. */
  readonly currency?: Currencies | readonly Currencies[];
  /** The currency to convert to, such as "USD". */
  readonly baseCurrency?: string;
  /** Exchange rates by date, in columns named as pairs, such as EURUSD: the dollars that a euro costs. */
  readonly fx?: Source | readonly Source[];
  /** For columns of rates that are named by one code: the currency of which each gives the price. */
  readonly fxPer?: string;
  /** The most days by which a rate may be older than the date that it serves. The default is 7. */
  readonly fxMaxAge?: number;
}

export const MAX_AGE = 7;

export const CURRENCY_OPTIONS: Readonly<Record<keyof CurrencyOptions, Parameter>> = {
  currency: {
    type: "text",
    label: "currencies",
    unit: "A=JPY,B=GBp|file",
    help: "the assets' currencies; a code alone is that of all the others",
  },
  baseCurrency: { type: "text", label: "base currency", unit: "code", help: "convert to this currency" },
  fx: {
    type: "text",
    label: "exchange rates",
    unit: "file",
    help: "exchange rates by date, named as pairs: EURUSD, EUR/USD, EURUSD=X or JPY=X",
  },
  fxPer: {
    type: "text",
    label: "currency of the rates",
    unit: "code",
    help: "the rates are named by one code, and are units of it per one of this currency",
  },
  fxMaxAge: {
    type: "integer",
    label: "age of a rate",
    unit: "days",
    help: "refuse a rate that is older than this",
    min: 0,
    default: MAX_AGE,
  },
};

/** These may be files, so they are checked as they are read. */
export const isFileOption = (option: string): boolean => option === "currency" || option === "fx";
