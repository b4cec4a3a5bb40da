import { defineLpSolver, type LpSolver } from "@riskbudget/core";
import { SimplexModel } from "./simplex-model.ts";
import { TOLERANCE } from "./tableau.ts";

/** A bounded-variable simplex method in TypeScript. There is nothing to load, and each solve starts from the last. */
export function simplex(): LpSolver {
  return defineLpSolver({
    name: "simplex",
    tolerance: TOLERANCE,
    createModel: ({ variables }) => new SimplexModel(variables),
  });
}
