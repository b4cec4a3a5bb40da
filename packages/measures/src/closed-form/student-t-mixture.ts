import {
  type CheckedRegime,
  checkedRegimes,
  diagnosed,
  type RegimeMixture,
  type RiskOracle,
} from "@riskbudget/core";
import { addScaled, dot, findRoot } from "@riskbudget/numerics";
import {
  normalCdf,
  normalDensity,
  normalQuantile,
  studentTCdf,
  studentTDensity,
  studentTQuantile,
} from "@riskbudget/numerics/distributions";
import { checkLevel, levelWarnings } from "../level.ts";
import { ellipticalOracle } from "./elliptical.ts";

/** The standard Gaussian or Student-t. */
interface Law {
  /** P(T > z). */
  beyond(z: number): number;
  density(z: number): number;
  /** E[T; T > z]. */
  partialMean(z: number): number;
  quantile(level: number): number;
}

/** A portfolio's loss in one regime, which is location + scale·T. */
interface Loss {
  readonly probability: number;
  readonly law: Law;
  /** That of T, at the level. */
  readonly quantile: number;
  readonly location: number;
  readonly scale: number;
}

/** A regime in which the loss is certain is searched as if it had this share of the largest scale or location. */
const LEAST_SCALE = 1e-9;

/**
 * The exact Expected Shortfall of a mixture of Student-t or Gaussian regimes. If the loss in regime k is mₖ + sₖ·Tₖ,
 * the VaR v solves Σ pₖ·P(Tₖ > zₖ) = 1 − level, with zₖ = (v − mₖ)/sₖ, and the ES is
 * Σ pₖ·(mₖ·P(Tₖ > zₖ) + sₖ·E[Tₖ; Tₖ > zₖ]) / (1 − level).
 */
export function studentTMixtureExpectedShortfall(mixture: RegimeMixture, level: number): RiskOracle {
  checkLevel(level);
  const regimes = checkedRegimes(mixture);
  const { assets } = regimes[0].moments;
  const parts = regimes.map(({ probability, moments: { mean, covariance }, unit, freedom }) => {
    const law = lawOf(freedom);
    const dispersion = ellipticalOracle("dispersion", { assets, covariance }, { mean: 0, risk: unit });
    const slope = new Float64Array(assets.length);
    return { probability, law, quantile: law.quantile(level), mean, dispersion, slope };
  });
  const meanLosses = new Float64Array(assets.length);
  for (const { probability, mean } of parts) addScaled(meanLosses, -probability, mean);
  const lossesOf = (exposures: Float64Array): Loss[] =>
    parts.map(({ probability, law, quantile, mean, dispersion, slope }) => ({
      probability,
      law,
      quantile,
      location: -dot(mean, exposures),
      scale: dispersion.evaluate(exposures, slope),
    }));
  const evaluate = (exposures: Float64Array, subgradient: Float64Array): number => {
    if (level === 0) subgradient.set(meanLosses);
    else {
      const { masses, partialMeans } = tailOf(lossesOf(exposures), level);
      subgradient.fill(0);
      for (const [k, { mean, slope }] of parts.entries()) {
        addScaled(subgradient, -masses[k] / (1 - level), mean);
        addScaled(subgradient, partialMeans[k] / (1 - level), slope);
      }
    }
    return dot(subgradient, exposures);
  };
  return {
    name: `student-t mixture es:${level}`,
    assets,
    spreads: spreadsOf(regimes, meanLosses),
    meanLosses,
    smooth: true,
    ...diagnosed(levelWarnings(level)),
    evaluate,
    evaluateDemeaned(exposures, subgradient) {
      evaluate(exposures, subgradient);
      addScaled(subgradient, -1, meanLosses);
      return dot(subgradient, exposures);
    },
    valueAtRisk: level === 0 ? undefined : (exposures) => tailOf(lossesOf(exposures), level).valueAtRisk,
  };
}

function lawOf(freedom: number | undefined): Law {
  if (freedom === undefined) {
    const beyond = (z: number): number => normalCdf(-z);
    return { beyond, density: normalDensity, partialMean: normalDensity, quantile: normalQuantile };
  }
  return {
    beyond: (z) => studentTCdf(-z, freedom),
    density: (z) => studentTDensity(z, freedom),
    partialMean: (z) => (studentTDensity(z, freedom) * (freedom + z * z)) / (freedom - 1),
    quantile: (level) => studentTQuantile(level, freedom),
  };
}

/** The VaR, and for each regime pₖ·P(Tₖ > zₖ) and pₖ·E[Tₖ; Tₖ > zₖ]. */
function tailOf(
  losses: readonly Loss[],
  level: number,
): { valueAtRisk: number; masses: number[]; partialMeans: number[] } {
  const size = Math.max(...losses.map(({ location, scale }) => Math.max(Math.abs(location), scale)));
  const scales = losses.map(({ scale }) => Math.max(scale, LEAST_SCALE * (size || 1)));
  const each = (term: "beyond" | "density" | "partialMean", threshold: number): number[] =>
    losses.map(
      ({ probability, law, location }, k) => probability * law[term]((threshold - location) / scales[k]),
    );
  const densitiesAt = (threshold: number): number[] =>
    each("density", threshold).map((f, k) => f / scales[k]);
  const total = (terms: number[]): number => terms.reduce((sum, term) => sum + term);
  // The mixture's quantile lies between those of its regimes.
  const quantiles = losses.map(({ location, quantile }, k) => location + scales[k] * quantile);
  const [low, high] = [Math.min(...quantiles), Math.max(...quantiles)];
  const { x } = findRoot(
    (threshold) => ({
      value: 1 - level - total(each("beyond", threshold)),
      slope: total(densitiesAt(threshold)),
    }),
    { start: (low + high) / 2, low, high, tolerance: 1e-15 * size, stride: Math.max(high - low, size) },
  );
  const masses = each("beyond", x);
  // What the search leaves over lies at the VaR, where the densest regime has it.
  const densities = densitiesAt(x);
  masses[densities.indexOf(Math.max(...densities))] += 1 - level - total(masses);
  return { valueAtRisk: size > 0 ? x : 0, masses, partialMeans: each("partialMean", x) };
}

/** The dispersion stands in for a variance that is infinite. */
function spreadsOf(regimes: readonly CheckedRegime[], meanLosses: Float64Array): Float64Array {
  return meanLosses.map((meanLoss, i) => {
    let variance = 0;
    for (const { probability, moments, unit, freedom = 0 } of regimes) {
      const dispersion = unit ** 2 * moments.covariance[i * meanLosses.length + i];
      const within = freedom > 2 ? (dispersion * freedom) / (freedom - 2) : dispersion;
      variance += probability * (within + (moments.mean[i] + meanLoss) ** 2);
    }
    return Math.sqrt(variance);
  });
}
