import type { Contender } from "../grid/contender.ts";
import { type Problem, rowCount } from "../grid/problem.ts";
import { rankWeights } from "../judge/measures.ts";
import { installDriver } from "../rivals/ipopt-build.ts";
import { type IpoptModel, ipoptRun } from "../rivals/ipopt-driver.ts";
import { programmeOf } from "../rivals/programme.ts";
import { scaled } from "../rivals/scaling.ts";

const UNBOUNDED = 1e20;

function linearModel(problem: Problem): IpoptModel {
  const { variables, equalities, inequalities } = programmeOf(problem);
  const [heaviest] = rankWeights(problem.measure, rowCount(problem));
  const rowUpper = new Float64Array(equalities.count + inequalities.count).fill(UNBOUNDED, equalities.count);
  return {
    kind: "linear",
    arrays: [
      variables.map(({ start }) => start),
      variables.map(({ nonNegative }, i) => (nonNegative || i < problem.dimension ? 0 : -UNBOUNDED)),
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

/** EVaR is smooth, so d + 1 variables and a dense Hessian do, with no row per scenario. */
function entropicModel({ matrix, dimension }: Problem, level: number): IpoptModel {
  const radius = -Math.log1p(-level);
  // For Gaussian losses with no mean and a risk of 1, the best t is 1 / (2·radius).
  const start = new Float64Array(dimension + 1).fill(1).fill(1 / (2 * radius), dimension);
  return {
    kind: "entropic",
    arrays: [start, new Float64Array(dimension + 1), matrix, [radius]],
    options: { bound_relax_factor: 0 },
  };
}

/** IpOpt with exact first and second derivatives. */
export const contender: Contender = {
  rival: true,
  precompiled: true,
  supports: ({ kind }) => kind !== "volatility",
  install: installDriver,
  async prepare(original, limits) {
    const problem = scaled(original);
    const { measure } = problem;
    const model = measure.kind === "evar" ? entropicModel(problem, measure.level) : linearModel(problem);
    return ipoptRun(problem, model, limits);
  },
};
