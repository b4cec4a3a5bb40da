import { Scenarios } from "@riskbudget/core";
import { hedgedScenarios } from "@riskbudget/models";
import { expectedShortfall, riskBudget } from "@riskbudget/portfolios";
import type { Finding } from "../finding.ts";

const SOLVES = 10_000;

/**
 * Solves in one synchronous loop, each on new scenarios of 160 kB, which would come to 1.6 GB if they leaked.
 * The figure is the peak resident memory over 10,000 solves against the peak over the 10,000 before. The collector's
 * cycle takes some 6,000 solves, so a shorter baseline would see only part of its ordinary rise and fall.
 */
export function* memorySuite(): Iterable<Finding> {
  const source = hedgedScenarios({ assets: 20, scenarios: 1000, seed: 1 });
  const { assets } = source;
  const rows = source.readReturns(0, new Float64Array(source.count * assets.length));
  for (const dispose of [true, false]) {
    const peaks = [0, 0];
    for (let solve = 0; solve < 2 * SOLVES; solve++) {
      const scenarios = Scenarios.fromReturns(rows, { assets });
      riskBudget({ scenarios, measure: expectedShortfall(0.95), tolerance: 1e-6 });
      if (dispose) scenarios.dispose();
      const stage = solve < SOLVES ? 0 : 1;
      if (solve % 20 === 0) peaks[stage] = Math.max(peaks[stage], process.memoryUsage.rss() / 2 ** 20);
    }
    yield {
      name: `10,000 solves, ${dispose ? "with dispose()" : "left to the collector"}`,
      value: peaks[1] / peaks[0],
      unit: "× earlier peak",
      atMost: 1.1,
      detail: `${peaks[0].toFixed(0)} MB, then ${peaks[1].toFixed(0)} MB`,
    };
  }
}
