import { normalCdf } from "@riskbudget/numerics/distributions";
import type { TestResult } from "./types.ts";

/** With fewer exceedances expected than this, the likelihood ratios are far from their χ² limits. */
const FEWEST_EXPECTED = 5;

/** Whether so many forecasts at a level can be tested. The margin is for rounding in 1 − level. */
const isEnough = (count: number, level: number): boolean =>
  count * Math.min(level, 1 - level) > FEWEST_EXPECTED - 1e-9;

/** The log-likelihood of hits and misses at a rate, by default their own, with 0·log 0 = 0. */
function logLikelihood(hits: number, misses: number, rate = hits / (hits + misses)): number {
  return (hits > 0 ? hits * Math.log(rate) : 0) + (misses > 0 ? misses * Math.log1p(-rate) : 0);
}

function likelihoodRatio(free: number, restricted: number): TestResult {
  const statistic = Math.max(0, 2 * (free - restricted));
  return { statistic, pValue: 2 * normalCdf(-Math.sqrt(statistic)) };
}

/** Kupiec's test that VaR is exceeded at the rate 1 − level: χ² with one degree of freedom. */
export function kupiecTest(exceeded: readonly boolean[], level: number): TestResult | undefined {
  if (!isEnough(exceeded.length, level)) return undefined;
  const hits = exceeded.filter(Boolean).length;
  const misses = exceeded.length - hits;
  return likelihoodRatio(logLikelihood(hits, misses), logLikelihood(hits, misses, 1 - level));
}

/**
 * Christoffersen's tests. `independence` asks whether an exceedance changes the chance of the next, against a Markov
 * chain. `conditionalCoverage` adds Kupiec's statistic to that, and has two degrees of freedom.
 */
export function christoffersenTests(
  exceeded: readonly boolean[],
  level: number,
): { independence?: TestResult; conditionalCoverage?: TestResult } {
  const coverage = kupiecTest(exceeded, level);
  if (!coverage) return {};
  const transitions = [0, 0, 0, 0];
  for (let t = 1; t < exceeded.length; t++) transitions[2 * Number(exceeded[t - 1]) + Number(exceeded[t])]++;
  const [n00, n01, n10, n11] = transitions;
  const independence = likelihoodRatio(
    logLikelihood(n01, n00) + logLikelihood(n11, n10),
    logLikelihood(n01 + n11, n00 + n10),
  );
  const statistic = coverage.statistic + independence.statistic;
  // One exceedance alone, or none, says nothing of clusters.
  const canCluster = exceeded.filter(Boolean).length > 1;
  return {
    ...(canCluster && { independence }),
    conditionalCoverage: { statistic, pValue: Math.exp(-statistic / 2) },
  };
}
