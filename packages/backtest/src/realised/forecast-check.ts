import { sum } from "@riskbudget/numerics";
import type { StrategyResult } from "../results/result.ts";
import type { Plan } from "../study/plan.ts";
import type { StrategyDecisions } from "../tasks/executor.ts";
import { christoffersenTests, kupiecTest } from "./coverage.ts";
import { forecastTerms } from "./forecast.ts";
import { shortfallTest } from "./shortfall-test.ts";
import type { ForecastCheck } from "./types.ts";

const mean = (values: readonly number[]): number => sum(Float64Array.from(values)) / values.length;

/** Tests the forecasts that a strategy's tasks made while it lived. It is undefined if some task kept none. */
export function forecastCheck(
  { market, rows, study }: Plan,
  { definition, statistics }: StrategyResult,
  parts: readonly StrategyDecisions[],
): ForecastCheck | undefined {
  if (parts.some(({ forecasts }) => !forecasts)) return undefined;
  const terms = forecastTerms(definition);
  const made = parts
    .flatMap(({ forecasts = [] }) => forecasts)
    .filter(([row]) => row < rows[0] + statistics.periods);
  const series = {
    dates: made.map(([row]) => market.label(row)),
    valueAtRisk: made.map(([, valueAtRisk]) => 0 - valueAtRisk),
    expectedShortfall: made.map(([, , shortfall]) => 0 - shortfall),
    outcomes: made.map(([, , , , loss]) => 0 - loss),
  };
  const exceeded = made.map(([, valueAtRisk, , , loss]) => loss > valueAtRisk);
  const inTail = <Item>(items: readonly Item[]): Item[] => items.filter((_, k) => exceeded[k]);
  const residuals = Float64Array.from(
    inTail(made),
    ([, , shortfall, volatility, loss]) => (loss - shortfall) / volatility,
  );
  const kupiec = kupiecTest(exceeded, terms.level);
  const shortfall = shortfallTest(residuals, study.settings.seed);
  return {
    ...terms,
    count: made.length,
    exceedances: residuals.length,
    expectedExceedances: made.length * (1 - terms.level),
    meanValueAtRisk: mean(series.valueAtRisk),
    tailForecast: mean(inTail(series.expectedShortfall)),
    tailOutcome: mean(inTail(series.outcomes)),
    ...(kupiec && { kupiec }),
    ...christoffersenTests(exceeded, terms.level),
    ...(shortfall && { shortfall }),
    series,
  };
}
