import { type Fact, quote, rounded } from "@riskbudget/core";
import type { Holdings, HoldingsFile, HoldingsSummary } from "./holdings/holdings.ts";
import { checkHoldingsOptions, type HoldingsOptions } from "./holdings/options.ts";
import type { Source } from "./source.ts";

/** For a caller that learns the assets only later. The reader loads when it is needed. @internal */
export async function openHoldings(source: Source, options: HoldingsOptions = {}): Promise<HoldingsFile> {
  checkHoldingsOptions(options);
  return (await import("./holdings/open.ts")).openHoldingsFile(source, options);
}

/**
 * Weights or quantities by asset, from a plain list or from the export of a broker or a fund, with its titles, totals,
 * cash, lots and accounts. Where there are no weights, market values are divided by their total, cash included.
 */
export async function readHoldings(source: Source, options: HoldingsOptions = {}): Promise<Holdings> {
  return (await openHoldings(source, options)).match(options.assets);
}

/** Says which columns were read, and how. @internal */
export function holdingsFact(label: string, summary: HoldingsSummary): Fact {
  const { file, tickerColumn, amountColumn, unit, totalValue = 0 } = summary;
  const how = {
    fraction: ", as fractions",
    percent: ", in percent",
    value:
      totalValue > 0
        ? `, over their total of ${rounded(totalValue, 12)}`
        : ", as money, since their total is not above 0",
    quantity: "",
  }[unit];
  return [label, `${file}: ${quote(amountColumn)} by ${quote(tickerColumn)}${how}`];
}
