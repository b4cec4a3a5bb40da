import { available } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { contenderNames, loadContender } from "../../src/grid/contender.ts";
import { boundOn } from "../../src/grid/contest.ts";
import { drawInstance } from "../../src/grid/instances.ts";
import { measureNamed } from "../../src/grid/problem.ts";
import { objectiveOf } from "../../src/judge/judge.ts";
import { sortingNetwork } from "../../src/rivals/sorting-network.ts";

const MEASURES = ["es:0.8", "evar:0.7", "power:0.5", "volatility"];
/** These two prove nothing of their own answers. */
const UNPROVEN = { sgd: 1e-3, "ipopt-lbfgs": 1e-4 };

const problemOn = (measure: string, scenarios = 37) =>
  drawInstance({ data: "hedged", measure, dimension: 4, scenarios }, 1).problem;
const errorOf = (problem, weights) => 1 - boundOn(problem) / objectiveOf(problem, weights);

it.each(MEASURES)("poses a problem under %s that equal weights are far from solving", (measure) => {
  expect(errorOf(problemOn(measure), [1, 1, 1, 1])).toBeGreaterThan(0.01);
});

for (const name of contenderNames()) {
  const contender = await loadContender(name);
  const state = contender.install();
  describe.skipIf(!available("version" in state, `${name} (${state.missing})`))(name, () => {
    it.each(MEASURES.filter((measure) => contender.supports(measureNamed(measure))))(
      "reaches the proven optimum under %s",
      async (measure) => {
        const problem = problemOn(measure);
        const solve = await contender.prepare(problem, {
          tolerance: contender.rival ? 1e-8 : 1e-6,
          seconds: 100,
        });
        const { outcome, weights } = solve();
        expect(outcome).toBe("solved");
        expect(Math.abs(errorOf(problem, weights))).toBeLessThan(UNPROVEN[name] ?? 1e-6);
      },
    );

    if (name === "scs" || name === "ipopt") {
      it("reports that it ran out of time", async () => {
        const solve = await contender.prepare(problemOn("power:0.5", 200), {
          tolerance: 1e-8,
          seconds: 0.001,
        });
        expect(solve().outcome).toBe("timed-out");
      });
    }
  });
}

it("has a network that sorts every sequence of up to 11 zeros and ones, and so any other", () => {
  for (let count = 1; count <= 11; count++) {
    const network = [...sortingNetwork(count)];
    for (let pattern = 0; pattern < 2 ** count; pattern++) {
      const bits = Array.from({ length: count }, (_, place) => (pattern >> place) & 1);
      for (const [upper, lower] of network)
        [bits[upper], bits[lower]] = [bits[upper] | bits[lower], bits[upper] & bits[lower]];
      expect(bits.join("")).not.toContain("01");
    }
  }
});
