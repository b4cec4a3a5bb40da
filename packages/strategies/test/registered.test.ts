import { defineSimulator } from "@riskbudget/models";
import { volatility } from "@riskbudget/portfolios";
import { simplex } from "@riskbudget/solver-simplex";
import {
  allocate,
  registerMeasure,
  registerModel,
  registerObjective,
  strategyNamed,
} from "@riskbudget/strategies";
import { loadBackend, registerBackend } from "@riskbudget/strategies/backends";
import { largestDifference, thrownBy } from "@riskbudget/testing";
import { expect, test } from "vitest";
import { pair } from "./support.ts";

const about = { label: "Mine", help: "My own." };
const data = { scenarios: pair };

registerObjective({
  name: "inverse-power",
  ...about,
  parameters: { power: { type: "number", label: "power", above: 0, default: 1 } },
  solve({ scenarios, parameters }) {
    const inverses = scenarios.spreads.map((spread) => spread ** -parameters.power);
    return { status: "optimal", weights: inverses.map((inverse) => inverse / (inverses[0] + inverses[1])) };
  },
});

test("an objective gets its parameters, and its weights get their risk", () => {
  expect(allocate({ objective: "inverse-power" }, data).weights[0]).toBeCloseTo(0.75, 14);
  const { weights, shares } = allocate(strategyNamed("inverse-power:2"), data);
  expect(largestDifference([weights[0], shares[0]], [0.9, 0.9])).toBeLessThan(1e-14);
});

test("what an objective does not say that it takes is refused, never ignored", () => {
  const error = thrownBy(() => allocate({ objective: "inverse-power", mandate: { maxWeight: 0.5 } }, data));
  expect(error).toMatchObject({ code: "invalid-option", path: ["mandate", "maxWeight"] });
});

test.each([
  [{ status: "optimal", weights: [0.5, 0.4] }, /add up to 0.9/],
  [{ status: "optimal", weights: [1] }, /1 weights for 2 assets/],
  [{ status: "optimal", weights: [0.5, 0.5], assets: ["SPY", "TLT"] }, /other assets/],
  [{ status: "optimal" }, /weights/],
  [[0.5, 0.5], /must return/],
])("an objective's answer %j is refused", (answer, message) => {
  const name = `bad-${expect.getState().currentTestName.length}-${JSON.stringify(answer).length}`;
  registerObjective({ name, ...about, solve: () => answer });
  expect(() => allocate({ objective: name }, data)).toThrow(message);
});

test.each(["gmv", "min-variance", "sdrp", "rpa95"])("the name %s is taken", (name) => {
  expect(thrownBy(() => registerObjective({ name, ...about, solve() {} })).code).toBe("duplicate-name");
});

test("a measure, a model and a backend work together by name", async () => {
  registerMeasure({ name: "spread", ...about, create: volatility });
  registerModel({
    name: "coin",
    ...about,
    parameters: { ratio: { type: "number", label: "ratio", default: 1 } },
    create: ({ ratio }) => ({
      name: "coin",
      fit: ({ assets, count }) => ({
        ...defineSimulator({
          assets,
          sampler: () => (returns, random) => {
            returns[0] = random.uniform() < 0.5 ? -0.01 : 0.01;
            returns[1] = ratio * returns[0];
          },
        }),
        model: "coin",
        observations: count,
        converged: true,
        warnings: ["A toy."],
      }),
    }),
  });
  registerBackend({ name: "own-lp", ...about, load: async () => simplex() });
  await loadBackend("own-lp");
  const solution = allocate({ measure: "spread", model: { name: "coin", ratio: 4 }, solver: "own-lp" }, data);
  // Assets that move as one have equal risks at weights of 1/σ.
  expect(solution.weights[0]).toBeCloseTo(0.8, 6);
  expect(solution.diagnostics).toEqual([{ code: "uncoded-warning", message: "A toy." }]);
});
