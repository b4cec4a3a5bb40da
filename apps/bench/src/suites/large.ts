import { fileURLToPath } from "node:url";
import { rounded, type Scenarios } from "@riskbudget/core";
import { hedgedScenarios, paperScenarios } from "@riskbudget/models";
import { parseMeasure, riskBudget } from "@riskbudget/portfolios";
import { runNode } from "../command.ts";
import type { Finding } from "../finding.ts";
import { proven } from "../proven.ts";
import { median, passOver, race } from "../timing.ts";

const SEEDS = [1, 2, 3];
const MILLION = { assets: 100, scenarios: 1e6 };

type Case = readonly [
  data: string,
  make: (seed: number) => Scenarios,
  targets: Readonly<Record<string, number>>,
];

const CASES: readonly Case[] = [
  [
    "paper's, d = 100, N = 10⁶",
    (seed) => paperScenarios({ ...MILLION, seed }),
    { "es:0.95": 2.5, "evar:0.95": 8 },
  ],
  [
    "mean removed, d = 100, N = 10⁶",
    (seed) => paperScenarios({ ...MILLION, seed, zeroMean: true }),
    { "power:0.5": 12 },
  ],
  ["hedged, d = 100, N = 10⁶", (seed) => hedgedScenarios({ ...MILLION, seed }), { "es:0.95": 10 }],
  [
    "hedged, d = 1,000, N = 20,000",
    (seed) => hedgedScenarios({ assets: 1000, scenarios: 20_000, seed }),
    { "es:0.95": 200 },
  ],
];

const solver = (scenarios: Scenarios, name: string) => (): number =>
  proven(riskBudget({ scenarios, measure: parseMeasure(name), tolerance: 1e-6 })).iterations;

function* passes([data, make, targets]: Case): Iterable<Finding> {
  const bySeed = SEEDS.map((seed) => {
    const scenarios = make(seed);
    const [pass, ...times] = race(
      [passOver(scenarios), ...Object.keys(targets).map((name) => solver(scenarios, name))],
      3,
      1,
    );
    scenarios.dispose();
    return { pass, times };
  });
  for (const [k, [name, atMost]] of Object.entries(targets).entries()) {
    const ratios = bySeed.map(({ pass, times }) => times[k] / pass);
    const detail = `${rounded(median(bySeed.map(({ times }) => times[k])), 3)} ms, worst seed ${rounded(Math.max(...ratios), 3)} passes`;
    yield { name: `${data}, ${name}`, value: median(ratios), unit: "passes", atMost, detail };
  }
}

function* growth(): Iterable<Finding> {
  const counts = [1e3, 1e4, 1e5, 1e6];
  const names = ["es:0.95", "evar:0.95"];
  const bySeed = SEEDS.map((seed) =>
    counts.map((count) => {
      const scenarios = paperScenarios({ assets: 100, scenarios: count, seed });
      const times = names.map((name) => race([solver(scenarios, name)], count < 1e6 ? 9 : 3)[0]);
      scenarios.dispose();
      return times;
    }),
  );
  for (const [m, name] of names.entries()) {
    const steps = counts.slice(1).map((_, k) => median(bySeed.map((times) => times[k + 1][m] / times[k][m])));
    const detail = `from N = 10³, 10⁴ and 10⁵: ${steps.map((step) => `${rounded(step, 3)}×`).join(", ")}`;
    yield {
      name: `ten times the scenarios, ${name}`,
      value: Math.max(...steps),
      unit: "× the time",
      atMost: 12,
      detail,
    };
  }
}

/** `riskBudget()` on built scenarios, to a gap of 1e-6, on one thread: the median over three seeds. */
export function* largeSuite(): Iterable<Finding> {
  const probe = fileURLToPath(new URL("../large-memory.js", import.meta.url));
  const memory = Number(runNode([probe, String(MILLION.assets), String(MILLION.scenarios)]));
  yield {
    name: "peak memory, d = 100, N = 10⁶, es:0.95",
    value: memory,
    unit: "× the matrix",
    atMost: 1.25,
    detail: "Node itself included",
  };
  for (const each of CASES) yield* passes(each);
  yield* growth();
}
