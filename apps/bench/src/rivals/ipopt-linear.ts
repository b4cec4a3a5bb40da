import { type Problem, rowCount } from "../grid/problem.ts";
import { rankWeights } from "../judge/measures.ts";
import type { IpoptModel } from "./ipopt-driver.ts";
import type { Programme } from "./programme.ts";

const UNBOUNDED = 1e20;

export function linearModel(
  problem: Problem,
  { variables, equalities, inequalities }: Programme,
): IpoptModel {
  const [heaviest] = rankWeights(problem.measure, rowCount(problem));
  const rowUpper = new Float64Array(equalities.count + inequalities.count).fill(UNBOUNDED, equalities.count);
  return {
    kind: "linear",
    arrays: [
      variables.map(({ start }) => start),
      variables.map(
        ({ nonNegative, least }, i) => least ?? (nonNegative || i < problem.dimension ? 0 : -UNBOUNDED),
      ),
      variables.map(({ cost }) => cost),
      rowUpper,
      equalities.rows.concat(inequalities.rows.map((row) => equalities.count + row)),
      equalities.columns.concat(inequalities.columns),
      equalities.values.concat(inequalities.values),
    ],
    // This scale brings the multipliers of the scenarios' rows near 1.
    options: { jac_c_constant: "yes", jac_d_constant: "yes", obj_scaling_factor: 1 / heaviest },
  };
}
