import { inputError, type LpSolver, quote } from "@riskbudget/core";
import { DEFAULTS } from "../strategy/strategy.ts";

interface LoadedBackend {
  /** Undefined for Newton's method, which needs none. */
  readonly solver: LpSolver | undefined;
  /** Whether it is the program's own, so that other threads and machines cannot load it. */
  readonly registered: boolean;
}

/**
 * By name and alias. Loading is asynchronous and brings in code that few bundles want, so it has an entry point of its
 * own, and this is all that `allocate` sees of it.
 * @internal
 */
export const LOADED_BACKENDS: Map<string, LoadedBackend> = /* @__PURE__ */ new Map([
  [DEFAULTS.solver, { solver: undefined, registered: false }],
]);

export function loadedSolver(name: string = DEFAULTS.solver): LpSolver | undefined {
  const backend = LOADED_BACKENDS.get(name);
  if (backend) return backend.solver;
  throw inputError(
    "backend-not-loaded",
    `The solver ${quote(name)} is not loaded. First await loadBackend(${quote(name)}), from @riskbudget/strategies/backends.`,
    { option: "solver", path: ["solver"] },
  );
}
