import { addScaled, dot } from "@riskbudget/numerics";
import type { Condition } from "./least-entropy.ts";
import type { Comparison, Term } from "./parse-view.ts";
import { covarianceOf, type Losses, statisticOf } from "./statistics.ts";

/** A comparison that is being enforced: sign × (quantity − bound) is at most 0, or is 0. */
export interface Side {
  readonly comparison: Comparison;
  readonly sign: 1 | -1;
  readonly equal: boolean;
  /** The VaR of each term, for each time that an ES was too low. */
  readonly cuts: number[][];
  /** Whether it has been solved for yet. */
  started: boolean;
}

/** A tail's mass stays this far from 1 − level, where rounding would decide which scenario is the VaR. */
const MARGIN = 1e-7;

/** Conditions on expectations that are the same as a side near the probabilities `now`. */
export function conditionsOf(side: Side, lossesOf: Losses, now: Float64Array): Condition[] {
  const { comparison, sign, equal, cuts } = side;
  const { terms } = comparison;
  const bound = sign > 0 ? comparison.max : comparison.min;
  const target = terms.length === 1 ? bound / terms[0].coefficient : undefined;
  if (terms[0].kind === "var") return [tailMass(terms[0], sign, bound, lossesOf)];

  const thresholds = terms.map((term) =>
    term.kind === "es" ? thresholdOf(term, lossesOf, now, side.started ? undefined : target) : 0,
  );
  side.started = true;
  // ES is the least over v of v + E(L − v)⁺ / (1 − level). One v proves a ceiling, but a floor must hold for every v.
  const isFloor = ({ kind, coefficient }: Term): boolean => kind === "es" && sign * coefficient < 0;
  const isKnown = cuts.some((cut) => terms.every((term, i) => !isFloor(term) || cut[i] === thresholds[i]));
  if (!isKnown) cuts.push(thresholds);
  return cuts.map((cut) => {
    const values = new Float64Array(now.length).fill(-sign * bound);
    for (const [i, term] of terms.entries()) {
      if (term.kind === "mean") addScaled(values, -sign * term.coefficient, lossesOf(term.names[0]));
      else {
        const threshold = isFloor(term) ? cut[i] : thresholds[i];
        addScaled(values, sign * term.coefficient, tangentOf(term, lossesOf, now, threshold, target));
      }
    }
    return { values, equal };
  });
}

function tailMass(
  { names, level, coefficient }: Term,
  sign: number,
  bound: number,
  lossesOf: Losses,
): Condition {
  const [losses, mass, target] = [lossesOf(names[0]), 1 - level, bound / coefficient];
  const slack = 1e-14 * Math.abs(target);
  const values =
    sign * coefficient > 0
      ? losses.map((loss) => (loss > target + slack ? 1 : 0) - mass * (1 - MARGIN))
      : losses.map((loss) => mass * (1 + MARGIN) - (loss >= target - slack ? 1 : 0));
  return { values, equal: false };
}

/** The VaR, or a first guess at it under an ES of `target`. A ceiling below the threshold could never be met. */
function thresholdOf(term: Term, lossesOf: Losses, now: Float64Array, target: number | undefined): number {
  const valueAtRisk = statisticOf({ ...term, kind: "var" }, lossesOf, now);
  if (target === undefined) return valueAtRisk;
  const shortfall = statisticOf(term, lossesOf, now);
  const guess =
    target > 0 && valueAtRisk > 0 ? (valueAtRisk * target) / shortfall : valueAtRisk + target - shortfall;
  const least = lossesOf(term.names[0]).reduce(
    (found, loss, j) => (now[j] > 0 ? Math.min(found, loss) : found),
    valueAtRisk,
  );
  return Math.max(guess, least);
}

/** Values whose expectation is the statistic to first order. It is taken at the `target`, where that is known. */
function tangentOf(
  term: Term,
  lossesOf: Losses,
  now: Float64Array,
  threshold: number,
  target: number | undefined,
): Float64Array {
  const [losses, other] = term.names.map(lossesOf);
  if (term.kind === "es")
    return losses.map((loss) => threshold + Math.max(0, loss - threshold) / (1 - term.level));
  const mean = dot(losses, now);
  if (term.kind === "variance") return losses.map((loss) => (loss - mean) ** 2);
  const [value, variance] = [statisticOf(term, lossesOf, now), covarianceOf(losses, losses, now)];
  if (term.kind === "volatility") {
    if (!(value > 0 && variance > 0)) return new Float64Array(now.length);
    // The measure's correction for the sample's size depends on the probabilities, so it is settled by iteration too.
    const [correction, at] = [value ** 2 / variance, target !== undefined && target > 0 ? target : value];
    return losses.map((loss) => (correction * (loss - mean) ** 2 + at ** 2) / (2 * at));
  }
  const [otherMean, at] = [dot(other, now), target ?? value];
  const [spread, otherSpread] = [Math.sqrt(variance), Math.sqrt(covarianceOf(other, other, now))];
  return losses.map((loss, j) => {
    const a = (loss - mean) / spread;
    const b = (other[j] - otherMean) / otherSpread;
    return at + a * b - (at * (a * a + b * b)) / 2;
  });
}
