import type { Contender } from "../grid/contender.ts";
import type { Problem } from "../grid/problem.ts";
import { installDriver } from "../rivals/ipopt-build.ts";
import { type IpoptModel, ipoptRun } from "../rivals/ipopt-driver.ts";
import { linearModel } from "../rivals/ipopt-linear.ts";
import { programmeOf } from "../rivals/programme.ts";
import { scaled } from "../rivals/scaling.ts";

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
    const model =
      measure.kind === "evar"
        ? entropicModel(problem, measure.level)
        : linearModel(problem, programmeOf(problem));
    return ipoptRun(problem, model, limits);
  },
};
