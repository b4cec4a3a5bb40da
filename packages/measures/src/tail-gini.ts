import type { MeasureDescriptor, RiskMeasure } from "@riskbudget/core";
import { diagnosing } from "./diagnostics.ts";
import { checkLevel, LEVEL, levelWarnings } from "./level.ts";
import { rankWeighted } from "./rank-weighted.ts";

const POINTS = 100;
const THINNEST = 1e-4;

/**
 * Ogryczak and Ruszczyński's tail Gini: the average of the Expected Shortfalls over every tail up to 1 − `level`, each
 * in proportion to its size. As in Riskfolio-Lib, the average is the trapezium rule on 100 tails from 0.0001 up.
 */
export function tailGini(level: number): RiskMeasure {
  const { edges, slopes } = pieces(1 - checkLevel(level));
  const distort = (tails: Float64Array, distorted: Float64Array): void => {
    let piece = 0;
    let reached = 0;
    for (let k = 0; k < tails.length; k++) {
      for (; piece < POINTS && tails[k] >= edges[piece + 1]; piece++)
        reached += slopes[piece] * (edges[piece + 1] - edges[piece]);
      distorted[k] = piece < POINTS ? reached + slopes[piece] * (tails[k] - edges[piece]) : 1;
    }
  };
  return {
    name: `tail-gini:${level}`,
    ...diagnosing((space) => levelWarnings(level, space)),
    prepare: (space) => rankWeighted(space, distort),
  };
}

/** Σ cᵢ·ES(aᵢ) is the distortion Σ cᵢ·min(u/aᵢ, 1), whose slope between aᵢ₋₁ and aᵢ is the sum of cₖ/aₖ over k ≥ i. */
function pieces(tail: number): { edges: Float64Array; slopes: Float64Array } {
  const thinnest = Math.min(THINNEST, tail / 10);
  const edges = new Float64Array(POINTS + 1);
  for (let i = 1; i <= POINTS; i++) edges[i] = tail - ((tail - thinnest) * (POINTS - i)) / (POINTS - 1);
  // With cᵢ = aᵢ·(aᵢ₊₁ − aᵢ₋₁)/tail², the sum telescopes.
  const slopes = Float64Array.from(
    { length: POINTS },
    (_, i) => (2 * tail - edges[i] - edges[i + 1]) / tail ** 2,
  );
  return { edges, slopes };
}

export const TAIL_GINI: MeasureDescriptor = {
  name: "tail-gini",
  label: "Tail Gini",
  help: "An average over the tail in which a loss counts for more the worse it ranks.",
  parameters: { level: LEVEL },
  create: tailGini,
};
