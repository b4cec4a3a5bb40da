/** From and to, both included. */
export type Range = readonly [from: number, to: number];

/**
 * The order for one asset, as a variable. Its size counts lots, or shares if it may be any fraction, and is negative
 * for a sale.
 */
export interface Order {
  /** The value of an order of size 1. */
  readonly unit: number;
  readonly isWhole: boolean;
  /** The target value less the value held. */
  readonly shortfall: number;
  readonly cost: number;
  readonly fee: number;
  /** The sizes allowed, in rising order: sales, nothing, purchases. Spending and deviation are linear within each. */
  readonly ranges: readonly Range[];
}

/** All the orders, and the cash that they share. */
export interface Book {
  readonly orders: readonly Order[];
  /** The most that may be spent. */
  readonly budget: number;
  /** What may be left unspent without the cash being over its target. */
  readonly reserve: number;
  /** The size of the amounts, for rounding errors. */
  readonly scale: number;
}

/** Deviations that differ by less than this part of the scale are equal. */
export const TIE = 2e-12;
/** The rounding error of a sum of money, as a part of the scale. */
export const ROUNDING = 1e-14;

export const costOf = ({ unit, cost, fee }: Order, size: number): number =>
  size === 0 ? 0 : cost * unit * Math.abs(size) + fee;

/** It rises with the size, since no sale that brings in less than its fee is allowed. */
export const spendOf = (order: Order, size: number): number => order.unit * size + costOf(order, size);

/** The fee counts, or paying fees would be a way to be rid of the cash that is left. */
export const deviationOf = ({ unit, shortfall, fee }: Order, size: number): number =>
  Math.abs(unit * size - shortfall) + (size === 0 ? 0 : fee);

/** The size, allowed or not, that spends just so much. */
export const sizeSpending = ({ unit, cost, fee }: Order, spend: number): number =>
  (spend - fee) / (unit * (spend > fee ? 1 + cost : 1 - cost));

/** The deviation with that of the cash, or infinity if too much is spent. */
export function withCash({ budget, reserve, scale }: Book, spend: number, deviation: number): number {
  if (spend > budget + ROUNDING * scale) return Number.POSITIVE_INFINITY;
  return deviation + Math.max(0, budget - reserve - spend);
}

export function totalsOf({ orders }: Book, sizes: readonly number[]): { spend: number; deviation: number } {
  let [spend, deviation] = [0, 0];
  for (const [i, order] of orders.entries()) {
    spend += spendOf(order, sizes[i]);
    deviation += deviationOf(order, sizes[i]);
  }
  return { spend, deviation };
}

export function objectiveOf(book: Book, sizes: readonly number[]): number {
  const { spend, deviation } = totalsOf(book, sizes);
  return withCash(book, spend, deviation);
}

/** The greatest size allowed up to `size`, or else the least of all. */
export function sizeBelow({ ranges, isWhole }: Order, size: number): number {
  const most = isWhole ? Math.floor(size) : size;
  for (let k = ranges.length - 1; k >= 0; k--) if (ranges[k][0] <= most) return Math.min(most, ranges[k][1]);
  return ranges[0][0];
}

/** The least size allowed from `size` on, or else the greatest of all. */
export function sizeAbove({ ranges, isWhole }: Order, size: number): number {
  const least = isWhole ? Math.ceil(size) : size;
  for (const [from, to] of ranges) if (to >= least) return Math.max(least, from);
  return ranges[ranges.length - 1][1];
}

export const sortedOnce = (sizes: readonly number[]): number[] => [...new Set(sizes)].sort((a, b) => a - b);

export const cornersOf = (ranges: readonly Range[]): number[] => sortedOnce(ranges.flat());
