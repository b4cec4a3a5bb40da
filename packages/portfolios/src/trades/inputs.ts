import {
  type ByName,
  checkOptionNames,
  checkValue,
  entriesByName,
  inAssetOrder,
  inputError,
  type OptionTable,
  type Parameter,
  quote,
  show,
} from "@riskbudget/core";
import { within } from "../mandate/within.ts";
import type { PerAsset, TradeOptions } from "./problem.ts";

export const TRADE_OPTIONS: OptionTable<TradeOptions> = {
  prices: true,
  weights: true,
  positions: true,
  cash: { type: "number", label: "cash" },
  lot: true,
  fractional: { type: "boolean", label: "choice of fractions" },
  cost: true,
  fee: { type: "number", label: "fee", min: 0 },
  minTrade: { type: "number", label: "minimum trade", min: 0 },
  sell: { type: "boolean", label: "choice to sell" },
  rescale: { type: "boolean", label: "choice to rescale" },
};

const LOT: Parameter = { type: "number", label: "lot", min: 0 };
const COST: Parameter = {
  type: "number",
  label: "cost",
  min: 0,
  below: 1,
  hint: "It is a fraction of the value traded.",
};

/** An asset that has a weight or a position. */
export interface Asset {
  readonly name: string;
  readonly price: number;
  readonly weight: number;
  readonly position: number;
  readonly lot: number;
  readonly cost: number;
}

function perAsset(
  option: string,
  given: PerAsset | undefined,
  usual: number,
  parameter: Parameter,
  names: readonly string[],
): number[] {
  const hasAll =
    typeof given === "object" &&
    given !== null &&
    Object.hasOwn(given, "all") &&
    (!names.includes("all") || Object.hasOwn(given, "except"));
  if (hasAll) checkOptionNames(given, ["all", "except"], `The ${option}`);
  const parts = (hasAll ? given : typeof given === "number" ? { all: given } : { except: given }) as {
    all?: number;
    except?: ByName;
  };
  const { all = usual, except = {} } = parts;
  checkValue(option, parameter, all);
  return within([option], () => inAssetOrder(except, names, `the ${option}s`)).map((value, i) => {
    if (value !== undefined)
      checkValue(option, { ...parameter, label: `${option} of ${quote(names[i])}` }, value);
    return value ?? all;
  });
}

/** In the order of the prices. Only those of the assets in use need be sound. */
export function assetsOf(options: TradeOptions): Asset[] {
  const priced = within(["prices"], () => entriesByName(options.prices, "the prices"));
  const names = priced.map(([name]) => name);
  const weights = within(["weights"], () => inAssetOrder(options.weights, names, "the weights"));
  const positions = within(["positions"], () =>
    inAssetOrder(options.positions ?? {}, names, "the positions"),
  );
  const lots = perAsset("lot", options.lot, options.fractional ? 0 : 1, LOT, names);
  const costs = perAsset("cost", options.cost, 0, COST, names);
  return priced.flatMap(([name, price], i) => {
    if (weights[i] === undefined && positions[i] === undefined) return [];
    if (!(Number.isFinite(price) && price > 0)) {
      const text = `The price of ${quote(name)} is ${show(price)}. Give a number above 0.`;
      throw inputError("invalid-price", text, { assets: [name], option: "prices" });
    }
    return {
      name,
      price,
      weight: weights[i] ?? 0,
      position: positions[i] ?? 0,
      lot: lots[i],
      cost: costs[i],
    };
  });
}
