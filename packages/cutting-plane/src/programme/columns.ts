import { dot } from "@riskbudget/numerics";
import type { AllowedWeights, WeightRange } from "./programme.ts";

/** The column of the portfolio's size s. The others lie between `lower`·s and `upper`·s. */
export const SIZE = 0;

/** A linear function of the columns, which is to be at most `bound`, or equal to it. */
export interface Row {
  /** By asset. */
  readonly slope?: Float64Array;
  /** By column, added to the slope's. */
  readonly extra?: Float64Array;
  /** The whole coefficient of the size. */
  readonly onSize: number;
  readonly bound: number;
  readonly equality?: boolean;
  /** An earlier row that differs only in its bound, whose place in a master it can take. */
  readonly replaces?: Row;
}

/**
 * The variables of a programme. Positions are y = s·base + the sum of each asset's columns, and an asset has a column for
 * each stretch of its weight on which gross exposure and turnover are linear. A column that no master has seen rests at 0.
 * @internal
 */
export class Columns {
  readonly base: Float64Array;
  readonly asset: number[] = [-1];
  readonly lower: number[] = [0];
  readonly upper: number[] = [Number.POSITIVE_INFINITY];
  /** The weight from which each column's stretch begins. */
  readonly #origin: number[] = [0];
  readonly #allowed: AllowedWeights;

  constructor(allowed: AllowedWeights) {
    const { lower, upper, distances } = allowed;
    this.#allowed = allowed;
    // Most assets stay where they are held under a turnover limit, and otherwise at zero.
    const anchor = distances.find(({ from }) => from.some((weight) => weight !== 0))?.from;
    this.base = lower.map((least, i) => Math.min(upper[i], Math.max(least, anchor?.[i] ?? 0)));
    for (const [i, base] of this.base.entries()) {
      if (distances.length === 0) {
        this.#add(i, base, lower[i] - base, upper[i] - base);
        continue;
      }
      const kinks = distances.map(({ from }) => from[i]).filter((at) => at > lower[i] && at < upper[i]);
      const ends = [lower[i], base, upper[i], ...kinks].sort((a, b) => a - b);
      for (let k = 1; k < ends.length; k++) {
        const length = ends[k] - ends[k - 1];
        if (ends[k] > base) this.#add(i, ends[k - 1], 0, length);
        else this.#add(i, ends[k], -length, 0);
      }
    }
  }

  get count(): number {
    return this.asset.length;
  }

  positionsAt(point: Float64Array): Float64Array {
    const positions = this.base.map((weight) => weight * point[SIZE]);
    for (let c = 1; c < point.length; c++) positions[this.asset[c]] += point[c];
    return positions;
  }

  /** The point of size 1 that has these weights. */
  pointAt(weights: Float64Array): Float64Array {
    return Float64Array.from(this.asset, (asset, c) =>
      c === SIZE ? 1 : Math.min(this.upper[c], Math.max(this.lower[c], weights[asset] - this.#origin[c])),
    );
  }

  coefficient({ slope, extra, onSize }: Row, column: number): number {
    return column === SIZE ? onSize : (slope?.[this.asset[column]] ?? 0) + (extra?.[column] ?? 0);
  }

  /** Whether a point meets a row, to within `slack` of its size. */
  meets(row: Row, point: Float64Array, slack: number): boolean {
    let [excess, largest] = [-row.bound, 0];
    let size = 0;
    for (let c = 0; c < point.length; c++) {
      const coefficient = this.coefficient(row, c);
      excess += coefficient * point[c];
      largest = Math.max(largest, Math.abs(coefficient));
      size = Math.max(size, Math.abs(point[c]));
    }
    return (row.equality ? Math.abs(excess) : excess) <= slack * largest * size;
  }

  /** The row slope·y ≤ limit·s. */
  rowOf(slope: Float64Array, limit = 0): Row {
    return { slope, onSize: difference(dot(slope, this.base), limit), bound: 0 };
  }

  #rowsOf({ coefficients, min, max }: WeightRange): Row[] {
    if (min === max) return [{ ...this.rowOf(coefficients, max), equality: true }];
    const negated = coefficients.map((value) => -value);
    return [
      ...(Number.isFinite(max) ? [this.rowOf(coefficients, max)] : []),
      ...(Number.isFinite(min) ? [this.rowOf(negated, -min)] : []),
    ];
  }

  /** All that the mandate asks beyond the columns' own bounds. */
  constraints(): Row[] {
    const distances = this.#allowed.distances.map(({ from, limit }): Row => {
      const extra = Float64Array.from(this.asset, (asset, c) =>
        c === SIZE ? 0 : Math.sign(this.#origin[c] - from[asset]) || (this.upper[c] > 0 ? 1 : -1),
      );
      const atBase = this.base.reduce((total, weight, i) => total + Math.abs(weight - from[i]), 0);
      return { extra, onSize: difference(atBase, limit), bound: 0 };
    });
    return [...this.#allowed.ranges.flatMap((range) => this.#rowsOf(range)), ...distances];
  }

  #add(asset: number, origin: number, lower: number, upper: number): void {
    if (!(upper > lower)) return;
    this.asset.push(asset);
    this.#origin.push(origin);
    this.lower.push(lower);
    this.upper.push(upper);
  }
}

/** Zero for numbers that differ by rounding alone, which a solver would scale up into a real constraint. @internal */
export function difference(first: number, second: number): number {
  return Math.abs(first - second) <= 1e-12 * Math.abs(second) ? 0 : first - second;
}
