import { countOf, inputError, mention, phrase, Scenarios } from "@riskbudget/core";
import { fitLoadings, type Loadings } from "@riskbudget/portfolios";
import type { StudyFactors } from "../study/factors.ts";

/** Loadings to try a strategy with. Those that will be fitted are stood in for by sound ones of the same shape. */
export function trialLoadings(
  { factors, loadings }: StudyFactors,
  assets: readonly string[],
): Loadings | undefined {
  if (!factors) return loadings;
  const { names } = factors;
  const values = assets.map((_, i) =>
    names.map((_, j) => (i % names.length === j || j % assets.length === i ? 1 : 0)),
  );
  return { assets, factors: names, values };
}

/** Refuses factors that no window could tell apart. */
export function refuseUnfit(
  { factors }: StudyFactors,
  prices: boolean,
  window: number,
  expanding: boolean,
): void {
  if (!factors) return;
  const { names, returns } = factors;
  if (window < names.length + 2 && !expanding) {
    throw inputError(
      "window-too-short",
      phrase`Loadings on ${countOf(names.length, "factor")} cannot be fitted to ${window} returns. ${mention("window", names.length + 2, "Give")} or more.`,
    );
  }
  const all = Scenarios.fromReturns(Float64Array.from(returns).subarray(prices ? names.length : 0), {
    assets: names,
  });
  try {
    fitLoadings(all, all);
  } finally {
    all.dispose();
  }
}
