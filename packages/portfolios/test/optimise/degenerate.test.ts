import { simplex } from "@riskbudget/solver-simplex";
import { expect, test } from "vitest";
import { optimise, parseMeasure } from "../../src/index.ts";
import { loadingsOf, optimal, randomRows, scenariosOf } from "./problems.ts";

test.each([
  ["cash", () => 0, [0, 0]],
  ["a duplicate", (row) => row[0], [1, 0.2]],
])("%s leaves factor budgets with free signs their objective on a backend", (_, extra, loading) => {
  const values = [
    [1, 0.2],
    [0.3, 1],
    [0.8, 0.5],
    [0.1, 0.7],
  ];
  const options = { measure: parseMeasure("mad"), factorBudgets: "equal", allowShort: true } as const;
  for (let seed = 1; seed <= 6; seed++) {
    const rows = randomRows(4, 60, seed);
    const without = optimal(
      optimise({ ...options, scenarios: scenariosOf(rows), loadings: loadingsOf(values) }),
    );
    const scenarios = scenariosOf(rows.map((row) => [...row, extra(row)]));
    const loadings = loadingsOf([...values, loading]);
    const { objective } = optimal(optimise({ ...options, scenarios, loadings, solver: simplex() }));
    expect(objective / without.objective).toBeCloseTo(1, 5);
  }
});

test("Richard and Roncalli's weights never add up if the least risk at the minimum return is levered", () => {
  for (let seed = 1; seed <= 4; seed++) {
    // The last asset has so little risk that it stays at its bound of 1, however small λ is.
    const rows = randomRows(5, 80, seed).map((row) =>
      row.map((value, i) => (i === 4 ? 1e-3 + 0.02 * value : 0.01 + value * 5)),
    );
    const problem = { scenarios: scenariosOf(rows), measure: parseMeasure("kurtosis"), minReturn: 0.005 };
    const { status, diagnostics } = optimise({ ...problem, constraintMethod: "richard-roncalli" });
    expect([status, diagnostics.at(-1).code]).toEqual(["no-solution", "weights-never-add-up"]);
  }
});
