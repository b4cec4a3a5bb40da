import { type Book, deviationOf, type Order, ROUNDING, spendOf } from "./order.ts";

/** A stretch of an order's sizes over which more spending changes the deviation at one rate. */
export interface Segment {
  /** The order's place in the list. The cash comes after the last. */
  readonly place: number;
  readonly from: number;
  readonly to: number;
  readonly spend: number;
  readonly slope: number;
}

/** The lower convex hull of the deviation against the spending, over some sizes in rising order. */
function hullOf(order: Order, sizes: readonly number[], place: number): Segment[] {
  const hull: Segment[] = [];
  const between = (from: number, to: number): Segment => {
    const spend = spendOf(order, to) - spendOf(order, from);
    const rise = deviationOf(order, to) - deviationOf(order, from);
    return { place, from, to, spend, slope: spend > 0 ? rise / spend : 0 };
  };
  for (let k = 1; k < sizes.length; k++) {
    let segment = between(sizes[k - 1], sizes[k]);
    while (hull.length > 0 && hull[hull.length - 1].slope >= segment.slope - 1e-12)
      segment = between((hull.pop() as Segment).from, sizes[k]);
    hull.push(segment);
  }
  return hull;
}

/**
 * The linear relaxation, in which an order may mix its sizes. Each starts at its least size, and the rest of the budget
 * then goes to the segments in the order of their slopes. Cash is two more: free up to its target, then at slope 1.
 */
export class Relaxation {
  readonly segments: readonly Segment[];
  readonly #book: Book;
  /** The spending and the deviation of the orders from each place on, at their least sizes. */
  readonly #leastSpend: Float64Array;
  readonly #leastDeviation: Float64Array;
  /** The spending and the deviation at the start of each segment in use, and its slope. */
  readonly #starts: Float64Array;
  readonly #heights: Float64Array;
  readonly #slopes: Float64Array;
  #count = 0;

  constructor(book: Book, orders: readonly Order[], sizes: readonly (readonly number[])[]) {
    const place = orders.length;
    const cash = [
      { place, from: 0, to: 0, spend: book.reserve, slope: 0 },
      { place, from: 0, to: 0, spend: Number.POSITIVE_INFINITY, slope: 1 },
    ];
    const hulls = orders
      .flatMap((order, i) => hullOf(order, sizes[i], i))
      .filter(({ slope }) => slope < 1 - 1e-9);
    this.segments = [...hulls, ...cash].sort((a, b) => a.slope - b.slope);
    this.#book = book;
    this.#leastSpend = new Float64Array(place + 1);
    this.#leastDeviation = new Float64Array(place + 1);
    for (let i = place - 1; i >= 0; i--) {
      this.#leastSpend[i] = this.#leastSpend[i + 1] + spendOf(orders[i], sizes[i][0]);
      this.#leastDeviation[i] = this.#leastDeviation[i + 1] + deviationOf(orders[i], sizes[i][0]);
    }
    this.#starts = new Float64Array(this.segments.length);
    this.#heights = new Float64Array(this.segments.length);
    this.#slopes = new Float64Array(this.segments.length);
    this.startAt(0);
  }

  /** Leaves out the orders before a place, as decided. */
  startAt(first: number): void {
    let [start, height] = [this.#leastSpend[first], this.#leastDeviation[first]];
    this.#count = 0;
    for (const { place, spend, slope } of this.segments) {
      if (place < first) continue;
      this.#starts[this.#count] = start;
      this.#heights[this.#count] = height;
      this.#slopes[this.#count++] = slope;
      start += spend;
      height += spend * slope;
    }
  }

  /** The least deviation of the undecided orders and the cash, once so much is spent on the others. */
  bound(spent: number): number {
    const left = this.#book.budget - spent;
    if (left < this.#starts[0] - 4 * ROUNDING * this.#book.scale) return Number.POSITIVE_INFINITY;
    const k = this.#segmentAt(left);
    return this.#heights[k] + this.#slopes[k] * (left - this.#starts[k]);
  }

  /** The slope at which the budget runs out, which is the multiplier of the budget. */
  criticalSlope(): number {
    return this.#slopes[this.#segmentAt(this.#book.budget)];
  }

  #segmentAt(spend: number): number {
    let low = 0;
    for (let high = this.#count - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (this.#starts[middle] <= spend) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
