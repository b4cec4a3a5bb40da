export { checkLpSolver, type LpConformanceOptions } from "./lp/check-lp-solver.ts";
export { checkRiskMeasure } from "./measure/check-measure.ts";
export { ConformanceError, type ConformanceFailure } from "./runner.ts";
