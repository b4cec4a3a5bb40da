import type { Contender } from "../grid/contender.ts";
import { rowCount } from "../grid/problem.ts";
import { rankWeights } from "../judge/measures.ts";
import { installDriver } from "../rivals/ipopt-build.ts";
import { ipoptRun } from "../rivals/ipopt-driver.ts";
import { scaled } from "../rivals/scaling.ts";

/**
 * IpOpt on ES or a distortion as a function of the d exposures alone, whose many small kinks make it nearly smooth.
 * The gradient never vanishes, though, so the search ends when the objective stops moving, with no proof.
 */
export const contender: Contender = {
  rival: true,
  precompiled: true,
  supports: ({ kind }) => kind === "power" || kind === "es",
  install: installDriver,
  async prepare(original, limits) {
    const problem = scaled(original);
    const { measure, matrix, dimension } = problem;
    const start = new Float64Array(dimension).fill(1);
    const arrays = [start, new Float64Array(dimension), matrix, rankWeights(measure, rowCount(problem))];
    const options = {
      hessian_approximation: "limited-memory",
      acceptable_tol: 1e10,
      acceptable_obj_change_tol: limits.tolerance,
      // ES has fewer and sharper kinks, at which the search pauses.
      acceptable_iter: measure.kind === "es" ? 5n : 2n,
    };
    return ipoptRun(problem, { kind: "ranked", arrays, options }, limits);
  },
};
