import { type Descriptor, inputError, type LpSolver, type Phrase } from "@riskbudget/core";

/** What solves each step of the cutting planes, by name. */
export interface BackendDescriptor extends Omit<Descriptor, "parameters"> {
  /** Set if it cannot run in a browser. */
  readonly nodeOnly?: boolean;
  /** Loads it. Only Newton's method, which is no LP solver, gives undefined. */
  load(): Promise<LpSolver | undefined>;
}

/** The module of a package that is installed only on request. If it is not, `advice` is the error. */
export async function ifInstalled<Module>(loading: Promise<Module>, advice: Phrase): Promise<Module> {
  try {
    return await loading;
  } catch (cause) {
    if ((cause as { code?: unknown } | undefined)?.code !== "ERR_MODULE_NOT_FOUND") throw cause;
    throw inputError("missing-backend", advice, { cause });
  }
}
