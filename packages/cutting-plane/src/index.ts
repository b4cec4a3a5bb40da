export { cuttingPlane } from "./algorithms/cutting-plane.ts";
export {
  type CuttingPlaneProblem,
  checkedTolerance,
  SOLVE_OPTION_TABLE,
  SOLVE_OPTIONS,
  type SolveOptions,
} from "./algorithms/options.ts";
export { type ShortfallProblem, shortfallCuttingPlane } from "./algorithms/rockafellar-uryasev.ts";
export type { CertifiedSolution } from "./algorithms/solve.ts";
export { Columns, difference } from "./programme/columns.ts";
export { Descent, type NoOptimum, type Optimum } from "./programme/descent.ts";
export type { AllowedWeights, Exposure, Programme, WeightRange } from "./programme/programme.ts";
export { grossOf } from "./programme/valuation.ts";
export { diagnoseStop } from "./result/solution.ts";
export { type Progress, StoppingRule } from "./search/stopping-rule.ts";
