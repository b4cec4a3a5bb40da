import { type Fact, joinWords } from "@riskbudget/core";

/** The assets of one currency that were converted. */
export interface ConvertedAssets {
  /** Its code. */
  readonly currency: string;
  /** Their names. */
  readonly assets: readonly string[];
  /** The columns of rates that served. Pence need none to become pounds. */
  readonly rates: readonly string[];
}

/** What was converted, and to what. */
export interface CurrencySummary {
  /** The currency that all values are now in. */
  readonly base: string;
  /** By the currency that they were in. */
  readonly converted: readonly ConvertedAssets[];
  /** The assets with no stated currency, which were taken to be in `base`. */
  readonly assumed: readonly string[];
  /** The files of rates. */
  readonly files: readonly string[];
}

export function currencyFacts(summary: CurrencySummary | undefined): Fact[] {
  if (!summary) return [];
  const { base, converted, assumed, files } = summary;
  const facts: Fact[] = [
    ["Currency", assumed.length > 0 ? `${base}, assumed for ${joinWords(assumed, 3)}` : base],
  ];
  for (const [k, { currency, assets, rates }] of converted.entries()) {
    const how = rates.length > 0 ? `, by ${joinWords(rates)}` : "";
    facts.push([k === 0 ? "Converted" : "", `${joinWords(assets, 5)} from ${currency}${how}`]);
  }
  if (files.length > 0) facts.push(["Exchange rates", joinWords(files, 3)]);
  return facts;
}
