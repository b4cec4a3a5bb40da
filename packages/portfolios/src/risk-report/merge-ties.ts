import type { RiskMeasure } from "@riskbudget/core";
import { Ranking } from "@riskbudget/numerics";

/** The rounding error of a portfolio's loss is below this share of the terms that it adds up. */
const ROUNDING = 1e-14;

/**
 * The measure with losses that differ by rounding alone made equal first. Which of two tied scenarios comes out larger
 * depends on the order of the columns, and must not decide the shares. `size` is the holdings' stand-alone risk.
 */
export function withTiesMerged(measure: RiskMeasure, size: number): RiskMeasure {
  return {
    name: measure.name,
    prepare(space) {
      const riskOf = measure.prepare(space);
      const ranking = new Ranking(space.count);
      const merged = new Float64Array(space.count);
      return (losses, weights) => {
        ranking.sort(losses);
        const { sorted, order } = ranking;
        let head = Number.POSITIVE_INFINITY;
        for (let k = 0; k < sorted.length; k++) {
          if (head - sorted[k] > ROUNDING * (size + Math.abs(sorted[k]))) head = sorted[k];
          merged[order[k]] = head;
        }
        return riskOf(merged, weights);
      };
    },
  };
}
