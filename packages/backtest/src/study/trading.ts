import { type ByName, inAssetOrder, inputError, type OptionTable, quote } from "@riskbudget/core";

/** How decisions become trades. Each is absent unless it was asked for. */
export interface TradingSettings {
  /** A decision is traded only if some weight is further than this, such as 0.05, from its target. */
  readonly band?: number;
  /** The most purchases plus sales in each trade after the first. A larger trade goes part of the way to its target. */
  readonly maxTurnover?: number;
  /** The rows between a decision and its trade. */
  readonly delay?: number;
  /** The costs of some assets, in place of `cost`. */
  readonly assetCosts?: ByName;
}

export const TRADING: OptionTable<TradingSettings> = {
  band: { type: "number", label: "band", min: 0, below: 1, hint: "It is a weight: 0.05 is 5 points." },
  maxTurnover: { type: "number", label: "turnover limit", min: 0 },
  delay: { type: "integer", label: "delay", min: 0 },
  assetCosts: true,
};

/** The months in a period of the rules that `Rebalancing` has no name for. */
export const MONTHS: ReadonlyMap<unknown, number> = new Map([
  ["quarterly", 3],
  ["yearly", 12],
]);

/** The settings that change something, as plain data. `TRADING` has checked their ranges. */
export function checkedTrading(
  { band, maxTurnover, delay, assetCosts }: TradingSettings,
  assets: readonly string[],
): TradingSettings {
  const costs = inAssetOrder(assetCosts ?? {}, assets, "the costs").flatMap((cost, i) =>
    cost === undefined ? [] : [[assets[i], cost] as const],
  );
  for (const [asset, cost] of costs) {
    if (cost >= 0 && cost < 0.5) continue;
    throw inputError(
      "invalid-option",
      `The cost of ${quote(asset)} is a fraction of the value traded, below 0.5, such as 0.001 for 10 basis points, not ${cost}.`,
      { option: "assetCosts", assets: [asset] },
    );
  }
  return {
    ...(band !== undefined && { band }),
    ...(maxTurnover !== undefined && { maxTurnover }),
    ...(delay ? { delay } : {}),
    ...(costs.length > 0 && { assetCosts: Object.fromEntries(costs) }),
  };
}
