import { rounded } from "@riskbudget/core";
import { hedgedScenarios } from "@riskbudget/models";
import { expectedShortfall, type TradeList, type TradeOptions, tradeList } from "@riskbudget/portfolios";
import type { Finding } from "../finding.ts";
import { race } from "../timing.ts";

const RULES: Readonly<Record<string, Partial<TradeOptions>>> = {
  "whole shares": {},
  "costs, a fee and a minimum": { cost: 0.001, fee: 5, minTrade: 2000 },
  "no sales": { sell: false },
  "lots of 100": { lot: 100 },
  "fractions and a minimum": { fractional: true, minTrade: 2000 },
};

/** Orders for 500 assets that have drifted far from their targets, with the risk before and after. */
export function* tradesSuite(): Iterable<Finding> {
  const scenarios = hedgedScenarios({ assets: 500, scenarios: 1260, seed: 1 });
  const each = (of: (i: number) => number): Map<string, number> =>
    new Map(scenarios.assets.map((asset, i) => [asset, of(i)]));
  const problem = {
    scenarios,
    measure: expectedShortfall(0.95),
    prices: each((i) => 10 + ((i * 7919) % 49_999) / 100),
    weights: each((i) => 1 + (i % 7)),
    rescale: true,
    positions: each((i) => (i * 31) % 90),
    cash: 500_000,
  };
  for (const [name, rules] of Object.entries(RULES)) {
    let list!: TradeList;
    const [time] = race(
      [
        () => {
          list = tradeList({ ...problem, ...rules });
        },
      ],
      3,
      1,
    );
    const gap = (list.deviation - list.bound) / list.value;
    yield {
      name: `trade list, d = 500, ${name}`,
      value: time,
      unit: "ms",
      atMost: 1000,
      detail: list.optimal ? "proven" : `within ${rounded(gap, 2)} of the value from the bound`,
    };
  }
  scenarios.dispose();
}
