import {
  type Allocation,
  type ByName,
  InputError,
  inAssetOrder,
  quote,
  type RiskMeasure,
  type RiskOracle,
  rounded,
  type Scenarios,
  scenarioOracle,
  show,
} from "@riskbudget/core";
import { normalised, sum } from "@riskbudget/numerics";

/** Weights from a user's code may miss a total of 1 by this much. */
const ROUNDING = 1e-6;

/**
 * Long-only weights from a user's code, scaled to add up to exactly 1, or if `signed` any finite ones, as they are.
 * `author` opens the message.
 * @internal
 */
export function checkedWeights(
  given: ByName | ArrayLike<number>,
  assets: readonly string[],
  author: string,
  signed = false,
): Float64Array {
  const refuse = (complaint: string): InputError =>
    new InputError("invalid-weights", `The ${author} ${complaint}.`);
  const weights =
    Array.isArray(given) || ArrayBuffer.isView(given)
      ? Array.from(given as ArrayLike<number>)
      : inAssetOrder(given as ByName, assets, `the ${author}'s weights`).map((weight) => weight ?? 0);
  if (weights.length !== assets.length)
    throw refuse(`gave ${weights.length} weights for ${assets.length} assets`);
  const bad = weights.findIndex((weight) => !(Number.isFinite(weight) && (signed || weight >= 0)));
  if (bad >= 0)
    throw refuse(
      `gave ${quote(assets[bad])} ${show(weights[bad])}, but a weight is a number${signed ? "" : " of 0 or more"}`,
    );
  if (signed) return Float64Array.from(weights);
  const total = sum(weights);
  if (Math.abs(total - 1) > ROUNDING) throw refuse(`gave weights that add up to ${rounded(total, 8)}, not 1`);
  return normalised(weights);
}

/** The risk of some weights, and each asset's part of it. A portfolio with no risk has shares of 0. @internal */
export function riskOfWeights(weights: Float64Array, scenarios: Scenarios, measure: RiskMeasure): Allocation {
  return riskUnder(weights, scenarioOracle(scenarios, measure));
}

/** The same from any oracle. @internal */
export function riskUnder(weights: Float64Array, oracle: RiskOracle): Allocation {
  const marginal = new Float64Array(weights.length);
  const risk = oracle.evaluate(weights, marginal);
  // Adding 0 turns −0, which JSON would not keep, into 0.
  const contributions = Array.from(weights, (weight, i) => weight * marginal[i] + 0);
  const size = weights.reduce((total, weight, i) => total + Math.abs(weight) * oracle.spreads[i], 0);
  const shares = contributions.map((part) => (Math.abs(risk) > 1e-9 * size ? part / risk : 0));
  return { weights: Array.from(weights), risk, contributions, shares };
}
