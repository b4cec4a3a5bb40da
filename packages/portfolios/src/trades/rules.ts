import type { Order, Range } from "./order.ts";

/** One asset, and the rules for trading it. */
export interface Holding {
  readonly price: number;
  readonly position: number;
  readonly targetValue: number;
  readonly lot: number;
  readonly cost: number;
}

/** The rules for every order. */
export interface Rules {
  readonly fee: number;
  readonly minTrade: number;
  readonly sell: boolean;
  /** The size of the amounts. */
  readonly scale: number;
}

/** Makes up for rounding, where a number of lots should be whole: 0.3 / 0.1 is below 3. */
const NUDGE = 1e-13;

/** The sizes that the rules allow. No position is opened or enlarged on the side that its target is not on. */
export function orderOf(holding: Holding, { fee, minTrade, sell, scale }: Rules): Order {
  const { price, position, targetValue, lot, cost } = holding;
  const isWhole = lot > 0;
  const unit = price * (lot || 1);
  const exact = targetValue - price * position;
  const shortfall = Math.abs(exact) < NUDGE * scale ? 0 : exact;
  // No best order is worth more than this.
  const limit = (3 * scale + minTrade + fee) / unit + Number(isWhole);
  const down = (size: number): number => (isWhole ? Math.floor(size * (1 + NUDGE)) : size);
  const up = (size: number): number => (isWhole ? Math.max(1, Math.ceil(size * (1 - NUDGE))) : size);
  const held = position / (lot || 1);
  const mostBought = down(targetValue > 0 ? limit : Math.max(0, -held));
  const mostSold = sell ? down(targetValue < 0 ? limit : Math.max(0, held)) : 0;
  const leastBought = up(Math.max(minTrade, fee * 1e-6) / unit);
  const leastSold = up(Math.max(minTrade, (fee * (1 + 1e-6)) / (1 - cost)) / unit);
  const target = shortfall / unit;
  const cutAtTarget = (from: number, to: number): Range[] => {
    if (from > to) return [];
    if (target <= from || target >= to) return [[from, to]];
    const below = isWhole ? Math.floor(target) : target;
    return [
      [from, below],
      [below + Number(isWhole), to],
    ];
  };
  const ranges: Range[] = [
    ...cutAtTarget(0 - mostSold, 0 - leastSold),
    [0, 0],
    ...cutAtTarget(leastBought, mostBought),
  ];
  return { unit, isWhole, shortfall, cost, fee, ranges };
}
