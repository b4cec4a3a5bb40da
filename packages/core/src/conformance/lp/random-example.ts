import type { Random } from "@riskbudget/numerics";
import type { LpRow } from "../../contracts/lp-solver.ts";
import { between, type Example, variable } from "./examples.ts";

const smallInteger = (random: Random): number => random.integer(9) - 4;

/** A row of any kind that holds at `point`, often with equality, so that vertices are degenerate. */
export function randomRow(random: Random, point: readonly number[]): LpRow {
  const dense = point.map(() => (random.uniform() < 0.6 ? smallInteger(random) : 0));
  const activity = dense.reduce((total, coefficient, j) => total + coefficient * point[j], 0);
  const slack = (): number => [0, 1, 3, Infinity, Infinity][random.integer(5)];
  return between(activity - slack(), dense, activity + slack());
}

/** A programme that has an optimum, since `point` is feasible and each cost pushes towards a bound. */
export function randomExample(random: Random, size: number): Example & { readonly point: number[] } {
  const point = Array.from({ length: size }, () => smallInteger(random));
  const sign = random.integer(2) === 0 ? 1 : -1;
  const variables = point.map((value) => {
    const cost = smallInteger(random);
    const reach = (needed: boolean): number =>
      needed || random.integer(2) === 0 ? random.integer(6) : Infinity;
    return variable(sign * cost, value - reach(cost > 0), value + reach(cost < 0));
  });
  const rows = Array.from({ length: random.integer(2 * size) }, () => randomRow(random, point));
  return { sense: sign > 0 ? "minimise" : "maximise", variables, rows, point };
}
