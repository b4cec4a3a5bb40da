/** What prices are quoted in: a currency, or a part of one. @internal */
export interface CurrencyUnit {
  /** As results spell it, such as "USD" or "GBp". */
  readonly code: string;
  /** The currency's own code. */
  readonly currency: string;
  /** How many make one of the currency. */
  readonly parts: number;
}

/** Pence, cents, agorot and fils, as Yahoo, Bloomberg and the exchanges write them. Case matters: GBp is not GBP. */
const MINOR_UNITS: Readonly<Record<string, readonly [currency: string, parts: number]>> = {
  GBp: ["GBP", 100],
  GBX: ["GBP", 100],
  ZAc: ["ZAR", 100],
  ZAC: ["ZAR", 100],
  ZAr: ["ZAR", 100],
  ILA: ["ILS", 100],
  ILs: ["ILS", 100],
  USX: ["USD", 100],
  USd: ["USD", 100],
  EUr: ["EUR", 100],
  KWF: ["KWD", 1000],
  KWd: ["KWD", 1000],
};

/** The unit with a code of three letters. A last letter in lower case that marks no known part gives none. @internal */
export function currencyUnit(text: string): CurrencyUnit | undefined {
  const written = text.trim();
  if (!/^[a-z]{3}$/i.test(written)) return undefined;
  const code = Object.hasOwn(MINOR_UNITS, written) ? written : written.toUpperCase();
  if (Object.hasOwn(MINOR_UNITS, code))
    return { code, currency: MINOR_UNITS[code][0], parts: MINOR_UNITS[code][1] };
  return /^[A-Z]{2}[a-z]$/.test(written) ? undefined : { code, currency: code, parts: 1 };
}
