export { cuttingPlane } from "./cutting-plane.ts";
export { lpMaster } from "./lp/lp-master.ts";
export { newtonMaster } from "./newton/newton-master.ts";
export { type CuttingPlaneProblem, SOLVE_OPTIONS, type SolveOptions } from "./options.ts";
export { rockafellarUryasev, type ShortfallProblem } from "./rockafellar-uryasev.ts";
export type { CertifiedSolution } from "./solve.ts";
export type { Progress } from "./watch.ts";
