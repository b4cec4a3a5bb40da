import type { LpSolver } from "../../contracts/lp-solver.ts";
import { checkOptions, type OptionTable } from "../../input/options.ts";
import { InputError } from "../../messages/errors.ts";
import { runCases } from "../runner.ts";
import { CHANGING_CASES } from "./changing-cases.ts";
import { KNOWN_ANSWERS } from "./known-answers.ts";
import { leakCases, nodeMemoryInUse } from "./leak-cases.ts";
import { SCALING_CASES } from "./scaling-cases.ts";

/** What `checkLpSolver` takes. */
export interface LpConformanceOptions {
  /** The bytes in use, for the leak cases. The default needs Node, and sees its heap and WebAssembly memories. */
  readonly memoryInUse?: () => number;
}

const OPTIONS: OptionTable<LpConformanceOptions> = { memoryInUse: true };

/**
 * Checks a backend against the `LpSolver` contract, in any test framework or none. It returns the names of the cases,
 * or throws a `ConformanceError` that names each one that failed.
 */
export function checkLpSolver(solver: LpSolver, options: LpConformanceOptions = {}): string[] {
  checkOptions(options, OPTIONS, "checkLpSolver");
  if (typeof solver?.createModel !== "function")
    throw new InputError(
      "invalid-option",
      "checkLpSolver takes an LpSolver. If yours is loaded by a promise, await it.",
    );
  const leaks = leakCases(options.memoryInUse ?? nodeMemoryInUse);
  return runCases(`The ${solver.name} backend`, solver, [
    ...KNOWN_ANSWERS,
    ...SCALING_CASES,
    ...CHANGING_CASES,
    ...leaks,
  ]);
}
