/** The positions between two moves of a column, on which its value is repeated. There may be none. */
export interface Wait {
  readonly first: number;
  /** The position of the next move, or the column's length. */
  readonly end: number;
}

/** Moves are few if they come less often than once in this many days, and on at most this share of the rows. */
const FEW = { days: 11, share: 0.4 };
/** Minus the logarithm of a chance that is too small for an accident, wherever in a column it is looked for. */
const EVIDENCE = 12;
/** This many moves with no wait between them show that the series is live. */
const LIVE_WAITS = 3;

const lengthOf = ({ first, end }: Wait): number => end - first;

/** Whether a wait is longer than a single day's holiday. */
export const isLong = (wait: Wait): boolean => lengthOf(wait) >= 2;

/** The largest share of a column's rows on which moves count as few. */
export function fewMoves(days: readonly number[]): number {
  return Math.min(FEW.share, (days[days.length - 1] - days[0]) / (days.length - 1) / FEW.days);
}

/** Whether the waits are too much alike for trades that come at random, whose steps are geometric. */
function isScheduled(waits: readonly Wait[]): boolean {
  // The waits at either end may be cut short.
  const steps = waits.slice(1, -1).map((wait) => lengthOf(wait) + 1);
  const mean = steps.reduce((sum, step) => sum + step, 0) / steps.length;
  const variance = steps.reduce((sum, step) => sum + (step - mean) ** 2, 0) / steps.length;
  // Half a row is added since steps of whole rows are often equal by chance.
  const ratio = (variance + 0.5) / (mean * (mean - 1));
  return mean >= 2.5 && ratio < 1 && (steps.length * (ratio - 1 - Math.log(ratio))) / 4 > EVIDENCE;
}

/** Whether the moves are few, and by Chernoff's bound no lull in trading that is only somewhat brisker. */
function isSparse(waits: readonly Wait[], few: number): boolean {
  const rows = waits.reduce((sum, wait) => sum + lengthOf(wait) + 1, 0);
  const share = waits.length / rows;
  const brisker = 1.6 * few;
  const divergence = share * Math.log(share / brisker) + (1 - share) * Math.log((1 - share) / (1 - brisker));
  return share <= few && rows * divergence > EVIDENCE;
}

/** Whether many moves just undo the one before. A penny stock so bounces between ticks, which adds to its variance. */
function bounces(waits: readonly Wait[], returns: readonly number[]): boolean {
  const changes = waits.map(({ end }) => Math.log1p(returns[end] ?? 0));
  const undone = changes.filter(
    (change, k) => k > 0 && Math.abs(change + changes[k - 1]) < 0.02 * Math.abs(change),
  );
  return undone.length >= Math.max(3, changes.length / 4);
}

/** The series of successive waits among which a column moves seldom, or by a schedule of any length. */
export function sparseChains(waits: readonly Wait[], returns: readonly number[], few: number): Wait[][] {
  const chains: Wait[][] = [[]];
  let live = 0;
  for (const [k, wait] of waits.entries()) {
    live = lengthOf(wait) === 0 ? live + 1 : 0;
    if (live === LIVE_WAITS || (k > 0 && wait.first > waits[k - 1].end + 1)) chains.push([]);
    chains[chains.length - 1].push(wait);
  }
  return chains
    .filter((chain) => chain.filter(isLong).length >= 4)
    .map((chain) => chain.slice(chain.findIndex(isLong), chain.findLastIndex(isLong) + 1))
    .filter((chain) => isScheduled(chain) || (isSparse(chain, few) && !bounces(chain, returns)));
}
