import {
  checkedMoments,
  checkOptions,
  type Diagnostic,
  diagnosed,
  type Moments,
  type OptionTable,
  type RiskOracle,
} from "@riskbudget/core";
import { addScaled, dot, Matrix } from "@riskbudget/numerics";

/** A measure that is, for the distribution at hand, `mean`·E[loss] + `risk`·σ(loss). */
export interface Multiples {
  readonly mean: number;
  readonly risk: number;
  /** The VaR's multiple of σ, beyond the same multiple of the mean, where there is one to report. */
  readonly valueAtRisk?: number;
}

const MOMENTS: OptionTable<Moments> = { assets: true, mean: true, covariance: true };

/** The oracle of a measure under an elliptical distribution, where mean and covariance settle everything. */
export function ellipticalOracle(
  name: string,
  moments: Moments,
  multiples: Multiples,
  warnings: readonly Diagnostic[] = [],
): RiskOracle {
  checkOptions(moments, MOMENTS, "A closed form");
  const { assets, mean, covariance } = momentsInMatrix(moments);
  const meanLosses = mean.map((value) => 0 - value);
  const spreads = Float64Array.from(assets, (_, i) => Math.sqrt(covariance.row(i)[i]));
  const product = new Float64Array(assets.length);
  const spreadOf = (exposures: Float64Array): number => {
    covariance.multiply(exposures, product);
    return Math.sqrt(Math.max(0, dot(exposures, product)));
  };
  const evaluateDemeaned = (exposures: Float64Array, subgradient: Float64Array): number => {
    let spread = spreadOf(exposures);
    let size = 0;
    for (let i = 0; i < spreads.length; i++) size += spreads[i] * Math.abs(exposures[i]);
    // A near-perfect hedge's variance is mostly rounding error. Dividing by too little would overstate the slope.
    const divisor = spread < 1e-4 * size ? Math.sqrt(spread ** 2 + 1e-15 * size ** 2) : spread;
    if (divisor > spread) spread = divisor > 2 * spread ? 0 : spread ** 2 / divisor;
    const slope = spread > 0 ? multiples.risk / divisor : 0;
    for (let i = 0; i < product.length; i++) subgradient[i] = slope * product[i];
    return multiples.risk * spread;
  };
  const { valueAtRisk } = multiples;
  return {
    name,
    assets,
    spreads,
    meanLosses: moments.mean === undefined ? undefined : meanLosses,
    smooth: true,
    ...diagnosed(warnings),
    evaluate(exposures, subgradient) {
      const risk = evaluateDemeaned(exposures, subgradient);
      addScaled(subgradient, multiples.mean, meanLosses);
      return multiples.mean * dot(meanLosses, exposures) + risk;
    },
    evaluateDemeaned,
    valueAtRisk:
      valueAtRisk === undefined
        ? undefined
        : (exposures) => multiples.mean * dot(meanLosses, exposures) + valueAtRisk * spreadOf(exposures),
  };
}

/** The covariance is checked where it will stay, since touching fresh memory for a second copy costs more than the solve. */
function momentsInMatrix(moments: Moments): {
  assets: readonly string[];
  mean: Float64Array;
  covariance: Matrix;
} {
  let covariance = new Matrix(0, 1);
  const {
    assets,
    mean,
    covariance: entries,
  } = checkedMoments(moments, (size) => {
    covariance = new Matrix(size, size);
    return covariance.blocks.length === 1 ? covariance.blocks[0].values : undefined;
  });
  if (covariance.blocks.length > 1)
    for (const { values, firstRow } of covariance.blocks)
      values.set(entries.subarray(firstRow * assets.length, firstRow * assets.length + values.length));
  return { assets, mean, covariance };
}
