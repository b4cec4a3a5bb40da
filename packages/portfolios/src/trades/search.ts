import { countOf, openRanges, sizesNear } from "./candidates.ts";
import { evenSizes } from "./even-sizes.ts";
import {
  type Book,
  cornersOf,
  deviationOf,
  objectiveOf,
  type Range,
  ROUNDING,
  sizeAbove,
  sizeBelow,
  spendOf,
  TIE,
  totalsOf,
  withCash,
} from "./order.ts";
import { Relaxation } from "./relaxation.ts";
import { sweep } from "./sweep.ts";

export interface Found {
  readonly sizes: number[];
  readonly bound: number;
  readonly optimal: boolean;
}

/** How many sizes of each order a round tries, and how many states it may make in all. */
interface Round {
  readonly sizes: number;
  readonly work: number;
}

/** Work is counted rather than timed, so that every machine gives the same orders. */
const ROUNDS: readonly Round[] = [
  { sizes: 3, work: 30_000 },
  { sizes: 5, work: 200_000 },
  { sizes: 17, work: 200_000 },
  { sizes: 129, work: 200_000 },
];
const EXHAUSTIVE: Round = { sizes: Number.POSITIVE_INFINITY, work: Number.POSITIVE_INFINITY };
/** Up to so many combinations are left to no limit of work. */
const SMALL = 500_000;
/** Wider rounds would unbalance the orders for a gain below this part of the portfolio. */
const NEGLIGIBLE = 1e-6;
/** The least work for each stage that makes another sweep worth its while. */
const TURN = 60;
/** The work of a sweep grows with the square of its stages. */
const MOST_STAGES = 1000;

/** An order that a better list could change. */
interface Open {
  readonly index: number;
  readonly ranges: readonly Range[];
  readonly count: number;
  /** The value between its least and its greatest size. */
  readonly span: number;
}

/**
 * A multiple-choice knapsack problem. The relaxation gives a bound and rules out most sizes, and ever wider sweeps
 * then look for a better list, until one has tried all that are left.
 */
class Search {
  readonly bound: number;
  sizes: number[];
  objective: number;
  readonly #book: Book;
  readonly #slope: number;
  readonly #even: readonly number[];
  readonly #tie: number;

  constructor(book: Book) {
    const { orders } = book;
    const relaxation = new Relaxation(
      book,
      orders,
      orders.map(({ ranges }) => cornersOf(ranges)),
    );
    this.#book = book;
    this.#slope = relaxation.criticalSlope();
    this.#even = evenSizes(book, relaxation);
    this.#tie = TIE * book.scale;
    this.bound = relaxation.bound(0);
    this.sizes = orders.map((order, i) => sizeBelow(order, this.#even[i]));
    this.objective = objectiveOf(book, this.sizes);
  }

  /** Whether the best list is proven to be so. */
  run(): boolean {
    for (const [k, round] of ROUNDS.entries()) {
      const gap = this.objective - this.bound;
      if (gap <= this.#tie) return true;
      const all = this.#book.orders.map((order, index): Open => {
        const ranges = openRanges(order, this.#slope, gap + this.#tie);
        const span = order.unit * (ranges[ranges.length - 1][1] - ranges[0][0]);
        return { index, ranges, span, count: span === 0 ? 1 : countOf(order, ranges) };
      });
      const lasts = this.#lastOrders(all);
      const combinations = all.reduce(
        (product, open) => product * (open === lasts[0] ? 1 : open.count),
        lasts.length,
      );
      const isSmall = k > 0 && combinations <= SMALL;
      if (k > 1 && !isSmall && gap <= NEGLIGIBLE * this.#book.scale) break;
      if (this.#round(all, lasts, isSmall ? EXHAUSTIVE : round)) return true;
    }
    return this.objective - this.bound <= this.#tie;
  }

  /**
   * The orders that take turns to come last in a sweep, where any size can be tried. Of the fractions, at most one is
   * off its corners in a best list, so each needs a turn. Without fractions, the order with the most sizes is last.
   */
  #lastOrders(all: readonly Open[]): Open[] {
    const fractions = all.filter(({ index, span }) => span > 0 && !this.#book.orders[index].isWhole);
    if (fractions.length > 0) return fractions.sort((a, b) => b.span - a.span);
    return [all.reduce((most, open) => (open.count > most.count ? open : most))];
  }

  /** Whether it tried everything. */
  #round(all: readonly Open[], lasts: readonly Open[], { sizes: most, work }: Round): boolean {
    const { orders } = this.#book;
    const free = all.filter(({ count }) => count > 1).sort((a, b) => b.span - a.span);
    // The cheapest shares come last, where they can use up the cash most finely.
    const staged = free.slice(0, MOST_STAGES).sort((a, b) => orders[b.index].unit - orders[a.index].unit);
    const start = all.map(({ count, ranges }, i) => (count === 1 ? ranges[0][0] : this.sizes[i]));
    const turns = lasts.slice(0, Math.max(1, Math.floor(work / (TURN * (staged.length + 1)))));
    let isComplete = free.length === staged.length && turns.length === lasts.length;
    for (const last of turns) {
      const sequence = [...staged.filter((open) => open !== last), last];
      const stages = sequence.map(({ index, ranges, count }) => {
        const [order, even] = [orders[index], this.#even[index]];
        if (index === last.index) return { order, even, sizes: [] };
        if (order.isWhole && count > most) isComplete = false;
        return { order, even, sizes: sizesNear(order, ranges, even, Math.min(most, count)) };
      });
      const sizes = [...start];
      for (const { index } of sequence) sizes[index] = 0;
      const fixed = totalsOf(this.#book, sizes);
      for (const { order } of stages) fixed.deviation -= deviationOf(order, 0);
      const swept = sweep(this.#book, stages, fixed, this.objective - this.#tie, work / turns.length);
      isComplete &&= swept.isComplete;
      if (!swept.sizes) continue;
      for (const [place, { index }] of sequence.entries()) sizes[index] = swept.sizes[place];
      const { spend, deviation } = totalsOf(this.#book, sizes);
      // The sweep has checked the spending, which may round differently in this order.
      [this.sizes, this.objective] = [
        sizes,
        withCash(this.#book, Math.min(spend, this.#book.budget), deviation),
      ];
    }
    return isComplete;
  }
}

/** Money over an asset's target counts as much as cash over its own, and of the two, cash is the better to hold. */
function withoutExcess(book: Book, found: readonly number[]): number[] {
  let { spend, deviation } = totalsOf(book, found);
  return book.orders.map((order, i) => {
    const target = order.shortfall / order.unit;
    let size = found[i];
    for (const other of [sizeAbove(order, target), sizeBelow(order, target)]) {
      const gain = deviationOf(order, size) - deviationOf(order, other);
      const otherSpend = spend + spendOf(order, other) - spendOf(order, size);
      const loss = withCash(book, otherSpend, deviation - gain) - withCash(book, spend, deviation);
      if (other >= size || gain <= TIE * book.scale || loss > ROUNDING * book.scale) continue;
      [size, spend, deviation] = [other, otherSpend, deviation - gain];
    }
    return size;
  });
}

/** The sizes with the least deviation. The least sizes of all must be within the budget. */
export function bestSizes(book: Book): Found {
  const search = new Search(book);
  const optimal = search.run();
  return { sizes: withoutExcess(book, search.sizes), bound: search.bound, optimal };
}
