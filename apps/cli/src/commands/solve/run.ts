import { InputError } from "@riskbudget/core";
import { riskBudget } from "@riskbudget/portfolios";
import { EXIT_BY_STATUS } from "../../exit-codes.ts";
import { loadScenarios } from "../../input/load.ts";
import { readNamedNumbers } from "../../named-numbers.ts";
import { emit, warn } from "../../output/emit.ts";
import { outputFormat } from "../../output/options.ts";
import { measureOf } from "../measure-options.ts";
import type { SolveOptions } from "./declare.ts";
import { presentSolution } from "./present.ts";

export async function runSolve(files: readonly string[], options: SolveOptions): Promise<void> {
  const measure = measureOf(options);
  if (options.stress && outputFormat(options) !== "json") {
    throw new InputError("invalid-option", "--stress has a number per scenario, so it needs --format json.");
  }
  const budgets = options.budget && (await readNamedNumbers(options.budget, "budget"));
  const loaded = await loadScenarios(files, options);
  warn(loaded.warnings);
  const solution = riskBudget({
    scenarios: loaded.scenarios,
    measure,
    budgets: budgets?.values,
    investment: options.investment,
    riskAppetite: options.riskAppetite,
    algorithm: options.algorithm,
    tolerance: options.tolerance,
    maxIterations: options.maxIterations,
    timeLimitSeconds: options.timeLimit,
    stress: options.stress,
  });
  warn(solution.warnings);
  await emit(presentSolution(solution, loaded), options, [...files, ...(budgets?.files ?? [])]);
  if ("message" in solution) process.stderr.write(`${solution.status}: ${solution.message}\n`);
  process.exitCode = EXIT_BY_STATUS[solution.status];
}
