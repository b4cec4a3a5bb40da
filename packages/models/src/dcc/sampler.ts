import { type Diagnostic, quote, roundedPercent, type Sampler, warning } from "@riskbudget/core";
import type { Marginal } from "../garch/fit.ts";
import type { ShockPath } from "./shock-paths.ts";

const LIMIT_DEVIATIONS = 10;

/**
 * The exponential of a Student-t has no mean, nor has that of a GARCH return a few periods ahead. So one period's
 * residual is limited to a tenfold rise or fall in price, or to ten standard deviations if that is more.
 */
function residualLimit(marginal: Marginal, variance: number): number {
  return Math.max(Math.LN10, LIMIT_DEVIATIONS * volatilityOf(marginal, variance));
}

function volatilityOf({ spread }: Marginal, variance: number): number {
  return Math.max(spread, Math.sqrt(variance));
}

/** Says so if the limit is as near, in standard deviations, as it can be. */
export function limitWarnings(marginal: Marginal, variance: number): Diagnostic[] {
  if (residualLimit(marginal, variance) === Math.LN10) return [];
  return [
    warning(
      "extreme-volatility",
      `The log returns of ${quote(marginal.fit.asset)} have a volatility of ${roundedPercent(volatilityOf(marginal, variance))} a period. Simulated moves are cut off at ${LIMIT_DEVIATIONS} times that, and a few paths will dominate the simple returns. Look for an outlier, or for percent read as fractions.`,
      { assets: [marginal.fit.asset] },
    ),
  ];
}

/** Carries each asset's variance from `initial` along a path of shocks, and compounds the log returns. */
export function dccSampler(
  marginals: readonly Marginal[],
  initial: readonly number[],
  path: ShockPath,
  horizon: number,
): Sampler {
  const size = marginals.length;
  const [mu, omega, alpha, beta, gamma] = (["mu", "omega", "alpha", "beta", "gamma"] as const).map((name) =>
    Float64Array.from(marginals, ({ fit }) => fit[name]),
  );
  const forecast = Float64Array.from(initial);
  const limits = forecast.map((variance, i) => residualLimit(marginals[i], variance));
  const [shock, variances] = [new Float64Array(size), new Float64Array(size)];
  return (returns, random) => {
    for (let i = 0; i < size; i++) {
      variances[i] = forecast[i];
      returns[i] = horizon * mu[i];
    }
    for (let step = 0; step < horizon; step++) {
      path(step, shock, random);
      for (let i = 0; i < size; i++) {
        let residual = Math.sqrt(variances[i]) * shock[i];
        if (Math.abs(residual) > limits[i]) residual = Math.sign(residual) * limits[i];
        returns[i] += residual;
        const reaction = alpha[i] + gamma[i] * +(residual < 0);
        variances[i] = omega[i] + reaction * residual * residual + beta[i] * variances[i];
      }
    }
    for (let i = 0; i < size; i++) returns[i] = Math.expm1(returns[i]);
  };
}
