import { backtest } from "@riskbudget/backtest";
import { allocate, Scenarios } from "@riskbudget/strategies";
import { changed, largestDifference, randomHistory } from "@riskbudget/testing";
import { expect, it } from "vitest";
import { weightRows } from "./support.ts";

it.each(["hrp", "herc", "inverse-risk"])(
  "%s leaves an absent asset out of a changing universe",
  async (objective) => {
    const history = changed(randomHistory(50), (price, row, i) => (i === 0 && row < 11 ? Number.NaN : price));
    const mandate = { maxWeight: 0.9 };
    const result = await backtest({
      history,
      strategies: [objective],
      window: 30,
      universe: "changing",
      mandate,
    });
    const { values } = history;
    const rows = values.slice(1, 31).map((row, t) => [1, 2].map((i) => row[i] / values[t][i] - 1));
    const { weights } = allocate({ objective, mandate }, { scenarios: Scenarios.fromReturns(rows) });
    expect(largestDifference(weightRows(result)[0], [0, ...weights])).toBeLessThan(1e-12);
    expect(weightRows(result).at(-1)[0]).toBeGreaterThan(0);
  },
);
