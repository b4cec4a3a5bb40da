import type { ByName, Diagnostic } from "@riskbudget/core";

/** One number for every asset, numbers for some, or one number with exceptions. */
export type PerAsset = number | ByName | { readonly all: number; readonly except?: ByName };

/** All that `tradeList` takes besides a source of risk. */
export interface TradeOptions {
  /** The price of one share of each asset, in the currency of the cash. */
  readonly prices: ByName;
  /**
   * The targets, as fractions of the value of the positions and the cash. A short position is negative, and an asset
   * that is not named is sold. What they leave of 1 is the target for cash, which is negative if they are levered.
   */
  readonly weights: ByName;
  /** The shares held now. The default is none. */
  readonly positions?: ByName;
  /** The cash held now, with any new money; negative for a loan or a withdrawal. The default is 0. */
  readonly cash?: number;
  /** Orders are multiples of so many shares; 0 allows any fraction. The default is 1. */
  readonly lot?: PerAsset;
  /** Makes 0 the default lot. */
  readonly fractional?: boolean;
  /** The cost of an order, as a fraction of its value. The default is 0. */
  readonly cost?: PerAsset;
  /** A fixed cost for each order. The default is 0. */
  readonly fee?: number;
  /** The least value of an order. The default is 0. */
  readonly minTrade?: number;
  /** Set it to false to buy only. */
  readonly sell?: boolean;
  /** Divides the weights by their sum, whatever that is. */
  readonly rescale?: boolean;
}

/** The risk of a portfolio, and each asset's share of it. */
export interface RiskShares {
  /** As a fraction of the portfolio's value. */
  readonly risk: number;
  /** Parallel to the assets. Absent unless the risk is positive. */
  readonly shares?: number[];
}

/** The orders that come nearest to target weights. Arrays are parallel to `assets`. */
export interface TradeList {
  /** Those that have a weight or a position, in the order of the prices. */
  readonly assets: string[];
  /** The price of a share. */
  readonly prices: number[];
  /** The shares held before the orders. */
  readonly positions: number[];
  /** The shares to buy, or if negative to sell. */
  readonly trades: number[];
  /** The shares held after the orders. */
  readonly positionsAfter: number[];
  /** What each order costs, with its fee. */
  readonly costs: number[];
  /** The cash that is left after the orders and their costs. */
  readonly cash: number;
  /** The cash before them. */
  readonly cashBefore: number;
  /** The value times what the targets leave of 1. */
  readonly cashTarget: number;
  /** The positions and the cash together, before the orders. */
  readonly value: number;
  /** The target weights, after any rescaling. */
  readonly targets: number[];
  /** Each position's part of the value before the orders. */
  readonly weightsBefore: number[];
  /** Its part after them, of the value less the costs. */
  readonly weightsAfter: number[];
  /** What is minimised: Σ|value − target value|, plus the cash left over its target, plus the fixed fees. */
  readonly deviation: number;
  /** No orders within the rules have a smaller deviation than this. */
  readonly bound: number;
  /** Whether it is proven that none are better, so that the bound is the deviation. */
  readonly optimal: boolean;
  /** Present if a source of risk was given. */
  readonly risk?: {
    /** The measure's name. */
    readonly measure: string;
    /** Of the positions before the orders. */
    readonly before: RiskShares;
    /** Of those after them. */
    readonly after: RiskShares;
    /** Of the target weights. */
    readonly target: RiskShares;
  };
  /** Doubts about the orders, as sentences for the user. */
  readonly warnings: string[];
  /** The same warnings as data. */
  readonly diagnostics: Diagnostic[];
}
