import { fewMoves, isLong, sparseChains, type Wait } from "./sparse-moves.ts";

const DAY = 86_400_000;
/** Rows without dates are taken as trading days. */
const UNDATED_STEP = (365.25 / 252) * DAY;

/** A stretch of a column on which the asset seems to have no values of its own. @internal */
export interface StaleRun {
  /** Its first row. Of a price that is the same from the column's start, the last is taken as the true one. */
  readonly first: number;
  /** The row after its last. */
  readonly end: number;
  /**
   * Set if the stretch is a series of this frequency, filled forward; "sparse" if it moves seldom, on another schedule
   * or none. Otherwise it does not move at all.
   */
  readonly filled?: Filling["name"] | "sparse";
  /** Set if the run could be a holiday, and matters only where few rows are used. */
  readonly brief?: true;
}

/** The days between the moves of a series that is filled forward, and how many such steps in a row are no accident. */
const FILLINGS = [
  { name: "weekly", days: 7, slack: 2.5, steps: 8 },
  { name: "monthly", days: 30.5, slack: 5, steps: 6 },
  { name: "quarterly", days: 91, slack: 7, steps: 4 },
  { name: "yearly", days: 365, slack: 10, steps: 3 },
] as const;
type Filling = (typeof FILLINGS)[number];

/** No market's holiday lasts three weeks. */
const LEAST_DAYS = 21;
/** A run is compared with the waits before this many moves on each side. */
const NEIGHBOURS = 20;
/** The chance that a sound column has a run that is called stale. */
const FALSE_ALARM = 1e-4;
/** Fewer moves than this all go one way by a chance above that of a false alarm. */
const ONE_WAY_MOVES = 15;

/** A column without its gaps. A price's first row counts as a move. */
interface Path {
  readonly rows: number[];
  readonly days: number[];
  readonly returns: number[];
  /** The positions in the lists above at which the value is new. */
  readonly moves: number[];
}

/** Positions in a path. */
type Stretch = StaleRun;

const overlap = (a: Stretch, b: Stretch): boolean => a.first < b.end && b.first < a.end;

/** Whether a value tells nothing new: the same as the one before, or a return of zero. @internal */
export function isRepeat(kind: "prices" | "returns", value: number, before: number): boolean {
  return value === before || (value === 0 && kind === "returns");
}

/** Nearly every column is cleared by this one pass, which allocates nothing. */
function mayBeStale(values: Float64Array, kind: "prices" | "returns", times?: Float64Array): boolean {
  const daily = !times || times[times.length - 1] - times[0] < 2 * DAY * times.length;
  let before = Number.NaN;
  let run = 0;
  // Runs of two or more that follow one another with a single move between them.
  let chained = 0;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (Number.isNaN(value)) continue;
    if (isRepeat(kind, value, before)) {
      run++;
      if (run === (daily ? 8 : 3) || (run === 2 && ++chained === 3)) return true;
    } else {
      if (run < 2) chained = 0;
      run = 0;
    }
    before = value;
  }
  return false;
}

function pathOf(values: Float64Array, kind: "prices" | "returns", times?: Float64Array): Path {
  const path: Path = { rows: [], days: [], returns: [], moves: [] };
  let before = Number.NaN;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (Number.isNaN(value) || (kind === "prices" && value <= 0)) continue;
    if (!isRepeat(kind, value, before)) path.moves.push(path.rows.length);
    path.rows.push(row);
    path.days.push((times ? times[row] : row * UNDATED_STEP) / DAY);
    path.returns.push(kind === "prices" ? value / before - 1 || 0 : value);
    before = value;
  }
  return path;
}

