import { rounded, type Scenarios } from "@riskbudget/core";
import { normalised } from "@riskbudget/numerics";
import { expectedShortfall, fitLoadings, frontier, optimise } from "@riskbudget/portfolios";
import type { Finding } from "../finding.ts";
import type { Answer } from "../grid/contender.ts";
import { problemOn } from "../grid/instances.ts";
import { riskOf } from "../judge/measures.ts";
import { proven } from "../proven.ts";
import { installDriver } from "../rivals/ipopt-build.ts";
import { leastRiskOnHighs, leastRiskOnIpopt } from "../rivals/least-risk.ts";
import { simulatedStocks } from "../simulated-stocks.ts";
import { median, milliseconds, race, timeInPasses } from "../timing.ts";

const SEARCH = { measure: expectedShortfall(0.95), tolerance: 1e-8 };
const SEEDS = [1, 2, 3];

const leastShortfall = (scenarios: Scenarios) =>
  proven(optimise({ scenarios, ...SEARCH, objective: "min-risk" }));

/** Minimum ES, its frontier and factor budgets on simulated stocks, to a proven 1e-8. */
export async function* objectivesSuite(): AsyncIterable<Finding> {
  for (const [size, count, atMost] of [
    [100, 5000, 60],
    [392, 10_000, 50],
    [2000, 10_000, 50],
  ])
    yield inPasses(`minimum ES, ${size} × ${count}`, size, count, atMost, ({ scenarios }) =>
      leastShortfall(scenarios),
    );
  yield inPasses("five factors with their fit, 500 × 2520", 500, 2520, 200, ({ scenarios, factors }) =>
    proven(
      optimise({ scenarios, ...SEARCH, loadings: fitLoadings(scenarios, factors), factorBudgets: "equal" }),
    ),
  );
  for (const [size, count] of [
    [100, 5000],
    [392, 10_000],
  ]) {
    const times = SEEDS.map((seed) => {
      const { scenarios } = simulatedStocks(size, count, seed);
      return race(
        [() => leastShortfall(scenarios), () => proven(frontier({ scenarios, ...SEARCH, points: 20 }))],
        size > 100 ? 3 : 9,
      );
    });
    const [single, whole] = [0, 1].map((k) => rounded(median(times.map((pair) => pair[k])), 3));
    const value = median(times.map(([one, all]) => all / one));
    yield {
      name: `frontier of 20, ${size} × ${count}`,
      value,
      unit: "single solves",
      atMost: 6,
      detail: `${whole} against ${single} ms`,
    };
  }
  yield* rivals(simulatedStocks(100, 5000, 1).scenarios);
}

function inPasses(
  name: string,
  size: number,
  count: number,
  atMost: number,
  solve: (data: ReturnType<typeof simulatedStocks>) => unknown,
): Finding {
  const runs = SEEDS.map((seed) => {
    const data = simulatedStocks(size, count, seed);
    const { time, pass } = timeInPasses(data.scenarios, () => solve(data), size > 100 ? 1 : 5);
    data.scenarios.dispose();
    return { time, passes: time / pass };
  });
  const passes = runs.map((run) => run.passes);
  const detail = `${rounded(median(runs.map(({ time }) => time)), 3)} ms; the worst seed takes ${rounded(Math.max(...passes), 3)}`;
  return { name, value: median(passes), unit: "passes", atMost, detail };
}

async function* rivals(scenarios: Scenarios): AsyncIterable<Finding> {
  const problem = problemOn(scenarios, "es:0.95");
  const [ours] = race([() => leastShortfall(scenarios)], 9);
  const { risk } = leastShortfall(scenarios);
  const runs: [string, () => Answer][] = [["HiGHS", await leastRiskOnHighs(problem)]];
  const ipopt = installDriver();
  if ("missing" in ipopt) console.log(`IpOpt is skipped: ${ipopt.missing}`);
  else runs.push(["IpOpt", leastRiskOnIpopt(problem, { tolerance: SEARCH.tolerance, seconds: 120 })]);
  for (const [name, run] of runs) {
    let answer!: Answer;
    const outside = milliseconds(() => {
      answer = run();
    });
    const time = answer.usage?.milliseconds ?? outside;
    const excess = answer.weights && riskOf(problem, normalised(answer.weights)) / risk - 1;
    const ending =
      excess === undefined ? "with no weights" : `with a risk ${excess.toExponential(0)} above ours`;
    const detail = `${rounded(time, 3)} against ${rounded(ours, 3)} ms; ${answer.outcome} ${ending}`;
    yield {
      name: `minimum ES, 100 × 5000, a row per scenario on ${name}`,
      value: time / ours,
      unit: "× our time",
      detail,
    };
  }
}
