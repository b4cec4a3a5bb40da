import { rounded } from "@riskbudget/core";
import { parseMeasure, riskBudget } from "@riskbudget/portfolios";
import type { Finding } from "../finding.ts";
import { proven } from "../proven.ts";
import { passOver, race } from "../timing.ts";
import { hedgedHistory } from "./map.ts";

const CASES = [
  [500, 5000, "power:0.5", 300],
  [500, 5000, "edar:0.95", 500],
  [500, 5000, "ulcer", 1000],
  [2000, 2520, "es:0.95", 1200],
] as const;

/** The slowest solves, at the default tolerance: hundreds of assets that offset one another. */
export function* hedgedSuite(): Iterable<Finding> {
  for (const [size, count, name, atMost] of CASES) {
    const scenarios = hedgedHistory(size, count, 1);
    let iterations = 0;
    const solve = (): void => {
      ({ iterations } = proven(riskBudget({ scenarios, measure: parseMeasure(name) })));
    };
    const [[time], [pass]] = [race([solve], 2, 0), race([passOver(scenarios)], 15)];
    scenarios.dispose();
    const detail = `${rounded(time, 3)} ms, ${iterations} iterations`;
    yield { name: `${name}, ${size} × ${count}`, value: time / pass, unit: "passes", atMost, detail };
  }
}
