import { rounded } from "@riskbudget/core";
import { hedgedScenarios } from "@riskbudget/models";
import { applyViews } from "@riskbudget/portfolios";
import type { Finding } from "../finding.ts";
import { passOver, race } from "../timing.ts";

/** Views read only the columns that they name, and copy no rows. */
export function* viewsSuite(): Iterable<Finding> {
  const scenarios = hedgedScenarios({ assets: 100, scenarios: 100_000, seed: 1 });
  const { assets, meanLosses, spreads } = scenarios;
  const views = [0, 1].map((i) => `mean("${assets[i]}") = ${0.05 * spreads[i] - meanLosses[i]}`);
  const pool = (): void => {
    const result = applyViews(scenarios, views);
    if (result.status !== "optimal") throw new Error(result.message);
  };
  const [time, pass] = race([pool, passOver(scenarios)], 7);
  scenarios.dispose();
  yield {
    name: "two mean views, 100 × 100000",
    value: time / pass,
    unit: "passes",
    atMost: 10,
    detail: `${rounded(time, 3)} ms`,
  };
}
