import {
  type ApproximateSolution,
  assetNames,
  checkDraws,
  checkedBudgets,
  type Diagnostic,
  diagnosed,
  diagnoseNoSolution,
  InputError,
  type NoSolution,
  type SolutionBase,
} from "@riskbudget/core";
import { Random } from "@riskbudget/numerics";
import { convergenceDoubt, fewSteps } from "./convergence.ts";
import { descend } from "./descent.ts";
import { checkedSettings, type Settings, type SgdProblem } from "./options.ts";
import { samplerSource } from "./sampler-source.ts";
import { scenarioSource } from "./scenario-source.ts";
import type { Source } from "./source.ts";
import { firstWitness, steadyPortfolios, suspects, type Witness } from "./witness.ts";

/**
 * Risk budgeting weights by averaged stochastic gradient descent, the paper's Algorithm 3. It keeps no draw, so a
 * sampler needs memory only for a few numbers per asset. The answer comes with no proof.
 */
export function stochasticGradient(problem: SgdProblem): ApproximateSolution | NoSolution {
  const settings = checkedSettings(problem);
  const assets = assetsOf(problem);
  checkDraws(settings.draws, 1, assets.length);
  const budgets = checkedBudgets(problem.budgets, assets);
  const source = sourceOf(problem, budgets, settings);
  const { name } = problem.measure;
  const base = (iterations: number, diagnostics: readonly Diagnostic[]): SolutionBase => ({
    measure: name,
    assets,
    budgets: Array.from(budgets),
    iterations,
    ...diagnosed([...source.diagnostics, ...diagnostics]),
  });
  const solvableWithoutMean = (): boolean => steadyPortfolios(source, budgets).next().done === true;
  const noSolution = ({ weights, risk }: Witness, iterations: number): NoSolution => {
    const cause = diagnoseNoSolution({ ...source, name }, weights, risk, solvableWithoutMean);
    return {
      status: "no-solution",
      ...base(iterations, [cause]),
      witness: Array.from(weights),
      risk,
      message: cause.message,
    };
  };

  const steady = firstWitness(source, steadyPortfolios(source, budgets), settings.draws);
  if (steady) return noSolution(steady, 0);
  const descent = descend(source, budgets, settings);
  const { weights, iterations, draws } = descent;
  const estimate = source.estimate(weights, settings.draws / 4);
  const doubt = convergenceDoubt(source, budgets, weights, estimate);
  const witness = firstWitness(source, suspects(source, descent, estimate, Boolean(doubt)), settings.draws);
  if (witness) return noSolution(witness, iterations);

  const { risk, marginals, valueAtRisk } = estimate;
  const contributions = Array.from(weights, (weight, i) => weight && weight * marginals[i]);
  return {
    status: "approximate",
    ...base(iterations, [...estimate.diagnostics, ...(doubt ? [doubt] : fewSteps(iterations))]),
    weights: Array.from(weights),
    risk,
    contributions,
    shares: contributions.map((contribution) => contribution && contribution / risk),
    ...(valueAtRisk !== undefined && problem.measure.valueAtRisk && { valueAtRisk }),
    seed: settings.seed,
    draws,
  };
}

function assetsOf({ scenarios, sampler, assets }: SgdProblem): readonly string[] {
  if (typeof scenarios?.readReturns === "function" && !sampler && !assets) return scenarios.assets;
  if (typeof sampler === "function" && assets && !scenarios) return assetNames(assets, assets.length);
  throw new InputError(
    "invalid-option",
    "Give either scenarios, as from Scenarios.fromReturns, or a sampler function and the names of its assets.",
  );
}

function sourceOf(problem: SgdProblem, budgets: Float64Array, settings: Settings): Source {
  return problem.scenarios
    ? scenarioSource(problem.scenarios, problem.measure, new Random(settings.seed))
    : samplerSource(problem, budgets, settings);
}
