import type { Contender } from "../grid/contender.ts";
import { installedVersion, requirePackage } from "../installed.ts";
import { spreadsOf } from "../judge/measures.ts";

interface PortfolioAllocation {
  riskBudgetingWeights(covariance: number[][], budgets: number[], options: { eps: number }): number[];
}

/** Cyclical coordinate descent, on the correlations: its equal-weight start is then the inverse-volatility one. */
export const contender: Contender = {
  rival: true,
  supports: ({ kind }) => kind === "volatility",
  install: () => ({ version: installedVersion("portfolio-allocation") }),
  async prepare(problem, { tolerance }) {
    const library = requirePackage<PortfolioAllocation>("portfolio-allocation");
    const { matrix, dimension } = problem;
    const spreads = Array.from(spreadsOf(problem));
    const correlations = spreads.map((left, i) =>
      spreads.map((right, j) => matrix[i * dimension + j] / (left * right)),
    );
    const budgets = spreads.map(() => 1 / dimension);
    return () => {
      const exposures = library.riskBudgetingWeights(correlations, budgets, { eps: tolerance });
      return { outcome: "solved", weights: spreads.map((spread, i) => exposures[i] / spread) };
    };
  },
};
