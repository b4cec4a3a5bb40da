import { entropicValueAtRisk, parseMeasure, relativisticValueAtRisk } from "@riskbudget/measures";
import { Random } from "@riskbudget/numerics";
import { describe, expect, it } from "vitest";
import { evaluate, LOSSES, MASSES, spaceOf } from "./support.ts";

const total = (values) => values.reduce((sum, value) => sum + value, 0);

/**
 * How far weights are from the optimality conditions of the definition: the constraint is tight, and the slope of
 * q·ln_κ(q) is linear in the loss. Those conditions are sufficient, since the problem is convex.
 */
function residuals(level, kappa, losses, probabilities, weights) {
  const least = Math.min(...probabilities);
  const logarithm = (x) => Math.sinh(kappa * Math.log(x)) / kappa;
  const perObservation = weights.map((q, j) => (q * least) / probabilities[j]);
  const bound = logarithm(least / (1 - level));
  const entropy = total(weights.map((q, j) => q * logarithm(perObservation[j])));
  const slopes = perObservation.map((q) => logarithm(q) + Math.cosh(kappa * Math.log(q)));
  const [low, high] = [Math.min, Math.max].map((pick) => losses.indexOf(pick(...losses)));
  const rise = slopes[high] - slopes[low];
  const bends = losses.map(
    (loss, j) => (slopes[j] - slopes[low]) / rise - (loss - losses[low]) / (losses[high] - losses[low]),
  );
  return [total(weights) - 1, (entropy - bound) / (1 + Math.abs(bound)), ...bends].map(Math.abs);
}

describe("the Relativistic VaR", () => {
  it("meets its optimality conditions to rounding, from any earlier call", () => {
    const random = new Random(7);
    let worst = 0;
    for (let trial = 0; trial < 300; trial++) {
      const count = 30 + random.integer(200);
      const level = [0.2, 0.6, 0.9][trial % 3];
      const kappa = [0.001, 0.1, 0.3, 0.5, 0.7][trial % 5];
      const masses = Array.from({ length: count }, () => (trial % 2 ? 1 : 10 ** (-4 * random.uniform())));
      const space = spaceOf(count, masses);
      const riskOf = relativisticValueAtRisk(level, kappa).prepare(space);
      for (const freedom of [30, 1, 3]) {
        const losses = masses.map(() => random.studentT(freedom));
        const weights = new Float64Array(count);
        riskOf(Float64Array.from(losses), weights);
        if (weights.includes(0) || weights.some((q) => q < 1e-290)) continue;
        worst = Math.max(worst, ...residuals(level, kappa, losses, space.probabilities, Array.from(weights)));
      }
    }
    expect(worst).toBeLessThan(1e-12);
  });

  it("rises with κ from the Entropic VaR to the worst loss", () => {
    const risks = [1e-9, 0.1, 0.3, 0.7, 0.999].map(
      (kappa) => evaluate(relativisticValueAtRisk(0.7, kappa), LOSSES, MASSES).risk,
    );
    expect(risks[0]).toBeCloseTo(evaluate(entropicValueAtRisk(0.7), LOSSES, MASSES).risk, 7);
    expect(risks).toEqual(risks.toSorted());
    expect(risks[4]).toBeCloseTo(4, 12);
  });

  it.each(["rlvar:0.7", "rldar:0.7", "kurtosis", "semikurtosis", "tail-gini-range:0.7"])(
    "scales over 500 orders of magnitude, as %s",
    (text) => {
      const { risk } = evaluate(parseMeasure(text), LOSSES);
      for (const scale of [1e-250, 1e250]) {
        const scaled = LOSSES.map((loss) => loss * scale);
        expect(evaluate(parseMeasure(text), scaled).risk / scale).toBeCloseTo(risk, 12);
      }
    },
  );

  it("names κ only where it is not the usual one, and refuses one outside (0, 1)", () => {
    expect(["rlvar", "rldar:0.9:0.3", "rlvar:0.9:0.5"].map((text) => parseMeasure(text).name)).toEqual([
      "rlvar:0.95",
      "rldar:0.9",
      "rlvar:0.9:0.5",
    ]);
    for (const text of ["rlvar:0.9:0", "rldar:0.9:1"])
      expect(() => parseMeasure(text)).toThrow(/kappa above 0/);
  });
});
