import { rounded, Scenarios } from "@riskbudget/core";
import { hedgedScenarios } from "@riskbudget/models";
import { MEASURES, parseMeasure, riskBudget } from "@riskbudget/portfolios";
import type { Finding } from "../finding.ts";
import { simulatedStocks } from "../simulated-stocks.ts";
import { milliseconds, passOver, race } from "../timing.ts";

const ROWS = 2520;

/** Hedged data as a history, since a drawdown refuses simulated rows. */
export function hedgedHistory(size: number, count: number, seed: number): Scenarios {
  const drawn = hedgedScenarios({ assets: size, scenarios: count, seed });
  const rows = drawn.readReturns(0, new Float64Array(size * count));
  drawn.dispose();
  return Scenarios.fromReturns(rows, { assets: drawn.assets });
}

/** Every measure on stocks and on hedged data, with and without bounds, at the default settings. None may stop. */
export function* mapSuite(): Iterable<Finding> {
  const measures = MEASURES.list().map(({ name, parameters = {} }) => {
    const [first] = Object.values(parameters);
    return first && first.default === undefined ? `${name}:${first.type === "level" ? 0.95 : 2}` : name;
  });
  let [cells, stopped] = [0, 0];
  for (const size of [20, 100, 500]) {
    for (const [data, scenarios] of [
      ["stocks", simulatedStocks(size, ROWS, 1).scenarios],
      ["hedged", hedgedHistory(size, ROWS, 1)],
    ] as const) {
      const [pass] = race([passOver(scenarios)], 9);
      for (const name of measures) {
        const runs = [{}, { minWeight: 0.3 / size, maxWeight: 1.5 / size }].map((bounds) => {
          let [status, iterations] = ["", 0];
          const time = milliseconds(() => {
            ({ status, iterations } = riskBudget({ scenarios, measure: parseMeasure(name), ...bounds }));
          });
          cells++;
          if (status === "stopped") stopped++;
          return { time, text: `${rounded(time, 3)} ms, ${iterations} iterations, ${status}` };
        });
        const detail = `${runs[0].text}; with bounds ${runs[1].text}`;
        yield { name: `${data}, d = ${size}, ${name}`, value: runs[0].time / pass, unit: "passes", detail };
      }
      scenarios.dispose();
    }
  }
  yield { name: "cells that ended stopped", value: stopped, unit: `of ${cells}`, atMost: 0 };
}
