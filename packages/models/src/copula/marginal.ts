import { sum } from "@riskbudget/numerics";

/** A generalised Pareto tail: an excess over the threshold exceeds x with the chance (1 + shape·x/scale)^(−1/shape). */
export interface ParetoTail {
  /** The simple return at which it begins. */
  readonly threshold: number;
  /** From 0, which is exponential, to 0.45. */
  readonly shape: number;
  /** In log returns for the lower tail, and in simple returns for the upper. */
  readonly scale: number;
}

/** One asset's distribution: its sample's between the tails. */
export interface CopulaMarginal {
  /** Of losses. */
  readonly lowerTail: ParetoTail;
  /** Of gains. */
  readonly upperTail: ParetoTail;
}

export interface Marginal extends CopulaMarginal {
  readonly sorted: Float64Array;
  /** The share of the rows in each tail. */
  readonly tailChance: number;
  /** Set if the sample's shape, in either tail, is further beyond the bound than noise commonly takes it. */
  readonly hasOutlier: boolean;
}

/** Below 0 a tail would end, perhaps within the sample. From a half it would have no variance. */
export const MOST_SHAPE = 0.45;
/** Ordinary daily returns often give an estimate a little above the bound, but not one as high as this. */
const OUTLIER_SHAPE = 0.8;
/** A loss far out in the tail would round to one of everything. */
const LEAST_RETURN = -1 + 1e-12;

/** A tenth of a short history, and less of a long one, where the Pareto shape holds better. */
function tailRows(count: number): number {
  return Math.floor(Math.min(count / 10, 3 * Math.sqrt(count)));
}

/** Losses are measured in log returns, so that none reaches −100%, and gains in simple ones, so that their mean is finite. */
export function fitMarginal(sorted: Float64Array): Marginal {
  const count = sorted.length;
  const rows = tailRows(count);
  const low = (sorted[rows - 1] + sorted[rows]) / 2;
  const high = (sorted[count - rows - 1] + sorted[count - rows]) / 2;
  const losses = sorted
    .slice(0, rows)
    .map((value) => Math.log1p(low) - Math.log1p(value))
    .reverse();
  const gains = sorted.slice(count - rows).map((value) => value - high);
  return {
    sorted,
    tailChance: rows / count,
    hasOutlier: Math.max(sampleShape(losses), sampleShape(gains)) > OUTLIER_SHAPE,
    lowerTail: paretoTail(low, losses),
    upperTail: paretoTail(high, gains),
  };
}

/** The scale keeps the mean excess, also where the shape is held at a bound. */
function paretoTail(threshold: number, excesses: Float64Array): ParetoTail {
  const shape = Math.max(0, Math.min(MOST_SHAPE, sampleShape(excesses)));
  return { threshold, shape, scale: (sum(excesses) / excesses.length) * (1 - shape) };
}

/** By Hosking and Wallis's probability-weighted moments of ascending excesses. */
function sampleShape(excesses: Float64Array): number {
  const spread = sum(excesses.map((excess, k) => excess * ((2 * k) / (excesses.length - 1) - 1)));
  return spread > 0 ? 2 - sum(excesses) / spread : 0;
}

/** The return beyond which lies this chance, of at most a half, on the side of losses or of gains. */
export function returnBeyond(marginal: Marginal, chance: number, isLoss: boolean): number {
  const { sorted, tailChance, lowerTail, upperTail } = marginal;
  if (chance >= tailChance) {
    const place = (isLoss ? chance : 1 - chance) * sorted.length - 0.5;
    const k = Math.floor(place);
    return sorted[k] + (place - k) * (sorted[k + 1] - sorted[k]);
  }
  const { threshold, shape, scale } = isLoss ? lowerTail : upperTail;
  const depth = Math.log(tailChance / chance);
  const excess = scale * (shape > 0 ? Math.expm1(shape * depth) / shape : depth);
  return isLoss
    ? Math.max(LEAST_RETURN, threshold + (1 + threshold) * Math.expm1(-excess))
    : threshold + excess;
}
