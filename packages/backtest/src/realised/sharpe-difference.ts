import { checkedBlockLength } from "@riskbudget/core";
import { Random } from "@riskbudget/numerics";
import type { SharpeDifference } from "./types.ts";

const FEWEST_ROWS = 60;
const CONFIDENCE = 0.95;
const RESAMPLES = 999;
/** The interval leaves out so many resamples at each end, its own included. */
const RANK = Math.round(((RESAMPLES + 1) * (1 - CONFIDENCE)) / 2);

/** A Sharpe ratio follows from the sums of a row's log growth, its deviation from the mean, and the square of that. */
const TERMS = 3;
/** The log growth of cash comes after the terms of the two series. */
const CASH = 2 * TERMS;
const WIDTH = CASH + 1;

/**
 * The first series' Sharpe ratio less the second's, with an interval from Politis and Romano's stationary bootstrap.
 * Both, and the returns of cash, take the same blocks, which keeps their correlation. It is undefined for too few rows,
 * or for a series with no Sharpe ratio.
 */
export function sharpeDifference(
  returns: Float64Array,
  benchmark: Float64Array,
  rowsPerYear: number,
  seed: number,
  riskFree?: Float64Array,
): SharpeDifference | undefined {
  const count = returns.length;
  if (count < FEWEST_ROWS) return undefined;
  const running = runningSums([returns, benchmark], riskFree);
  const annual = (growth: number): number => Math.expm1((rowsPerYear * growth) / count);
  const sharpe = (sums: Float64Array, at: number): number => {
    const variance = (sums[at + 2] - sums[at + 1] ** 2 / count) / (count - 1);
    if (!(variance > 1e-30)) return Number.NaN;
    return (annual(sums[at]) - annual(sums[CASH])) / Math.sqrt(variance * rowsPerYear);
  };
  const differenceOf = (sums: Float64Array): number => sharpe(sums, 0) - sharpe(sums, TERMS);
  const difference = differenceOf(running.subarray(count * WIDTH));
  const blockLength = checkedBlockLength(undefined, count);
  const random = new Random(seed);
  const sums = new Float64Array(WIDTH);
  const resampled = Float64Array.from({ length: RESAMPLES }, () => {
    resample(running, blockLength, random, sums);
    return differenceOf(sums);
  }).sort();
  if (!Number.isFinite(difference) || !resampled.every(Number.isFinite)) return undefined;
  const [lower, upper] = [resampled[RANK - 1], resampled[RESAMPLES - RANK]];
  return { difference, lower, upper, confidence: CONFIDENCE, blockLength };
}

/** Row t holds the sums over the first t rows. The series is gone through twice, since a block may wrap round its end. */
function runningSums(series: readonly Float64Array[], riskFree: Float64Array | undefined): Float64Array {
  const count = series[0].length;
  const running = new Float64Array((2 * count + 1) * WIDTH);
  for (const [k, returns] of series.entries()) {
    const mean = returns.reduce((total, value) => total + value, 0) / count;
    for (let row = 0, at = k * TERMS; row < 2 * count; row++, at += WIDTH) {
      const value = returns[row % count];
      running[at + WIDTH] = running[at] + Math.log1p(value);
      running[at + WIDTH + 1] = running[at + 1] + (value - mean);
      running[at + WIDTH + 2] = running[at + 2] + (value - mean) ** 2;
    }
  }
  for (let row = 0, at = CASH; riskFree && row < 2 * count; row++, at += WIDTH)
    running[at + WIDTH] = running[at] + Math.log1p(riskFree[row % count]);
  return running;
}

/** Draws whole blocks, of geometric length, so that a resample costs a step for each block and not for each row. */
function resample(running: Float64Array, blockLength: number, random: Random, sums: Float64Array): void {
  const count = (running.length / WIDTH - 1) / 2;
  const logOfGoingOn = Math.log1p(-1 / blockLength);
  sums.fill(0);
  for (let left = count; left > 0; ) {
    const length = Math.min(left, 1 + Math.floor(Math.log(1 - random.uniform()) / logOfGoingOn));
    const from = Math.floor(random.uniform() * count) * WIDTH;
    const to = from + length * WIDTH;
    for (let term = 0; term < WIDTH; term++) sums[term] += running[to + term] - running[from + term];
    left -= length;
  }
}