/** The stretches on which the value moves once a period, with two or more repeats in between. */
function filledStretches({ days, moves }: Path, filling: Filling): Stretch[] {
  const found: Stretch[] = [];
  // A stretch reaches over a broken period at either end of the column, and over one that holidays put out of step.
  const isSparse = (first: number, end: number): boolean =>
    moves.filter((move) => move >= first && move < end).length <= 2 + (end - first) / 3;
  const periodsBefore = (k: number): number => {
    const step = days[moves[k]] - days[moves[k - 1]];
    const periods = Math.round(step / filling.days);
    const regular = moves[k] - moves[k - 1] > 2 && Math.abs(step - periods * filling.days) <= filling.slack;
    // Now and then a period ends where the one before did.
    return regular && periods <= 2 ? periods : 0;
  };
  for (let from = 0, to = 1; from < moves.length; from = to++) {
    let exact = 0;
    for (; to < moves.length && periodsBefore(to) > 0; to++) {
      const off = Math.abs(days[moves[to]] - days[moves[to - 1]] - filling.days);
      if (off <= (filling.name === "weekly" ? 0.5 : filling.slack)) exact++;
    }
    const whole = from <= 1 && to >= moves.length - 1;
    if (exact < (whole ? Math.min(4, filling.steps) : filling.steps) || exact < 0.7 * (to - 1 - from))
      continue;
    const since = found.at(-1)?.end ?? 0;
    const first = isSparse(since, moves[from] + 1) ? (found.pop()?.first ?? 0) : moves[from] + 1;
    found.push({ first, end: moves[to - 1] + 1, filled: filling.name });
  }
  const last = found.at(-1);
  return last && isSparse(last.end, days.length) ? found.with(-1, { ...last, end: days.length }) : found;
}

/**
 * The chance of `length` repeats in a row, after `repeats` repeats and `moves` moves were seen. This is the
 * beta-geometric tail under Jeffreys' prior, which allows for the doubt in the rate of repeats.
 */
function chanceOfRun(length: number, repeats: number, moves: number): number {
  let chance = 1;
  for (let k = 0; k < length && chance > 1e-30; k++)
    chance *= (repeats + 0.5 + k) / (repeats + moves + 1 + k);
  return chance;
}

/** The waits of a path that start in none of some stretches. */
function waitsOutside({ days, moves }: Path, stretches: readonly Stretch[]): Wait[] {
  return [-1, ...moves]
    .map((move, k) => ({ first: move + 1, end: moves[k] ?? days.length }))
    .filter(({ first, end }) => end > 0 && !stretches.some((one) => first >= one.first && first < one.end));
}

/**
 * The runs that the asset's habits do not explain. They are brief unless they outlast a holiday or fill a fifth of
 * the column.
 */
function frozenStretches(path: Path, filled: readonly Stretch[], ordered: boolean): Stretch[] {
  const { days } = path;
  const runs = waitsOutside(path, filled);
  const isShort = ({ first, end }: Wait): boolean =>
    days[end - 1] - days[Math.max(0, first - 1)] < LEAST_DAYS;
  const frozen = runs.filter((run, k) => {
    const length = run.end - run.first;
    if (length < 3 || (length < 8 && isShort(run))) return false;
    if (!ordered && run.first > 0 && run.end < days.length) return false;
    // Such a run leaves too few moves to tell the asset's habits by.
    if (ordered && length >= 8 && length >= 0.8 * days.length) return true;
    const near = [...runs.slice(Math.max(0, k - NEIGHBOURS), k), ...runs.slice(k + 1, k + 1 + NEIGHBOURS)];
    const waits = near.map((run) => run.end - run.first).sort((a, b) => a - b);
    // One suspension must not excuse another. Among thin trading the longest waits do count.
    const liquid = waits[Math.floor(0.75 * waits.length)] === 0;
    const usual = liquid ? waits.filter((wait) => wait < 8) : waits;
    const repeats = usual.reduce((sum, wait) => sum + wait, 0);
    return usual.length >= 3 && runs.length * chanceOfRun(length, repeats, usual.length) < FALSE_ALARM;
  });
  return frozen.map((run) =>
    isShort(run) && run.end - run.first < days.length / 5 ? { ...run, brief: true } : run,
  );
}

/** The stretches with few moves, where the known frequencies and the frozen runs leave several waits unexplained. */
function sparseStretches(path: Path, filled: readonly Stretch[], frozen: readonly Stretch[]): Stretch[] {
  const { days, moves } = path;
  const few = fewMoves(days);
  if (filled.length + frozen.length === 0 && moves.length <= few * days.length && days.length >= 12)
    return [{ first: 0, end: days.length, filled: "sparse" }];
  const unexplained = waitsOutside(path, [...filled, ...frozen]).filter(isLong);
  return sparseChains(waitsOutside(path, frozen), path.returns, few)
    .map((chain): Stretch => {
      const { first } = chain[0];
      const { end } = chain[chain.length - 1];
      // The move that ends the last wait belongs to the stretch, as does a stray move at either end of the column.
      return {
        first: first <= 3 ? 0 : first,
        end: end >= days.length - 3 ? days.length : end + 1,
        filled: "sparse",
      };
    })
    .filter((stretch) => unexplained.filter((wait) => overlap(wait, stretch)).length >= 2);
}

