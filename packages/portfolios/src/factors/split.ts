import { dot, sum } from "@riskbudget/numerics";
import type { FactorSplit } from "../optimise/solution.ts";
import { LeastSquares } from "./least-squares.ts";
import type { CheckedLoadings } from "./loadings.ts";

/**
 * Roncalli and Weisang's split of the risk. With loadings A, factor j contributes (Aᵀw)ⱼ·μⱼ, where μ is the
 * least-squares fit of the marginal risks on A over the assets `over`, by default all.
 * It is undefined if the loadings of those assets do not determine μ.
 * @internal
 */
export function factorSplit(
  { factors, columns }: CheckedLoadings,
  weights: ArrayLike<number>,
  marginalRisks: Float64Array,
  risk: number,
  over?: readonly number[],
): FactorSplit | undefined {
  const pick = (values: Float64Array) => (over ? Float64Array.from(over, (i) => values[i]) : values);
  const regression = new LeastSquares(columns.map(pick));
  if (regression.dependent) return undefined;
  const factorRisks = regression.fit(pick(marginalRisks));
  // Adding 0 turns −0 into 0.
  const part = (contribution: number) => ({
    contribution: contribution + 0,
    share: risk > 0 ? contribution / risk + 0 : 0,
  });
  const outcomes = factors.map((name, j) => {
    const exposure = dot(columns[j], weights);
    return { name, exposure, ...part(exposure * factorRisks[j]) };
  });
  return { factors: outcomes, residual: part(risk - sum(outcomes.map(({ contribution }) => contribution))) };
}
