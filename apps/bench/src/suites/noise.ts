import { backtest } from "@riskbudget/backtest";
import { type DrawSettings, rounded, type Scenarios } from "@riskbudget/core";
import { readScenarios } from "@riskbudget/io";
import { fileSources } from "@riskbudget/io/node";
import { describeDraws, MODELS, reductionsIn } from "@riskbudget/models";
import { dot } from "@riskbudget/numerics";
import { allocate, type Strategy } from "@riskbudget/strategies";
import { clusteredHistory } from "../clustered-history.ts";
import type { Finding } from "../finding.ts";
import type { SuiteOptions } from "../suite.ts";

const WINDOW = 1260;
const DATES = 128;
const MODEL_NAMES = ["gaussian", "student-t", "dcc-gjr", "bootstrap"];
const SAMPLINGS: DrawSettings[] = [{ sampling: "antithetic" }, { sampling: "sobol" }];
const WITH_COMMON: DrawSettings[] = [
  ...SAMPLINGS,
  { commonDraws: true },
  { sampling: "sobol", commonDraws: true },
];

/** Risk parity under ES 0.95, on the paper's 1,000 scenarios of 5 periods. */
const strategyOf = (name: string, settings: DrawSettings): Strategy => ({
  model: { name, scenarios: 1000, horizon: 5, ...settings },
});

/** The root mean square over the assets, from 100 simulations. */
function standardError(strategy: Strategy, window: Scenarios): number {
  const errors =
    allocate({ ...strategy, uncertainty: {} }, { scenarios: window }).uncertainty?.standardErrors ?? [];
  return Math.sqrt(dot(errors, errors) / errors.length);
}

/** In a year of daily rebalancing. The strategies share each date's fit. */
async function turnovers(strategies: Strategy[], returns: Scenarios): Promise<number[]> {
  const values = Array.from({ length: returns.count }, (_, row) => Array.from(returns.readReturns(row)));
  const result = await backtest({
    history: { assets: returns.assets, values, kind: "returns" },
    strategies: strategies.map((strategy, k) => ({ ...strategy, version: 1, name: String(k) })),
    window: WINDOW,
  });
  return result.strategies.map(({ statistics }) => statistics.turnover);
}

/** The noise of each way to draw, as a share of that of independent draws. Nothing is timed. */
export async function* noiseSuite({ file }: SuiteOptions): AsyncIterable<Finding> {
  const returns =
    file === undefined
      ? clusteredHistory(11, WINDOW + DATES)
      : (await readScenarios(await fileSources([file]), { window: WINDOW + DATES })).scenarios;
  for (const name of MODEL_NAMES) {
    const honoured = MODELS.get(name).varianceReduction?.({}) ?? [];
    const works = (settings: DrawSettings): boolean =>
      reductionsIn(settings).every((one) => honoured.includes(one));
    const share = (what: string, settings: DrawSettings, value: number, usual: number): Finding => ({
      name: `${name}${describeDraws(settings)}, ${what}`,
      value: value / usual,
      unit: "×",
      atMost: 0.5,
      detail: `${rounded(value, 3)} against ${rounded(usual, 3)}`,
    });
    const usualError = standardError(strategyOf(name, {}), returns);
    for (const settings of SAMPLINGS.filter(works))
      yield share("standard error", settings, standardError(strategyOf(name, settings), returns), usualError);
    const ways = WITH_COMMON.filter(works);
    const [usual, ...others] = await turnovers(
      [{}, ...ways].map((settings) => strategyOf(name, settings)),
      returns,
    );
    for (const [k, settings] of ways.entries()) yield share("turnover", settings, others[k], usual);
  }
}
