import { Scenarios, scenarioOracle } from "@riskbudget/core";
import { describeMeasure, parseMeasure } from "@riskbudget/measures";
import { sum } from "@riskbudget/numerics";
import { riskUnder } from "@riskbudget/strategies";
import { unlessRefused } from "./unless-refused.ts";

export const VOLATILITY = "volatility";
/** Four years of months. */
const FEWEST_FOR_VOLATILITY = 48;
const FEWEST_IN_TAIL = 10;
const FEWEST_FOR_OTHERS = 200;

/** The rows that a split under a measure needs to be more than noise. */
export function rowsNeeded(measure: string): number {
  if (measure === VOLATILITY) return FEWEST_FOR_VOLATILITY;
  const { shortfallLevel: level } = describeMeasure(measure);
  if (level === undefined) return FEWEST_FOR_OTHERS;
  return Math.max(FEWEST_FOR_VOLATILITY, Math.round(FEWEST_IN_TAIL / (1 - level)));
}

/**
 * Each asset's Euler share of the risk of the rows' totals. `profits` is row-major: what each asset earned on each row, as
 * a fraction of wealth. It is undefined where the risk is not positive.
 */
export function eulerShares(
  profits: Float64Array,
  assets: readonly string[],
  measure: string,
): number[] | undefined {
  if (measure === VOLATILITY) return volatilityShares(profits, assets.length);
  return unlessRefused(() => {
    const scenarios = Scenarios.fromReturns(profits, { assets });
    try {
      const whole = new Float64Array(assets.length).fill(1);
      const { risk, shares } = riskUnder(whole, scenarioOracle(scenarios, parseMeasure(measure)));
      return risk > 0 && shares.some((share) => share !== 0) ? shares : undefined;
    } finally {
      scenarios.dispose();
    }
  });
}

/** cov(asset's profit, total) / var(total). */
function volatilityShares(profits: Float64Array, width: number): number[] | undefined {
  const count = profits.length / width;
  const totals = new Float64Array(count);
  for (let row = 0, at = 0; row < count; row++) for (let i = 0; i < width; i++) totals[row] += profits[at++];
  const mean = sum(totals) / count;
  const covariances = new Float64Array(width);
  let squares = 0;
  for (let row = 0, at = 0; row < count; row++) {
    const deviation = totals[row] - mean;
    squares += deviation ** 2;
    for (let i = 0; i < width; i++) covariances[i] += profits[at++] * deviation;
  }
  if (!(Math.sqrt(squares / count) > 1e-15)) return undefined;
  // Adding 0 turns −0, which JSON would not keep, into 0.
  return Array.from(covariances, (covariance) => covariance / squares + 0);
}
