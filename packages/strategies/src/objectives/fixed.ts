import {
  type ByName,
  entriesByName,
  inAssetOrder,
  inputError,
  listNames,
  mention,
  parseAmount,
  parsePairs,
  phrase,
  quote,
  warning,
} from "@riskbudget/core";
import { normalised, sum } from "@riskbudget/numerics";
import { checkedWeights } from "../allocation/weights.ts";
import { at } from "../strategy/paths.ts";
import type { ObjectiveDescriptor, ObjectiveProblem, ObjectiveWeights } from "./objective.ts";

/** Weights by name from a mapping, whose values may be percentages, or from a list such as "A=60%,B=40%". @internal */
export function fixedWeights(given: unknown, place = "the fixed weights"): Map<string, number> {
  if (given === undefined) {
    const text = phrase`The objective fixed needs its weights by name, such as A=60%,B=40%. ${mention("weights", undefined, "Give")}.`;
    throw inputError("invalid-option", text, { option: "weights" });
  }
  const pairs =
    typeof given === "string"
      ? parsePairs(given, place)
      : entriesByName(given as ByName<number | string>, place);
  const weights = new Map<string, number>();
  for (const [name, value] of pairs) {
    if (weights.has(name))
      throw inputError("duplicate-asset", `In ${place}, ${quote(name)} appears twice. Give it one weight.`, {
        assets: [name],
      });
    // What is no number is refused where the weights are put in the assets' order.
    weights.set(name, ((typeof value === "string" ? parseAmount(value) : undefined) ?? value) as number);
  }
  return weights;
}

/** The weights in the assets' order. They are long-only and add up to 1, since sizing is what adds cash or debt. @internal */
export function fixedWeightsOver(weights: ByName, assets: readonly string[], owner: string): Float64Array {
  const ordered = inAssetOrder(weights, assets, `the ${owner}`).map((weight) => weight ?? 0);
  if (Math.abs(sum(ordered) - 100) < 1e-4) {
    throw inputError(
      "invalid-weights",
      `The weights of the ${owner} add up to 100, not 1. Write each as a fraction or with a percent sign: 0.6 or 60%.`,
      {},
    );
  }
  return checkedWeights(ordered, assets, owner);
}

function solve({ parameters, source, universe }: ObjectiveProblem): ObjectiveWeights {
  const { assets } = source.oracle ?? source.scenarios;
  const all = universe ?? assets;
  const wanted = at(["objective", "weights"], () =>
    fixedWeightsOver(fixedWeights(parameters.weights), all, "objective fixed"),
  );
  const present = new Set(assets);
  const weights = wanted.filter((_, i) => present.has(all[i]));
  const absent = all.filter((asset, i) => wanted[i] > 0 && !present.has(asset));
  if (absent.length === 0) return { status: "optimal", weights };
  const lack = `The fixed weights name ${listNames(absent)}, which the universe lacks`;
  if (sum(weights) === 0)
    throw inputError("absent-weights", `${lack}, and nothing else.`, { assets: absent });
  const diagnostics = [
    warning("absent-weights", `${lack}, so the others are scaled up.`, { assets: absent }),
  ];
  return { status: "optimal", weights: normalised(weights), diagnostics };
}

export const FIXED_WEIGHTS: ObjectiveDescriptor = {
  name: "fixed",
  aliases: ["fixed-weights"],
  label: "Fixed weights",
  help: "The weights that you give, such as 60% in stocks and 40% in bonds.",
  parameters: {
    weights: {
      type: "text",
      byName: true,
      label: "fixed weights",
      help: "long-only weights that add up to 1, as in A=60%,B=40%",
    },
  },
  fromMoments: true,
  solve,
};
