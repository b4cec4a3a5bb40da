import type { Moments, RiskOracle } from "@riskbudget/core";
import { normalDensity, normalQuantile } from "@riskbudget/numerics/distributions";
import { checkLevel, levelWarnings } from "../level.ts";
import { ellipticalOracle, type Multiples } from "./elliptical.ts";

/** The exact Expected Shortfall of Gaussian returns: E[loss] + σ·φ(Φ⁻¹(level)) / (1 − level). */
export function gaussianExpectedShortfall(moments: Moments, level: number): RiskOracle {
  return ellipticalOracle(`gaussian es:${level}`, moments, shortfallMultiples(level), levelWarnings(level));
}

/** The exact Entropic VaR of Gaussian returns: E[loss] + σ·√(−2 log(1 − level)). */
export function gaussianEntropicValueAtRisk(moments: Moments, level: number): RiskOracle {
  return ellipticalOracle(`gaussian evar:${level}`, moments, entropicMultiples(level), levelWarnings(level));
}

export function shortfallMultiples(level: number): Multiples {
  const quantile = normalQuantile(checkLevel(level));
  const risk = normalDensity(quantile) / (1 - level);
  return { mean: 1, risk, valueAtRisk: level > 0 ? quantile : undefined };
}

export function entropicMultiples(level: number): Multiples {
  return { mean: 1, risk: Math.sqrt(-2 * Math.log1p(-checkLevel(level))) };
}
