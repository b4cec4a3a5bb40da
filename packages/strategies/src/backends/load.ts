import { InputError, type LpSolver, Registry, show } from "@riskbudget/core";
import { at } from "../strategy/paths.ts";
import { DEFAULTS } from "../strategy/strategy.ts";
import type { BackendDescriptor } from "./backend.ts";
import { BUILT_IN } from "./built-in.ts";
import { LOADED_BACKENDS } from "./loaded.ts";

/** @internal */
export const BACKENDS: Registry<BackendDescriptor> = /* @__PURE__ */ new Registry("solver", BUILT_IN);

/** Adds a backend of your own, which `loadBackend` can then load and a strategy name. */
export function registerBackend(descriptor: BackendDescriptor): void {
  BACKENDS.register(descriptor, "load");
}

/** Loads a backend once, so that `allocate` and backtests can run strategies that name it as their `solver`. */
export async function loadBackend(name: string = DEFAULTS.solver): Promise<LpSolver | undefined> {
  const backend = at(["solver"], () => BACKENDS.get(name));
  const known = LOADED_BACKENDS.get(backend.name);
  if (known) return known.solver;
  const solver = await backend.load();
  if (typeof solver?.createModel !== "function")
    throw new InputError(
      "invalid-solver",
      `The backend ${backend.name} must load an LpSolver, not ${show(solver)}.`,
    );
  const loaded = { solver, registered: BACKENDS.isRegistered(backend) };
  for (const one of [backend.name, ...(backend.aliases ?? [])]) LOADED_BACKENDS.set(one, loaded);
  return solver;
}
