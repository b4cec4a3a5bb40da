import { type Diagnostic, quote, roundedPercent, warning } from "@riskbudget/core";
import { sum } from "@riskbudget/numerics";
import type { Estimate, Source } from "./source.ts";

/** Shares further than this from the budgets, in total, are more than noise or a kink usually explains. */
const TOTAL_MISS = 0.2;
/** So is one asset's miss beyond this part of its yardstick. */
const SINGLE_MISS = 0.5;
const LEAST_STEPS = 100;
const ADVICE = "Use more draws, or cutting planes, which also settle whether a solution exists.";

/** A warning, if the weights plainly do not meet the budgets. */
export function convergenceDoubt(
  { assets, scales }: Source,
  budgets: Float64Array,
  weights: Float64Array,
  { risk, marginals }: Estimate,
): Diagnostic | undefined {
  if (!(risk > 0)) {
    return warning(
      "descent-without-risk",
      `The descent has not converged: these weights show no positive risk. ${ADVICE}`,
      { option: "draws" },
    );
  }
  const shares = weights.map((weight, i) => (weight * marginals[i]) / risk);
  const misses = shares.map((share, i) => Math.abs(share - budgets[i]));
  // The yardstick is the budget. A tiny one would drown in noise, so an average budget stands in, unless the holding's
  // stand-alone risk is smaller still: that shows a hedge which has yet to grow.
  const relative = misses.map((miss, i) => {
    const yardstick = Math.min(Math.max(budgets[i], 1 / assets.length), (weights[i] * scales[i]) / risk);
    return miss && miss / yardstick;
  });
  const culprit = relative.reduce((worst, miss, i) => (miss > relative[worst] ? i : worst), 0);
  if (sum(misses) <= TOTAL_MISS && relative[culprit] <= SINGLE_MISS) return undefined;
  return warning(
    "descent-not-converged",
    `The descent may not have converged: ${quote(assets[culprit])} carries ${roundedPercent(shares[culprit])} of the risk, against a budget of ${roundedPercent(budgets[culprit])}. ${ADVICE}`,
    { option: "draws", assets: [assets[culprit]] },
  );
}

/** A warning, if the descent was too short to have left its start, however near the shares may look. */
export function fewSteps(steps: number): Diagnostic[] {
  if (steps >= LEAST_STEPS) return [];
  return [
    warning(
      "few-descent-steps",
      `The descent took only ${steps} of the ${LEAST_STEPS} or more steps that it needs. Use more draws or smaller batches.`,
      { option: "draws" },
    ),
  ];
}
