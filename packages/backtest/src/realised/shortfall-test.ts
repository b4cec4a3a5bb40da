import { Random, sum } from "@riskbudget/numerics";
import type { TestResult } from "./types.ts";

const FEWEST_RESIDUALS = 10;
const RESAMPLES = 999;
/** From so many residuals on, fewer resamples are drawn, since their cost grows with each residual. */
const MANY_RESIDUALS = 500;
const FEWER_RESAMPLES = 399;

/** The t statistic of a mean of 0, from the sum and the sum of squares. */
function studentised(total: number, squares: number, count: number): number {
  const variance = Math.max(0, squares - total ** 2 / count) / (count - 1);
  return total / Math.sqrt(count * variance);
}

/**
 * McNeil and Frey's test of ES. Where VaR was exceeded, the residuals (loss − ES) / volatility have a mean of 0 if the
 * forecasts are right, and above 0 if ES is too small. They are skewed, so the one-sided p-value comes from a bootstrap
 * of the t statistic, on the residuals less their mean.
 */
export function shortfallTest(residuals: Float64Array, seed: number): TestResult | undefined {
  const count = residuals.length;
  if (count < FEWEST_RESIDUALS) return undefined;
  const mean = sum(residuals) / count;
  const centred = residuals.map((residual) => residual - mean);
  const deviation = Math.sqrt(sum(centred.map((value) => value ** 2)) / (count - 1));
  if (!(deviation > 1e-12 * Math.abs(mean))) return undefined;
  const statistic = (mean * Math.sqrt(count)) / deviation;
  const random = new Random(seed);
  const resamples = count < MANY_RESIDUALS ? RESAMPLES : FEWER_RESAMPLES;
  let reached = 0;
  for (let resample = 0; resample < resamples; resample++) {
    let total = 0;
    let squares = 0;
    for (let k = 0; k < count; k++) {
      const value = centred[Math.floor(random.uniform() * count)];
      total += value;
      squares += value * value;
    }
    if (studentised(total, squares, count) >= statistic) reached++;
  }
  return { statistic, pValue: (reached + 1) / (resamples + 1) };
}
