import { inputError, type LpSolver, type MasterFactory, show } from "@riskbudget/core";
import { lpMaster } from "./lp/lp-master.ts";
import { newtonMaster } from "./newton/newton-master.ts";

/** The master that a `solver` option asks for. */
export function masterFor(solver: LpSolver | MasterFactory | undefined): MasterFactory {
  if (solver === undefined) return newtonMaster;
  if (typeof solver === "function") return solver;
  if (typeof solver?.createModel === "function") return lpMaster(solver);
  throw inputError(
    "invalid-solver",
    `The solver must be a loaded backend, such as await highs(), not ${show(solver)}.`,
    { option: "solver" },
  );
}
