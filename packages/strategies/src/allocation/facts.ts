import type { Diagnostic, Fact } from "@riskbudget/core";
import { describeCovariance, describeSimulation, MODELS } from "@riskbudget/models";
import type { StrategySolution } from "./solution.ts";

/** Where the scenarios or the covariance came from, and the standard errors, in words. @internal */
export function simulationFacts({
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
