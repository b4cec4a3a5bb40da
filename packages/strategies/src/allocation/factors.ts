import {
  type Diagnostic,
  diagnosed,
  diagnosticsOf,
  inputError,
  isInputError,
  mention,
  phrase,
  phraseOf,
  scenarioOracle,
  warning,
} from "@riskbudget/core";
import {
  type CheckedLoadings,
  checkedLoadings,
  type FactorSplit,
  factorSplit,
  type Loadings,
  refuseCollinear,
} from "@riskbudget/portfolios";
import type { ObjectiveProblem } from "../objectives/objective.ts";
import type { StrategyMandate } from "../strategy/strategy.ts";
import type { StrategyPortfolio, StrategySolution } from "./solution.ts";

/** Whether a mandate shares out the risk among factors. @internal */
export const hasFactorBudgets = (mandate: StrategyMandate | undefined): boolean =>
  mandate?.factorBudgets !== undefined;

/** Refuses factor budgets that have nothing to say what the factors are. @internal */
export function requireFactors(mandate: StrategyMandate | undefined, given: boolean): void {
  if (given || !hasFactorBudgets(mandate)) return;
  throw inputError(
    "needs-loadings",
    phrase`${mention("factorBudgets")} needs to know the factors. ${mention("factors", undefined, "Give")} with their history, or ${mention("loadings")}.`,
    { path: ["mandate", "factorBudgets"] },
  );
}

/** The loadings of the assets `present`, with a row of zeros for the others in `universe`. */
export function loadingsOver(
  loadings: Loadings,
  present: readonly string[],
  universe: readonly string[] = present,
): Loadings {
  const { factors, columns } = checkedLoadings(loadings, present);
  const rows = new Map(present.map((asset, i) => [asset, columns.map((column) => column[i])]));
  return {
    assets: universe,
    factors,
    values: universe.map((asset) => rows.get(asset) ?? factors.map(() => 0)),
  };
}

/** The solution with its risk split among the factors, where its objective has not done that. */
export function withFactors(
  solution: StrategySolution,
  problem: ObjectiveProblem,
  loadings: Loadings | undefined,
): StrategySolution {
  if (!loadings || !problem.loadings) return solution;
  const diagnostics = [...diagnosticsOf(loadings as Loadings & { diagnostics?: Diagnostic[] })];
  let split: FactorSplit | undefined;
  if ("weights" in solution && !solution.factors) {
    const checked = checkedLoadings(problem.loadings, solution.assets);
    split = splitOverHeld(checked, solution) ?? splitOverAll(checked, solution, problem);
    if (!split) diagnostics.push(whyNoSplit(checked));
  }
  return { ...solution, ...split, ...diagnosed([...diagnostics, ...solution.diagnostics]) };
}

/** On a kink of the risk this keeps to the solution's own split among the assets. */
function splitOverHeld(
  loadings: CheckedLoadings,
  { weights, contributions, risk }: StrategyPortfolio,
): FactorSplit | undefined {
  const held = Array.from(weights.keys()).filter((i) => Math.abs(weights[i]) > 1e-9);
  const marginalRisks = Float64Array.from(contributions, (contribution, i) => contribution / weights[i]);
  return factorSplit(loadings, weights, marginalRisks, risk, held);
}

/** For a portfolio of too few assets to tell the factors apart. */
function splitOverAll(
  loadings: CheckedLoadings,
  { weights, risk }: StrategyPortfolio,
  { source, sampling }: ObjectiveProblem,
): FactorSplit | undefined {
  if (sampling) return undefined;
  const marginalRisks = new Float64Array(weights.length);
  const oracle = source.oracle ?? scenarioOracle(source.scenarios, source.measure);
  oracle.evaluate(Float64Array.from(weights), marginalRisks);
  return factorSplit(loadings, weights, marginalRisks, risk);
}

function whyNoSplit(loadings: CheckedLoadings): Diagnostic {
  try {
    refuseCollinear(loadings);
  } catch (error) {
    if (!isInputError(error)) throw error;
    return noSplit(error);
  }
  return noSplit({ message: "Too few assets are held to tell them apart." });
}

/** The warning for weights that stand, though their split among the factors has failed. @internal */
export function noSplit(cause: Pick<Diagnostic, "message" | "parts">): Diagnostic {
  return warning("no-factor-split", phrase`The risk is not split among the factors. ${phraseOf(cause)}`);
}
