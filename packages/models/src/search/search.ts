import { descend, type Optimum } from "./descend.ts";
import type { Objective } from "./objective.ts";

export interface Starts {
  readonly usual: readonly (readonly number[])[];
  /** Tried as well when the evidence is weak. */
  readonly further: readonly (readonly number[])[];
  /** The point at which the model has no dynamics. */
  readonly constant: readonly number[];
}

/** What a search leaves for the next one. */
export interface Search {
  /** The local optima that are in contention, the best first. */
  readonly optima: readonly Optimum[];
  /** Whether no dynamics at all are in contention too. The likelihood is then flat, and its optima come and go. */
  readonly weak: boolean;
  /** The rows that have joined or left the data since every start was last tried. */
  readonly staleness: number;
}

/** Optima further than this behind the best, in log-likelihood, are forgotten. */
const CONTENTION = 20;
/** Every start is tried again after this many changed rows; a rolling window changes two a day. */
const MOST_STALENESS = 32;
/** An ordinary day moves an optimum by far less log-likelihood than this. */
const SURPRISE = 0.1;

/**
 * The local optima of a likelihood, which on real returns often has several.
 *
 * A cold search descends from every start. A warm one follows all the earlier optima, so it sees one overtake another.
 * It is a cold one as well whenever a new optimum may have formed: when the data have changed by more than a few rows,
 * when an optimum has moved by much, or when the evidence is weak.
 */
export function search(objective: Objective, starts: Starts, earlier?: Search): Search {
  const optima: Optimum[] = [];
  let settled = earlier !== undefined && !earlier.weak && earlier.staleness < MOST_STALENESS;
  for (const { point, curvature } of earlier?.optima ?? []) {
    const start = objective.evaluate(point);
    const optimum = descend(objective, objective.exact || !settled ? start : { ...start, curvature }, optima);
    settled &&= optimum.converged && start.value - optimum.value < SURPRISE;
    add(optima, optimum);
  }
  if (earlier && settled) return { ...earlier, optima };

  const tryAll = (points: Starts["usual"]): void => {
    for (const point of points) add(optima, descend(objective, objective.evaluate(point), optima));
  };
  tryAll(starts.usual);
  const weak = objective.evaluate(starts.constant).value < optima[0].value + CONTENTION;
  if (weak) tryAll(starts.further);
  const inContention = (optimum: Optimum, rank: number): boolean =>
    rank === 0 || (optimum.converged && optimum.value < optima[0].value + CONTENTION);
  return { optima: optima.filter(inContention), weak, staleness: 0 };
}

/** Keeps the list in order. Points of one flat ridge have the same value, and count as one optimum. */
function add(optima: Optimum[], optimum: Optimum): void {
  const twin = optima.findIndex(({ value }) => Math.abs(value - optimum.value) < 1e-6);
  if (twin < 0) optima.push(optimum);
  else if (!optima[twin].converged) optima[twin] = optimum;
  optima.sort((left, right) => left.value - right.value);
}

/** The rows that left the front of a series or joined its end, or infinity if it changed in any other way. */
export function changedRows(before: Float64Array, after: Float64Array): number {
  for (let left = 0; left < MOST_STALENESS; left++) {
    const shared = before.length - left;
    let row = 0;
    while (row < shared && before[left + row] === after[row]) row++;
    if (row === shared) return left + after.length - shared;
  }
  return Number.POSITIVE_INFINITY;
}
