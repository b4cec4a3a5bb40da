import { rounded, Scenarios } from "@riskbudget/core";
import { readAmounts } from "@riskbudget/io";
import { readMandate } from "@riskbudget/io/mandate";
import { type Mandate, riskBudget, volatility } from "@riskbudget/portfolios";
import type { Finding } from "../finding.ts";
import { proven } from "../proven.ts";
import { median } from "../timing.ts";

const SIZES = [20_000, 50_000];
const ROWS = 40;

/** Makes a file's text, and gives what reads it. */
type Case = (assets: readonly string[]) => () => Promise<Mandate>;

const lines = (assets: readonly string[], line: (asset: string, i: number) => string): string =>
  assets.map(line).join("\n");
const capOf = (assets: readonly string[], i: number): number => (1.1 + (i % 3)) / assets.length;
const document = (contents: string) => async () => (await readMandate({ name: "mandate", contents })).mandate;

const CASES: Readonly<Record<string, Case>> = {
  "budgets in YAML": (assets) =>
    document(`budgets:\n${lines(assets, (asset, i) => `  ${asset}: ${1 + (i % 3)}`)}`),
  "budgets in JSON": (assets) =>
    document(JSON.stringify({ budgets: Object.fromEntries(assets.map((asset, i) => [asset, 1 + (i % 3)])) })),
  "budgets in CSV": (assets) => {
    const contents = `asset,budget\n${lines(assets, (asset, i) => `${asset},${1 + (i % 3)}`)}`;
    return async () => ({ budgets: await readAmounts({ name: "budgets.csv", contents }, ["budget"]) });
  },
  "groups with budgets": (assets) =>
    document(
      `groups:\n${lines(assets, (asset) => `  G${asset}: [${asset}]`)}\ngroupBudgets:\n${lines(assets, (asset) => `  G${asset}: 1`)}`,
    ),
  bounds: (assets) =>
    document(`maxWeight:\n${lines(assets, (asset, i) => `  ${asset}: ${capOf(assets, i)}`)}`),
  "constraints as texts": (assets) =>
    document(`constraints:\n${lines(assets, (asset, i) => `  - ${asset} <= ${capOf(assets, i)}`)}`),
};

function oneFactor(size: number): Scenarios {
  const assets = Array.from({ length: size }, (_, i) => `A${i}`);
  const rows = Array.from({ length: ROWS }, (_, row) =>
    assets.map((_, i) => 0.01 * Math.sin(row) + 0.003 * Math.sin(i * (row + 1))),
  );
  return Scenarios.fromReturns(rows, { assets });
}

/** Reading a mandate with an entry for each asset, and solving under it. Linear cost is a ratio of 2.5, quadratic 6.25. */
export async function* mandatesSuite(): AsyncIterable<Finding> {
  const universes = SIZES.map(oneFactor);
  for (const [name, prepare] of Object.entries(CASES)) {
    const times: number[] = [];
    for (const scenarios of universes) {
      const read = prepare(scenarios.assets);
      const rounds: number[] = [];
      for (let round = 0; round < 3; round++) {
        const start = performance.now();
        proven(riskBudget({ scenarios, measure: volatility(), mandate: await read() }));
        rounds.push(performance.now() - start);
      }
      times.push(median(rounds));
    }
    const detail = `${rounded(times[1], 3)} against ${rounded(times[0], 3)} ms`;
    yield { name: `50,000 ${name}`, value: times[1] / times[0], unit: "× 20,000", atMost: 3.5, detail };
  }
}
