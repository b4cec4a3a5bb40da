import { dot } from "@riskbudget/numerics";
import { conditionsOf, type Side } from "./conditions.ts";
import { type Condition, leastEntropy } from "./least-entropy.ts";
import type { Comparison, Kind } from "./parse-view.ts";
import { covarianceOf, type Losses, quantityOf } from "./statistics.ts";

/** A comparison, with how far it may miss through rounding. */
export interface Requirement extends Comparison {
  readonly tolerance: number;
}

const STAGES: Readonly<Record<Kind, number>> = {
  mean: 0,
  var: 1,
  es: 1,
  volatility: 2,
  variance: 2,
  correlation: 3,
};
const MOST_ROUNDS = 200;

const stageOf = ({ terms }: Comparison): number => Math.max(...terms.map(({ kind }) => STAGES[kind]));

/** 1 if the value is too high, −1 if it is too low or is no number, and 0 if the requirement is met. */
export function missOf({ min, max, tolerance }: Requirement, value: number): -1 | 0 | 1 {
  return value > max + tolerance ? 1 : value >= min - tolerance ? 0 : -1;
}

/** Probabilities that meet every requirement, or undefined if none are found. They are `prior` itself if that does. */
export function pool(
  requirements: readonly Requirement[],
  lossesOf: Losses,
  prior: Float64Array,
): Float64Array | undefined {
  const held = inStages(requirements, lossesOf, prior, true);
  // Holding the lower moments is a convention, which must not stand in the way of the views themselves.
  if (held || requirements.every((one) => stageOf(one) < STAGES.volatility)) return held;
  return inStages(requirements, lossesOf, prior, false);
}

/**
 * A requirement is enforced only once it is missed, so one that holds changes nothing. Means come first, then tails,
 * volatilities and correlations. Each round starts from the prior, with conditions drawn up at the last round's answer.
 */
function inStages(
  requirements: readonly Requirement[],
  lossesOf: Losses,
  prior: Float64Array,
  holds: boolean,
): Float64Array | undefined {
  const sides: Side[] = [];
  const held = new Map<string, Condition>();
  let now = prior;
  let met: Float64Array | undefined;
  let settled = true;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const missed = requirements.flatMap((comparison) => {
      const sign = missOf(comparison, quantityOf(comparison, lossesOf, now));
      return sign === 0 ? [] : { comparison, sign };
    });
    if (missed.length === 0) met = now;
    if (missed.length === 0 && settled) return now;
    const fresh = missed.filter(
      ({ comparison, sign }) =>
        !sides.some((side) => side.comparison === comparison && (side.equal || side.sign === sign)),
    );
    if (settled && fresh.length > 0) {
      const stage = Math.min(...fresh.map(({ comparison }) => stageOf(comparison)));
      for (const { comparison, sign } of fresh.filter((one) => stageOf(one.comparison) === stage)) {
        const isTail = comparison.terms.some(({ kind }) => STAGES[kind] === STAGES.es);
        sides.push({
          comparison,
          sign,
          equal: comparison.min === comparison.max && !isTail,
          cuts: [],
          started: false,
        });
        if (holds) holdLowerMoments(comparison, held, lossesOf, now);
      }
      // A view on a volatility takes the place of the hold on it.
      for (const { kind, names } of sides.flatMap(({ comparison }) => comparison.terms))
        if (STAGES[kind] === STAGES.volatility) held.delete(`variance ${names[0]}`);
    }
    const next = leastEntropy(prior, [
      ...sides.flatMap((side) => conditionsOf(side, lossesOf, now)),
      ...held.values(),
    ]);
    if (!next) return met;
    const isLinear = sides.every(({ comparison }) =>
      comparison.terms.every(({ kind }) => kind === "mean" || kind === "var"),
    );
    const moved = isLinear ? 0 : distance(now, next);
    if (!isLinear && moved === 0 && missed.length > 0 && fresh.length === 0) return met;
    settled = moved < 1e-8;
    now = next;
  }
  return met;
}

/** A view on a volatility leaves the mean where it is, and one on a correlation the variances too. */
function holdLowerMoments(
  { terms }: Comparison,
  held: Map<string, Condition>,
  lossesOf: Losses,
  now: Float64Array,
): void {
  const hold = (key: string, values: Float64Array): unknown =>
    held.has(key) || held.set(key, { values, equal: true });
  for (const { kind, names } of terms) {
    if (STAGES[kind] < STAGES.volatility) continue;
    for (const name of names) {
      const losses = lossesOf(name);
      const [mean, variance] = [dot(losses, now), covarianceOf(losses, losses, now)];
      hold(
        `mean ${name}`,
        losses.map((loss) => loss - mean),
      );
      if (kind === "correlation")
        hold(
          `variance ${name}`,
          losses.map((loss) => (loss - mean) ** 2 - variance),
        );
    }
  }
}

function distance(first: Float64Array, second: Float64Array): number {
  let total = 0;
  for (let j = 0; j < first.length; j++) total += Math.abs(first[j] - second[j]);
  return total;
}
