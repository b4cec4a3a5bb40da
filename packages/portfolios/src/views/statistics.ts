import type { Scenarios } from "@riskbudget/core";
import { expectedShortfall, volatility } from "@riskbudget/measures";
import { dot } from "@riskbudget/numerics";
import type { Groups } from "../mandate/groups.ts";
import type { Comparison, Statistic } from "./parse-view.ts";

/** The loss of an asset or a group in each scenario. */
export type Losses = (name: string) => Float64Array;

/** Each name's losses are read once, in one pass. */
export function lossesIn(scenarios: Scenarios, names: Groups): Losses {
  const known = new Map<string, Float64Array>();
  return (name) => {
    const found = known.get(name);
    if (found) return found;
    const members = names.get(name) ?? [];
    const exposures = new Float64Array(scenarios.assets.length);
    for (const member of members) exposures[member] = 1 / members.length;
    const losses = scenarios.multiply(exposures);
    known.set(name, losses);
    return losses;
  };
}

export function covarianceOf(first: Float64Array, second: Float64Array, probabilities: Float64Array): number {
  const [a, b] = [dot(first, probabilities), dot(second, probabilities)];
  let total = 0;
  for (let j = 0; j < first.length; j++) total += probabilities[j] * (first[j] - a) * (second[j] - b);
  return total;
}

/** Volatility, VaR and ES are the measures' own, so that a view reads back from a risk report as it was stated. */
export function statisticOf(
  { kind, names, level }: Statistic,
  lossesOf: Losses,
  probabilities: Float64Array,
): number {
  const [losses, other = losses] = names.map(lossesOf);
  const space = { count: losses.length, probabilities, simulated: true };
  if (kind === "mean") return 0 - dot(losses, probabilities);
  if (kind === "var") return expectedShortfall(level).valueAtRisk?.(losses, space) ?? Number.NaN;
  if (kind === "es" || kind === "volatility") {
    const measure = kind === "es" ? expectedShortfall(level) : volatility();
    return measure.prepare(space)(losses, new Float64Array(losses.length));
  }
  const covariance = covarianceOf(losses, other, probabilities);
  if (kind === "variance") return covariance;
  return (
    covariance /
    Math.sqrt(covarianceOf(losses, losses, probabilities) * covarianceOf(other, other, probabilities))
  );
}

export function quantityOf({ terms }: Comparison, lossesOf: Losses, probabilities: Float64Array): number {
  return terms.reduce(
    (total, term) => total + term.coefficient * statisticOf(term, lossesOf, probabilities),
    0,
  );
}

/** How far a comparison may miss through rounding: a hundred-millionth of its statistics' natural size. */
export function toleranceOf({ terms }: Comparison, lossesOf: Losses, prior: Float64Array): number {
  return terms.reduce((total, { kind, names, coefficient }) => {
    const losses = lossesOf(names[0]);
    const spread = Math.sqrt(covarianceOf(losses, losses, prior)) + 1e-5 * Math.abs(dot(losses, prior));
    const size = kind === "correlation" ? 1 : kind === "variance" ? spread ** 2 : spread;
    return total + 1e-8 * Math.abs(coefficient) * size;
  }, 0);
}
