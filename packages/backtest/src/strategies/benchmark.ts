import { type ByName, inputError, isInputError, quote, suggestion } from "@riskbudget/core";
import { fixedWeights, fixedWeightsOver } from "@riskbudget/strategies";
import { type Definition, definitionOf } from "./definition.ts";

/** What the results call a benchmark of fixed weights. */
const NAME = "benchmark";

/**
 * The strategies, and the name of the one that the others are compared with. Weights become one more strategy, to which
 * nothing applies that the backtest says for the others' choice of weights.
 */
export function withBenchmark(
  strategies: readonly Definition[],
  given: ByName | string | undefined,
  assets: readonly string[],
): { strategies: readonly Definition[]; benchmark?: string } {
  if (given === undefined) return { strategies };
  const names = strategies.map(({ name }) => name);
  if (typeof given === "string" && names.includes(given)) return { strategies, benchmark: given };
  if (names.includes(NAME)) {
    const message = `A strategy is already called ${NAME}. Rename it, or give its name as the benchmark.`;
    throw inputError("duplicate-strategy", message, { option: "benchmark" });
  }
  const weights = Object.fromEntries(weightsOf(given, assets, names));
  return {
    strategies: [...strategies, definitionOf(NAME, { objective: { name: "fixed", weights } })],
    benchmark: NAME,
  };
}

function weightsOf(
  given: ByName | string,
  assets: readonly string[],
  names: readonly string[],
): Map<string, number> {
  if (typeof given === "string" && assets.includes(given)) return new Map([[given, 1]]);
  if (typeof given === "string" && !given.includes("=")) {
    const message = `The benchmark ${quote(given)} is neither a strategy nor an asset, nor weights such as A=60%,B=40%. ${suggestion(given, [...names, ...assets])}`;
    throw inputError("invalid-option", message, { option: "benchmark" });
  }
  const weights = fixedWeights(given, "the benchmark");
  try {
    fixedWeightsOver(weights, assets, "benchmark");
  } catch (error) {
    if (!isInputError(error) || error.code !== "unknown-asset") throw error;
    const message = `${error.message} A benchmark is made of the assets whose prices were read.`;
    throw inputError(error.code, message, { option: "benchmark", assets: error.assets });
  }
  return weights;
}
