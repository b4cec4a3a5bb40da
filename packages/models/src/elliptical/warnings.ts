import { countOf, type Diagnostic, quote, rounded, type Scenarios, warning } from "@riskbudget/core";
import { normalQuantile, studentTQuantile } from "@riskbudget/numerics/distributions";
import type { History } from "../history.ts";

/** A model's volatility that differs from the sample's by more than this factor moves the weights by much. */
const DISTORTION = 1.5;
/** A simulation of the default size draws an event of this chance about once. */
const NOTABLE_CHANCE = 1e-4;

/** As in `"A"`, or `"A" (and 2 more assets)`. */
function firstOf(assets: readonly string[], flagged: readonly number[]): string {
  const others = flagged.length - 1;
  return quote(assets[flagged[0]]) + (others > 0 ? ` (and ${countOf(others, "more asset")})` : "");
}

/** A singular covariance has no density, and so no log-likelihood. */
export function singularWarnings(logLikelihood: number | undefined): Diagnostic[] {
  if (logLikelihood !== undefined) return [];
  return [
    warning(
      "singular-covariance",
      "The covariance is singular: some assets are combinations of others, or there are too few returns. The scenarios keep those relations exactly.",
    ),
  ];
}

/**
 * Names the asset whose volatility the estimate has taken furthest from the sample's. `cause` says how that comes
 * about, and `option` is the one that would put it right.
 */
export function distortionWarnings(
  { assets, spreads }: Scenarios,
  covariance: number[][],
  cause: string,
  option?: string,
): Diagnostic[] {
  const ratios = assets.map((_, i) => Math.sqrt(covariance[i][i]) / spreads[i]);
  const distortion = (i: number): number => Math.max(ratios[i], 1 / ratios[i]);
  const flagged = [...assets.keys()]
    .filter((i) => distortion(i) > DISTORTION)
    .sort((i, j) => distortion(j) - distortion(i));
  if (flagged.length === 0) return [];
  return [
    warning(
      "distorted-volatility",
      `The fitted volatility of ${firstOf(assets, flagged)} is far from that of the sample: ${rounded(ratios[flagged[0]], 3)} times it. ${cause}`,
      { option, assets: [assets[flagged[0]]] },
    ),
  ];
}

/** Names an asset that the model lets lose more than everything, unless the history does so too, as profits may. */
export function totalLossWarnings(
  { assets, returns }: History,
  mean: ArrayLike<number>,
  covariance: number[][],
  freedom?: number,
  regimeProbability = 1,
): Diagnostic[] {
  const chance = Math.min(0.5, NOTABLE_CHANCE / regimeProbability);
  const quantile =
    freedom === undefined
      ? normalQuantile(chance)
      : studentTQuantile(chance, freedom) * Math.sqrt((freedom - 2) / freedom);
  const flagged = [...assets.keys()].filter((i) => mean[i] + quantile * Math.sqrt(covariance[i][i]) < -1);
  if (flagged.length === 0 || returns.some((value) => value < -1)) return [];
  return [
    warning(
      "total-loss-possible",
      `Under this model ${firstOf(assets, flagged)} loses more than 100% in over 1 of ${1 / NOTABLE_CHANCE} periods. Scenarios of one period keep such losses, and longer paths stop at -100%. The bootstrap and DCC models have none.`,
      { assets: [assets[flagged[0]]] },
    ),
  ];
}
