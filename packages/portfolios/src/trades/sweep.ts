import {
  type Book,
  cornersOf,
  deviationOf,
  type Order,
  ROUNDING,
  sizeAbove,
  sizeBelow,
  sizeSpending,
  spendOf,
  TIE,
  withCash,
} from "./order.ts";
import { Relaxation } from "./relaxation.ts";

/** An order to decide, with the sizes to try, and the size that an even spread would give it. */
export interface Stage {
  readonly order: Order;
  readonly sizes: readonly number[];
  readonly even: number;
}

/** The sizes of the orders so far, as a chain from the last to the first. */
interface State {
  readonly spend: number;
  readonly deviation: number;
  /** The sum of the squared distances, in money, from the even spread. It settles ties. */
  readonly unevenness: number;
  /** The lower, the more promising. */
  readonly rank: number;
  readonly size: number;
  readonly before: State | undefined;
}

export interface Sweep {
  /** A size for each stage, if a list better than the one to beat was found. */
  readonly sizes?: number[];
  /** Whether no state was dropped for lack of room. */
  readonly isComplete: boolean;
}

/** Enough for evenness to rank states whose bounds are equal, and too little to rank any others. */
const EVENNESS = 1e-6;
/** The last stage costs about as much as one with so many sizes. */
const LAST_STAGE = 4;

/** Spending less never hurts by more than the cash that it leaves, so such a state makes the other needless. */
function undominated(states: State[], rounding: number): State[] {
  const kept: State[] = [];
  for (const state of states.sort((a, b) => a.spend - b.spend)) {
    const last = kept[kept.length - 1];
    const gain = last ? last.deviation - last.spend - (state.deviation - state.spend) : Infinity;
    if (gain > rounding) kept.push(state);
    else if (gain > -rounding && state.spend - last.spend < rounding && state.unevenness < last.unevenness)
      kept[kept.length - 1] = state;
  }
  return kept;
}

function mostPromising(states: readonly State[], count: number): State[] {
  const worst = Float64Array.from(states, ({ rank }) => rank).sort()[count - 1];
  return states.filter(({ rank }) => rank <= worst).slice(0, count);
}

/** The last order's best size is at a corner, or where the cash meets its target or runs out. */
function finish(
  book: Book,
  { order, even }: Stage,
  states: readonly State[],
  toBeat: number,
): number[] | undefined {
  const corners = cornersOf(order.ranges);
  const limits = [...new Set([book.budget, book.budget - book.reserve])];
  const tie = TIE * book.scale;
  let best: State | undefined;
  const consider = (before: State, size: number): void => {
    const spend = before.spend + spendOf(order, size);
    const rank = withCash(book, spend, before.deviation + deviationOf(order, size));
    if (!(rank < toBeat) || (best && rank > best.rank + tie)) return;
    const unevenness = before.unevenness + (order.unit * (size - even)) ** 2;
    if (best && rank > best.rank - tie && unevenness >= best.unevenness) return;
    best = { spend, deviation: rank, unevenness, rank: Math.min(rank, best?.rank ?? rank), size, before };
  };
  for (const state of states) {
    for (const size of corners) consider(state, size);
    for (const limit of limits) {
      const size = sizeSpending(order, limit - state.spend);
      consider(state, sizeBelow(order, size));
      consider(state, sizeAbove(order, size));
    }
  }
  const sizes: number[] = [];
  for (let state = best; state?.before; state = state.before) sizes.push(state.size);
  return best && sizes.reverse();
}

/**
 * Dynamic programming over the stages, from the totals of the orders that are fixed. A state is dropped if another
 * dominates it, or if the relaxation of the stages to come shows that it cannot get below `toBeat`. If more states
 * remain than `work` allows, the most promising go on.
 */
export function sweep(
  book: Book,
  stages: readonly Stage[],
  fixed: { readonly spend: number; readonly deviation: number },
  toBeat: number,
  work: number,
): Sweep {
  const last = stages[stages.length - 1];
  const relaxation = new Relaxation(
    book,
    stages.map(({ order }) => order),
    stages.map((stage) => (stage === last ? cornersOf(last.order.ranges) : stage.sizes)),
  );
  let states: State[] = [{ ...fixed, unevenness: 0, rank: 0, size: 0, before: undefined }];
  let sizesLeft = stages.slice(0, -1).reduce((count, { sizes }) => count + sizes.length, LAST_STAGE);
  let [workLeft, evenSpend, isComplete] = [work, fixed.spend, true];
  for (let place = 0; place < stages.length - 1 && states.length > 0; place++) {
    const { order, sizes, even } = stages[place];
    relaxation.startAt(place + 1);
    evenSpend += spendOf(order, even);
    const next: State[] = [];
    for (const size of sizes) {
      const [ownSpend, ownDeviation] = [spendOf(order, size), deviationOf(order, size)];
      const ownUnevenness = (order.unit * (size - even)) ** 2;
      for (const before of states) {
        const spend = before.spend + ownSpend;
        const deviation = before.deviation + ownDeviation;
        const bound = deviation + relaxation.bound(spend);
        if (!(bound < toBeat)) continue;
        const unevenness = before.unevenness + ownUnevenness;
        const rank = bound + EVENNESS * Math.sqrt(unevenness + (spend - evenSpend) ** 2);
        next.push({ spend, deviation, unevenness, rank, size, before });
      }
    }
    workLeft -= sizes.length * states.length;
    sizesLeft -= sizes.length;
    states = undominated(next, ROUNDING * book.scale);
    const room = Math.max(1, Math.floor(workLeft / sizesLeft));
    if (states.length > room) [states, isComplete] = [mostPromising(states, room), false];
  }
  return { sizes: finish(book, last, states, toBeat), isComplete };
}
