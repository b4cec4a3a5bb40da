import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { rounded, Scenarios } from "@riskbudget/core";
import { entropicValueAtRisk, expectedShortfall, riskBudget } from "@riskbudget/portfolios";
import { againstBaseline, packageIn, THIS_CHECKOUT } from "../baseline.ts";
import { runNode, scratchFolder } from "../command.ts";
import type { Finding } from "../finding.ts";
import { proven } from "../proven.ts";
import { simulatedStocks } from "../simulated-stocks.ts";
import type { SuiteOptions } from "../suite.ts";
import { median, race, timeInPasses } from "../timing.ts";

const SEEDS = [1, 2, 3, 4, 5];
const FIRST_CALL = fileURLToPath(new URL("../first-call.js", import.meta.url));

const rowsOf = (scenarios: Scenarios): Float64Array =>
  scenarios.readReturns(0, new Float64Array(scenarios.count * scenarios.assets.length));

/** The median over the seeds, on simulated stocks with d = 100 and N = 5,000. */
function inPasses(name: string, atMost: number, prepare: (scenarios: Scenarios) => () => unknown): Finding {
  const runs = SEEDS.map((seed) => {
    const { scenarios } = simulatedStocks(100, 5000, seed);
    const timed = timeInPasses(scenarios, prepare(scenarios), seed === SEEDS[0] ? 100 : 25);
    scenarios.dispose();
    return timed;
  });
  const passes = runs.map(({ time, pass }) => time / pass);
  const time = rounded(median(runs.map((run) => run.time)), 3);
  const detail = `${time} ms, worst seed ${rounded(Math.max(...passes), 3)} passes`;
  return { name, value: median(passes), unit: "passes", atMost, detail };
}

function buildAndSolve(given: Scenarios): () => void {
  const rows = rowsOf(given);
  return () => {
    const scenarios = Scenarios.fromReturns(rows, { assets: given.assets });
    proven(riskBudget({ scenarios, measure: expectedShortfall(0.95) }));
    scenarios.dispose();
  };
}

function firstCalls(checkouts: readonly string[]): number[] {
  const file = join(scratchFolder(), "returns.bin");
  writeFileSync(file, rowsOf(simulatedStocks(100, 5000, 1).scenarios));
  const rounds = Array.from({ length: 15 }, () =>
    checkouts.map((checkout) =>
      Number(
        runNode([FIRST_CALL, packageIn(checkout, "core"), packageIn(checkout, "portfolios"), file, "100"]),
      ),
    ),
  );
  return checkouts.map((_, k) => median(rounds.map((times) => times[k])));
}

/** Each call is on new scenarios, so that their covariance is on the clock. */
async function boundedSharpe(checkouts: readonly string[]): Promise<number[]> {
  const { scenarios: stocks } = simulatedStocks(400, 2520, 1);
  const rows = rowsOf(stocks);
  const libraries: typeof import("@riskbudget/portfolios")[] = await Promise.all(
    checkouts.map((checkout) => import(packageIn(checkout, "portfolios"))),
  );
  const actions = libraries.map((library) => () => {
    const scenarios = library.Scenarios.fromReturns(rows, { assets: stocks.assets });
    proven(library.classicalPortfolio({ strategy: "msr", scenarios, minWeight: 0.001, maxWeight: 0.005 }));
    scenarios.dispose();
  });
  return race(actions, 3, 0);
}

/** What users wait for around an easy solve, on simulated stocks at the default tolerance. */
export async function* waitsSuite({ baseline }: SuiteOptions): AsyncIterable<Finding> {
  const checkouts = baseline === undefined ? [THIS_CHECKOUT] : [THIS_CHECKOUT, baseline];
  yield inPasses("Float64Array to ES weights", 3, buildAndSolve);
  yield againstBaseline("the same, as a process's first call", firstCalls(checkouts), 0.5);
  const measure = entropicValueAtRisk(0.95);
  yield inPasses("EVaR", 2.5, (scenarios) => () => proven(riskBudget({ scenarios, measure })));
  yield againstBaseline("msr, 400 assets with bounds", await boundedSharpe(checkouts), 0.05);
}
