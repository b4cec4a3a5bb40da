import { inAssetOrder, reworded } from "@riskbudget/core";
import { type PerAsset, tradeList } from "@riskbudget/portfolios";
import { checkStrategy } from "@riskbudget/strategies";
import { inFlags } from "../../flag-words.ts";
import { noteInCsv, withHoldings } from "../../input/holdings.ts";
import { loadPrices } from "../../input/load.ts";
import { type NumbersForAll, readNumbersForAll } from "../../named-numbers.ts";
import { checkOutputs } from "../../output/check.ts";
import { deliver } from "../../output/deliver.ts";
import { emit, warn } from "../../output/emit.ts";
import { parseCost } from "../../parse-option.ts";
import { prepareReport, type ReportOptions } from "../../report/options.ts";
import { strategyFrom } from "../../strategy/from-flags.ts";
import { openPortfolio, type Portfolio, type PortfolioOptions } from "./portfolio.ts";
import { presentTrades, searchFact } from "./present.ts";

export interface TradesOptions extends PortfolioOptions, ReportOptions {
  readonly rescale?: boolean;
  readonly lot?: readonly string[];
  readonly fractional?: boolean;
  readonly cost?: readonly string[];
  readonly fee?: number;
  readonly minTrade?: number;
  readonly sell: boolean;
}

/** A file of costs or lots may name more assets than are traded. */
function forAssets({ all, values }: NumbersForAll, prices: ReadonlyMap<string, number>): PerAsset {
  const except = new Map([...values].filter(([asset]) => prices.has(asset)));
  return all === undefined ? except : { all, except };
}

export async function runTrades(files: readonly string[], options: TradesOptions): Promise<void> {
  const { measure } = checkStrategy(strategyFrom({ ...options, weights: undefined }));
  const opened = await openPortfolio(options);
  const lots = await readNumbersForAll(options.lot, "lot", "--lot", options.encoding);
  const costs = await readNumbersForAll(options.cost, "cost", "--cost", options.encoding, parseCost);
  const inputs = [...files, ...opened.files, ...lots.files, ...costs.files];
  await checkOutputs(options, inputs);
  const report = await prepareReport(options, inputs);

  let portfolio!: Portfolio;
  const read = await loadPrices(files, options, (offered) => {
    portfolio = opened.match(offered);
    inAssetOrder(lots.values, offered, "the lots");
    inAssetOrder(costs.values, offered, "the costs");
    return offered.filter(
      (asset) => portfolio.weights.values.has(asset) || portfolio.positions.values.has(asset),
    );
  });
  const { weights, positions } = portfolio;
  const loaded = withHoldings(read, weights, positions);
  warn(loaded);

  const { prices, scenarios } = loaded;
  const { cash, rescale, fractional, fee, minTrade, sell } = options;
  const problem = {
    prices,
    cash,
    rescale,
    fractional,
    fee,
    minTrade,
    sell,
    weights: weights.values,
    positions: positions.values,
    lot: forAssets(lots, prices),
    cost: forAssets(costs, prices),
  };
  const list = reworded(inFlags, tradeList(scenarios ? { ...problem, scenarios, measure } : problem));
  warn(list);
  noteInCsv(
    { facts: [...weights.facts, ...positions.facts, ...(list.optimal ? [] : [searchFact(list)])] },
    options,
  );
  await deliver(
    () => report?.writeTrades(list, loaded),
    () => emit(presentTrades(list, loaded, [...weights.summaries, ...positions.summaries]), options, inputs),
  );
}
