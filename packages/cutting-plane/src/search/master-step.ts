import { dot } from "@riskbudget/numerics";
import { LEAST_GAP } from "../proof/certificate.ts";
import type { SearchState } from "./state.ts";

/** The trust radius, as a multiple of the best point's stand-alone risk. It takes the place of the paper's box. */
const TRUST_RADIUS = 2;
const MANY_CUTS = 100;

/** The start if it is feasible. Otherwise the master, while it has no cuts, finds the nearest point that is. */
export function feasibleStart({ problem, master }: SearchState, start: Float64Array): Float64Array {
  const { region, scales } = problem;
  if (!region.feasible || region.contains(start)) return start;
  const solution = master.solve({ reach: 1, accuracy: 1e-3, incumbent: start });
  const found = "point" in solution && region.contains(solution.point) ? solution.point : region.feasible;
  const size = dot(scales, found);
  return start.map((value, i) => (i < scales.length ? found[i] / size : value));
}

/** Solves the master around the best point, and updates the proof. Returns the master's point, or why it has none. */
export function solveMaster(state: SearchState): { proposal?: Float64Array; failure?: string } {
  const { best, master } = state;
  const { budgets, scales, tolerance } = state.problem;
  const solution = master.solve({
    reach: TRUST_RADIUS * dot(scales, best.point),
    accuracy: Math.max(LEAST_GAP, 0.01 * Math.min(0.01, state.gapAt(best))),
    incumbent: best.point,
  });
  if ("failure" in solution) return { failure: solution.failure };
  // A proof reads every cut in it, so among hundreds it is built only now and then until the gap is nearly closed.
  const costly = state.cuts.length > MANY_CUTS && budgets.length > MANY_CUTS;
  if (!costly || state.iterations % 4 === 0 || state.gapAt(best) < 2 * tolerance)
    state.updateProof(solution.multipliers);
  const usable = solution.point.every(
    (value, i) => Number.isFinite(value) && (value > 0 || i >= budgets.length),
  );
  return usable
    ? { proposal: solution.point }
    : { failure: "the master gave exposures that are not positive" };
}