/**
 * Whether standing still would hide any risk. It hides none in a series with many moves that all go one way, as interest and
 * insurance losses do, nor in a bill fund, which barely moves, mostly rises, or moves by a tick at a time.
 */
function isRisky({ days, returns, moves }: Path, frozen: readonly Stretch[], ordered: boolean): boolean {
  const changes = moves.map((move) => returns[move]).filter((change) => change !== 0);
  const falls = changes.filter((change) => change < 0).length;
  if (changes.length === 0) return false;
  if (falls === 0 || falls === changes.length) {
    if (changes.length >= ONE_WAY_MOVES) return false;
    // Among scenarios, a few losses or a few sorted values at one end are rare events.
    const isSorted = (sign: number): boolean =>
      returns.every((value, k) => k === 0 || sign * (value - returns[k - 1]) >= 0);
    if (!ordered && (falls > 0 || isSorted(1) || isSorted(-1))) return false;
  }
  const live = frozen.reduce((rows, { first, end }) => rows - (end - first), days.length);
  const years = ((days[days.length - 1] - days[0]) / 365.25) * (live / days.length);
  // One or two moves cannot tell a drift from risk.
  const mean = changes.length < 3 ? 0 : changes.reduce((sum, change) => sum + change, 0) / changes.length;
  const volatility = Math.sqrt(changes.reduce((sum, change) => sum + (change - mean) ** 2, 0) / years);
  if (volatility >= 0.03) return true;
  const sizes = Float64Array.from(changes, Math.abs).sort();
  const byTicks = sizes[sizes.length >> 1] < 2.5 * sizes[Math.floor(sizes.length / 10)];
  return volatility >= 0.01 && falls > 0.15 * changes.length && !byTicks;
}

/**
 * The stale runs of one asset's prices, or of its returns as fractions, oldest first and with NaN for gaps: zeros
 * before a listing, a price that is frozen, or a coarser series that is filled forward. `times` are in milliseconds.
 * A column that is constant throughout is cash, and has none. Rows both before and after a run serve to judge it.
 * Brief runs are left out unless they are asked for.
 * @internal
 */
export function staleRuns(
  values: Float64Array,
  kind: "prices" | "returns",
  times?: Float64Array,
  { brief = false }: { readonly brief?: boolean } = {},
): StaleRun[] {
  if (!mayBeStale(values, kind, times)) return [];
  const path = pathOf(values, kind, times);
  const { rows } = path;
  // Returns without dates may be scenarios, which can be sorted or laid out on a grid.
  const ordered = times !== undefined || kind === "prices";
  const filled: Stretch[] = [];
  for (const found of ordered ? FILLINGS.flatMap((filling) => filledStretches(path, filling)) : [])
    if (!filled.some((one) => overlap(one, found))) filled.push(found);
  const still = frozenStretches(path, filled, ordered);
  const lasting = still.filter((run) => !run.brief);
  const sparse = ordered ? sparseStretches(path, filled, lasting) : [];
  const isApart = (run: Stretch): boolean => !sparse.some((one) => overlap(one, run));
  const coarse = [...filled.filter(isApart), ...sparse];
  const frozen = still.filter((run) => !run.brief || (brief && isApart(run)));
  if (coarse.length + frozen.length === 0 || !isRisky(path, lasting, ordered)) return [];
  // A price that stands still from the start was filled backwards from the listing.
  const shifted = frozen.map((run) =>
    kind === "prices" && run.first === 1 ? { ...run, first: 0, end: run.end - 1 } : run,
  );
  return [...coarse, ...shifted]
    .map((run) => ({ ...run, first: rows[run.first], end: rows[run.end - 1] + 1 }))
    .sort((a, b) => a.first - b.first);
}
