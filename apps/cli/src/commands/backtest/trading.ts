import type { BacktestOptions } from "@riskbudget/backtest";
import { InputError } from "@riskbudget/core";
import { readNamedNumbers } from "../../named-numbers.ts";
import { parseCost } from "../../parse-option.ts";

export interface TradingFlags extends Pick<BacktestOptions, "band" | "maxTurnover" | "delay"> {
  readonly rebalance?: BacktestOptions["rebalance"] | { readonly band: number };
  readonly cost?: readonly string[];
  readonly encoding?: string;
}

type Trading = Pick<BacktestOptions, "rebalance" | "band" | "maxTurnover" | "delay" | "cost" | "assetCosts">;

/** What the flags say of trades, and the files that were read for it. */
export async function loadTrading(flags: TradingFlags): Promise<{ trading: Trading; files: string[] }> {
  const { rebalance, band, maxTurnover, delay, cost: uses = [], encoding } = flags;
  // Of several costs for all assets the last holds, as it did when there could be no others.
  const cost = uses.flatMap((use) => parseCost(use) ?? []).at(-1);
  const named = uses.filter((use) => parseCost(use) === undefined);
  const { values: assetCosts, files } = await readNamedNumbers(named, "cost", "--cost", encoding, parseCost);
  const trading = { maxTurnover, delay, cost, assetCosts };
  if (typeof rebalance !== "object" || !("band" in rebalance))
    return { trading: { ...trading, rebalance, band }, files };
  if (band === undefined) return { trading: { ...trading, band: rebalance.band }, files };
  throw new InputError("invalid-option", "--rebalance and --band both give a band. Give one.");
}
