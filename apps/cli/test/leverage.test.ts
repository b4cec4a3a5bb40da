import {
  examplePrices,
  hasOutsideData,
  outsideJson,
  outsidePath,
  runCommand,
  temporaryFile,
} from "@riskbudget/testing";
import { expect, it } from "vitest";

const json = (args: string[]) => JSON.parse(runCommand([...args, "--format", "json"]).stdout);

it.skipIf(!hasOutsideData())("matches independent levered backtests", () => {
  const { cases } = outsideJson("reference/levered-backtests.json") as {
    cases: { arguments: string; finalWealth: number; volatility: number }[];
  };
  for (const expected of cases) {
    const args = expected.arguments
      .split(" ")
      .map((word) => (word.startsWith("data/") ? outsidePath(word) : word));
    const { finalWealth, volatility } = json(["backtest", ...args]).strategies.sdrp;
    expect(finalWealth / expected.finalWealth).toBeCloseTo(1, 4);
    expect(volatility / expected.volatility).toBeCloseTo(1, 4);
  }
});

it.each(["json", "csv"])("trades to a levered solution in money, saved as %s", (format) => {
  const solve = ["solve", examplePrices, "--objective", "ew", "--leverage", "1.5", "--investment", "5000"];
  const saved = temporaryFile(`levered.${format}`, runCommand([...solve, "--format", format]).stdout);
  const { cash } = json(["trades", examplePrices, "--weights", saved, "--cash", "10000000"]);
  expect(cash / 1e7).toBeCloseTo(-0.5, 3);
});
