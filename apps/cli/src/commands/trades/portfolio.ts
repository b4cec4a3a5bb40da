import { inAssetOrder, joinWords, mention, phrase, pickOptions, rounded, warning } from "@riskbudget/core";
import { HOLDINGS_CHOICES, type HoldingsChoices } from "@riskbudget/io";
import { type LoadedHoldings, openHoldingsOption, refuseIdleChoices } from "../../input/holdings.ts";
import type { InputOptions } from "../../input/options.ts";
import { isFileUse } from "../../named-numbers.ts";

export interface PortfolioOptions extends HoldingsChoices, InputOptions {
  readonly weights: readonly string[];
  readonly positions?: readonly string[];
  readonly cash?: number;
}

export interface Portfolio {
  readonly weights: LoadedHoldings;
  readonly positions: LoadedHoldings;
}

/** A broker's cash may be unsettled, or in a fund that must first be sold, so only the user can say what to spend. */
function withCashNotice(positions: LoadedHoldings, cash: number | undefined): LoadedHoldings {
  const rows = positions.summaries.flatMap(({ leftOut }) =>
    leftOut.filter(({ reason }) => reason === "cash"),
  );
  const total = rows.reduce((sum, { value = Number.NaN }) => sum + value, 0);
  if (cash !== undefined || total === 0) return positions;
  const isMixed = positions.summaries.some(({ currencies }) => currencies);
  const amount = Number.isNaN(total) || isMixed ? "" : `, ${rounded(total, 12)},`;
  const text = phrase`The cash among the positions${amount} is not counted. To invest it, ${mention("cash", undefined, "give")}.`;
  return { ...positions, diagnostics: [...positions.diagnostics, warning("cash-not-counted", text)] };
}

/** Yen would otherwise be added to dollars. It is no error, since the prices may have been converted beforehand. */
function withCurrencyNotice(positions: LoadedHoldings, base: string | undefined): LoadedHoldings {
  const mixed = positions.summaries.find(({ currencies }) => currencies);
  if (base !== undefined || !mixed?.currencies) return positions;
  const text = phrase`${mixed.file} has positions in ${joinWords(mixed.currencies)}, but all prices are taken to be in one currency. If they are not, the orders are wrong: ${mention("baseCurrency", undefined, "give")}.`;
  return { ...positions, diagnostics: [...positions.diagnostics, warning("mixed-currencies", text)] };
}

/** Reads `--weights` and `--positions`. The choice of tickers, table and sheet is for the positions, if they are a file. */
export async function openPortfolio(
  options: PortfolioOptions,
): Promise<{ files: string[]; match(assets: readonly string[]): Portfolio }> {
  const { weights: weightUses, positions: positionUses = [], weightColumn, quantityColumn } = options;
  const [weightFile, positionFile] = [weightUses, positionUses].map((uses) => uses.some(isFileUse));
  if (!weightFile) refuseIdleChoices({ weightColumn }, "--weights");
  if (!positionFile) refuseIdleChoices({ quantityColumn }, "--positions");
  if (!weightFile && !positionFile)
    refuseIdleChoices(pickOptions(options, HOLDINGS_CHOICES), "--weights or --positions");
  const withheld = { tickerColumn: undefined, holdingsTable: undefined, holdingsSheet: undefined };
  const weights = await openHoldingsOption(
    weightUses,
    "weights",
    { ...options, ...(positionFile && withheld) },
    "targets",
  );
  const positions = await openHoldingsOption(positionUses, "positions", options, "quantities");
  return {
    files: [...weights.files, ...positions.files],
    match(assets) {
      const portfolio = {
        weights: weights.match(assets),
        positions: withCashNotice(
          withCurrencyNotice(positions.match(assets), options.baseCurrency),
          options.cash,
        ),
      };
      for (const [name, { values }] of Object.entries(portfolio)) inAssetOrder(values, assets, `the ${name}`);
      return portfolio;
    },
  };
}
