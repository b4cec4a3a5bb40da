import { type Decomposition, inputError, type RiskMeasure } from "@riskbudget/core";
import { addScaled } from "@riskbudget/numerics";
import { diagnosticsFrom } from "./diagnostics.ts";
import { checkMeasure, checkParameter } from "./parameter.ts";

/** One term of a `mixture`. */
export interface MixturePart {
  /** Any measure, a mixture included. */
  readonly measure: RiskMeasure;
  /** 0 or more. */
  readonly weight: number;
}

/** The sum of weight·measure over the parts. The weights are taken as given, and need not add up to 1. */
export function mixture(parts: readonly MixturePart[]): RiskMeasure {
  const used = checkedParts(parts);
  return {
    name: used.map(termOf).join("+"),
    smooth: used.every(({ measure }) => measure.smooth),
    pathDependent: used.some(({ measure }) => measure.pathDependent),
    decomposition: shortfallsOf(used),
    ...diagnosticsFrom(...used.map(({ measure }) => measure)),
    prepare(space) {
      const functions = used.map(({ measure }) => measure.prepare(space));
      const partWeights = new Float64Array(space.count);
      return (losses, weights) => {
        let risk = 0;
        weights.fill(0);
        for (let k = 0; k < used.length; k++) {
          risk += used[k].weight * functions[k](losses, partWeights);
          addScaled(weights, used[k].weight, partWeights);
        }
        return risk;
      };
    },
  };
}

/** A copy of the parts that have any weight. */
function checkedParts(parts: readonly MixturePart[]): MixturePart[] {
  const used: MixturePart[] = [];
  for (const part of Array.isArray(parts) ? parts : []) {
    checkMeasure(part?.measure, "Each { measure, weight } of a mixture");
    checkParameter(part.weight, part.weight >= 0, {
      rule: `In a mixture, the weight of ${part.measure.name} must be 0 or more`,
      hint: "Taking one risk from another would not be convex.",
    });
    if (part.weight > 0) used.push({ measure: part.measure, weight: part.weight });
  }
  const total = used.reduce((sum, { weight }) => sum + weight, 0);
  // Solvers take a risk that is tiny beside the assets' own for no risk at all.
  if (total > 0 && total < 0.001) {
    throw inputError(
      "invalid-measure",
      `The weights of a mixture add up to only ${total}. Scale them up: the portfolio depends only on their proportions.`,
      { option: "measure" },
    );
  }
  if (used.length > 0) return used;
  throw inputError(
    "invalid-measure",
    "A mixture needs an array of { measure, weight } in which at least one weight is above 0.",
    { option: "measure" },
  );
}

/** A part as `parseMeasure` reads it. */
function termOf({ measure: { name }, weight }: MixturePart): string {
  return `${weight}*${/^[^(]*\*/.test(name) ? `(${name})` : name}`;
}

function shortfallsOf(parts: readonly MixturePart[]): Decomposition | undefined {
  const shortfalls: { level: number; weight: number }[] = [];
  for (const { measure, weight } of parts) {
    if (measure.decomposition?.kind !== "shortfall") return undefined;
    for (const part of measure.decomposition.parts)
      shortfalls.push({ level: part.level, weight: weight * part.weight });
  }
  return { kind: "shortfall", parts: shortfalls };
}
