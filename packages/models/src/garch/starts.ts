import type { Starts } from "../search/search.ts";

/** Where to look for the optima of `garchObjective`. Each point has a long-run variance of 1. */
export function garchStarts(asymmetric: boolean): Starts {
  const point = (reaction: number, beta: number): number[] => {
    const omega = 1 - reaction - beta;
    return asymmetric ? [0, omega, reaction / 2, beta, reaction / 2] : [0, omega, reaction, beta];
  };
  return {
    // The common optimum; two with a short memory; a drift in volatility; and the one that an outlier makes.
    usual: [point(0.08, 0.88), point(0.15, 0.6), point(0.1, 0.05), point(0, 0.998), point(0.9, 0)],
    further: [point(0.015, 0.98), point(0.02, 0.8), point(0.3, 0.69)],
    constant: point(0, 0),
  };
}
