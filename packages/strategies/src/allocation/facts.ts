import { type Diagnostic, type Fact, rounded } from "@riskbudget/core";
import { describeCovariance, describeSimulation, MODELS } from "@riskbudget/models";
import { viewFacts } from "@riskbudget/portfolios";
import type { StrategyPortfolio, StrategySolution } from "./solution.ts";

/** Where the scenarios or the covariance came from, the standard errors and the views, in words. @internal */
export function simulationFacts(
  result: Pick<StrategySolution, "simulation" | "covariance" | "uncertainty" | "views">,
): Fact[] {
  return [...sourceFacts(result), ...viewFacts(result.views)];
}

function sourceFacts({
  simulation,
  covariance,
  uncertainty,
}: Pick<StrategySolution, "simulation" | "covariance" | "uncertainty">): Fact[] {
  const facts: Fact[] = covariance ? [["Covariance", describeCovariance(covariance)]] : [];
  if (!simulation) return facts;
  const { exhaustive } = MODELS.get(simulation.model);
  facts.push(["Scenarios", describeSimulation({ ...simulation, exhaustive }, simulation)]);
  if (!uncertainty?.resamples) return facts;
  const { method, resamples, failures, blockLength, seed, precision, reached, maxScenarios } = uncertainty;
  const failed = Object.values(failures).reduce((total, count) => total + count, 0);
  const source =
    method === "simulation"
      ? `${resamples} fresh simulations, with the model taken as true`
      : `${resamples} resamples of the history in blocks of about ${blockLength}, seed ${seed}`;
  facts.push([
    "Uncertainty",
    `of the weights, from ${source}${failed > 0 ? `; ${failed} gave no portfolio` : ""}`,
  ]);
  if (precision !== undefined)
    facts.push([
      "Precision",
      `${precision} ${reached ? "reached" : "NOT reached"}, with a cap of ${maxScenarios} scenarios`,
    ]);
  return facts;
}

/** Whether the witness of a result is a direction of signed weights, rather than a portfolio with no risk. @internal */
export function isDirection({ diagnostics = [] }: { readonly diagnostics?: readonly Diagnostic[] }): boolean {
  return diagnostics.some(({ code }) => code === "unbounded" || code === "net-exposure-too-small");
}

/** What the `ratio` of an objective's portfolio divides. @internal */
export function ratioWords(objective: string): string {
  return objective === "max-diversification"
    ? "the assets' own risks to the portfolio's"
    : "expected excess return to risk";
}

/** How far a portfolio is levered, in words. `money` formats amounts, where it has an investment. @internal */
export function leverageFacts(solution: object, money: (amount: number) => string): Fact[] {
  const {
    leverage,
    cash = 0,
    grossExposure = 0,
    totalRisk = 0,
    ...rest
  }: Partial<StrategyPortfolio> = solution;
  if (leverage === undefined) return [];
  const inPercent = (value: number): string => `${(100 * value).toFixed(2)}%`;
  const amount = rest.investment === undefined ? inPercent : money;
  const facts: Fact[] = [
    ["Leverage", `${rounded(leverage, 4)}${rest.capped ? ", at the cap" : ""}`],
    ["Gross held", amount(grossExposure)],
    ["Cash", amount(cash)],
    ["Levered risk", amount(totalRisk)],
  ];
  if (rest.annualVolatility !== undefined)
    facts.push(["Volatility a year", inPercent(rest.annualVolatility)]);
  return facts;
}
