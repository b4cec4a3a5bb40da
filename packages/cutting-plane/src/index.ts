export { cuttingPlane } from "./algorithms/cutting-plane.ts";
export {
  type CuttingPlaneProblem,
  SOLVE_OPTION_TABLE,
  SOLVE_OPTIONS,
  type SolveOptions,
} from "./algorithms/options.ts";
export { type ShortfallProblem, shortfallCuttingPlane } from "./algorithms/rockafellar-uryasev.ts";
export type { CertifiedSolution } from "./algorithms/solve.ts";
export type { Progress } from "./search/stopping-rule.ts";
