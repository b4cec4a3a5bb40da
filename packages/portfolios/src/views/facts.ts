import { type Fact, rounded } from "@riskbudget/core";
import type { ViewSummary } from "./problem.ts";

/** What views did, in words. @internal */
export function viewFacts(summary: ViewSummary | undefined): Fact[] {
  if (!summary) return [];
  const { outcomes, relativeEntropy, effectiveScenarios, priorEffectiveScenarios } = summary;
  // What is left of a difference that was brought to 0 is rounding error.
  const shown = (value: number, prior: number): string =>
    rounded(Math.abs(value) < 1e-6 * Math.abs(prior) ? 0 : value, 5);
  return [
    ...outcomes.map(({ view, quantity, annual, prior, posterior }, i): Fact => {
      const period = quantity.includes("correlation(") ? "" : annual ? " a year" : " over one scenario";
      const name = outcomes.length === 1 ? "View" : `View ${i + 1}`;
      return [
        name,
        `${view}: ${quantity} was ${rounded(prior, 5)}, and is ${shown(posterior, prior)}${period}`,
      ];
    }),
    [
      "Reweighting",
      `relative entropy ${rounded(relativeEntropy, 4)}; in effect ${Math.round(effectiveScenarios)} of ${Math.round(priorEffectiveScenarios)} scenarios`,
    ],
  ];
}
