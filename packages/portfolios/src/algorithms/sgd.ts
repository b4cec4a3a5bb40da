import { checkOptions, type OptionTable, pickOptions } from "@riskbudget/core";
import { SGD_OPTION_TABLE, type SgdOptions, stochasticGradient } from "@riskbudget/sgd";
import { optionError } from "../option-error.ts";
import type { SampledSource } from "../risk-source.ts";
import { type Algorithm, type Runnable, withRoute } from "./algorithm.ts";
import { CUTTING_OPTION_TABLE } from "./cutting-planes.ts";

const SOURCE_TABLE: OptionTable<SampledSource> = {
  scenarios: true,
  sampler: true,
  assets: true,
  measure: true,
};

/**
 * Stochastic gradient, as the `algorithm` of `riskBudget`. It draws from scenarios or from a sampler, in memory that
 * does not grow with the draws. Its answer is `approximate`, and it takes no constraints on weights.
 */
export function sgd(options: SgdOptions = {}): Algorithm {
  checkOptions(options, SGD_OPTION_TABLE, "sgd");
  const settings = pickOptions(options, SGD_OPTION_TABLE);
  const algorithm: Runnable<SampledSource> = {
    name: "sgd",
    refuses: { oracle: true, ...CUTTING_OPTION_TABLE },
    solve(problem, { budgets, restrictions }) {
      if (restrictions.length > 0) {
        throw optionError(
          "algorithm",
          "The algorithm sgd takes no constraints on weights. Use the algorithm cutting-plane.",
        );
      }
      const source = pickOptions(problem, SOURCE_TABLE);
      return withRoute(stochasticGradient({ ...source, ...settings, budgets }));
    },
  };
  return algorithm;
}
