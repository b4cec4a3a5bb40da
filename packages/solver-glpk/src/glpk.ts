import { defineLpSolver, type LpSolver } from "@riskbudget/core";
import loadGlpk from "glpk.js/node";
import { GlpkModel, TOLERANCE } from "./glpk-model.ts";

/** Loads GLPK, which is under the GPL. It needs Node, since glpk.js's build for browsers solves asynchronously. */
export async function glpk(): Promise<LpSolver> {
  const library = await loadGlpk();
  return defineLpSolver({
    name: "glpk",
    tolerance: TOLERANCE,
    createModel: ({ variables }) => new GlpkModel(library, variables),
  });
}
