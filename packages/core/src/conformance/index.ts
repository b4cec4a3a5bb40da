export { checkLpSolver, type LpConformanceOptions } from "./lp/check-lp-solver.ts";
export { ConformanceError, type ConformanceFailure } from "./runner.ts";
