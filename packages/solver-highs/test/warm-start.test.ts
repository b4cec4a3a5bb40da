import { Random } from "@riskbudget/numerics";
import loadHighs from "highs";
import { expect, test } from "vitest";
import { HighsModel } from "../src/highs-model.ts";

test("HiGHS re-solves from the last basis, after added and after dropped rows", async () => {
  const library = await loadHighs();
  const native = library.createModel();
  const random = new Random(1);
  const upTo = (count: number) => Array.from({ length: count }, (_, i) => i);
  const costs = upTo(40).map(() => random.normal());
  const variables = costs.map((cost) => ({ cost, lower: -Infinity, upper: Infinity }));
  const model = new HighsModel({ ...library, createModel: () => native }, variables);
  const solve = () => {
    const claim = model.solve();
    if (claim.status !== "optimal") throw new Error(claim.status);
    return { ...claim, pivots: Number(native.info.get("simplex_iteration_count")) };
  };
  model.addRows(
    upTo(300).map(() => ({
      variables: upTo(40),
      coefficients: upTo(40).map(() => random.normal()),
      lower: -Infinity,
      upper: 1,
    })),
  );
  const cold = solve();
  model.dropRows(
    upTo(300)
      .filter((i) => cold.duals[i] === 0)
      .slice(0, 50),
  );
  const thinned = solve();
  expect(thinned.pivots).toBe(0);
  let last = thinned;
  let pivots = 0;
  for (let round = 0; round < 10; round++) {
    model.dropRows([last.duals.findIndex((dual) => dual !== 0)]);
    last = solve();
    pivots += last.pivots;
  }
  expect(last.objective).toBeLessThan(cold.objective);
  expect(pivots / 10).toBeLessThan(cold.pivots / 2);
  model.addRows([
    { variables: upTo(40), coefficients: costs, lower: 0.99 * last.objective, upper: Infinity },
  ]);
  expect(solve().pivots).toBeLessThan(cold.pivots / 3);
  model.dispose();
});
