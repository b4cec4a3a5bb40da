import type { Decomposition } from "../../contracts/risk-measure.ts";
import { demandClose } from "../runner.ts";
import type { TrialCase } from "./convexity-cases.ts";
import { allowance, measured } from "./trials.ts";

type Outcomes = readonly { readonly loss: number; readonly probability: number }[];

/** The outcomes run from the worst down. */
function shortfall(outcomes: Outcomes, level: number): number {
  let left = 1 - level;
  let total = 0;
  for (const { loss, probability } of outcomes) {
    const taken = Math.min(left, probability);
    total += taken * loss;
    left -= taken;
  }
  return total / (1 - level);
}

/** min over t of t·log(E[exp(loss/t)] / (1 − level)), by ternary search in log t. */
function entropic(outcomes: Outcomes, level: number): number {
  const top = outcomes[0].loss;
  const span = top - outcomes[outcomes.length - 1].loss;
  if (level === 0 || span === 0) return shortfall(outcomes, 0);
  const bound = (logScale: number): number => {
    const t = span * Math.exp(logScale);
    const excess = outcomes.reduce(
      (sum, { loss, probability }) => sum + probability * Math.exp((loss - top) / t),
      0,
    );
    return top + t * (Math.log(excess) - Math.log1p(-level));
  };
  let [low, high] = [-28, 12];
  while (high - low > 1e-5) {
    const third = (high - low) / 3;
    if (bound(low + third) < bound(high - third)) high -= third;
    else low += third;
  }
  return bound(low);
}

function declaredRisk(decomposition: Decomposition, outcomes: Outcomes): number {
  if (decomposition.kind === "entropic") return entropic(outcomes, decomposition.level);
  return decomposition.parts.reduce((sum, { level, weight }) => sum + weight * shortfall(outcomes, level), 0);
}

/** Solvers skip rows on the word of a decomposition, so a false one would give wrong weights in silence. */
export const DECOMPOSITION_CASE: TrialCase = {
  name: "is what its decomposition says",
  check(measure, { space, losses }) {
    if (!measure.decomposition) return;
    const outcomes = Array.from(losses, (loss, j) => ({
      loss,
      probability: space.probabilities?.[j] ?? 1 / space.count,
    }))
      .filter(({ probability }) => probability > 0)
      .sort((first, second) => second.loss - first.loss);
    const { risk, weights } = measured(measure, space, losses);
    demandClose("the risk", risk, declaredRisk(measure.decomposition, outcomes), allowance(losses, weights));
  },
};
