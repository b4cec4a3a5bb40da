import { defineLpSolver, type LpSolver } from "@riskbudget/core";
import { HighsModel, TOLERANCE } from "./highs-model.ts";

async function load(): Promise<LpSolver> {
  const { default: loadHighs } = await import("highs");
  const library = await loadHighs();
  return defineLpSolver({
    name: "highs",
    tolerance: TOLERANCE,
    createModel: ({ variables }) => new HighsModel(library, variables),
  });
}

let loading: Promise<LpSolver> | undefined;

/** Loads HiGHS, once. Its models live in WebAssembly memory until they are disposed of. */
export function highs(): Promise<LpSolver> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}
