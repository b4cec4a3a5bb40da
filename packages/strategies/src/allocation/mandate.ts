import {
  type ByName,
  checkedAmounts,
  inAssetOrder,
  inputError,
  listNames,
  type Mandate,
  mention,
  phrase,
  Scenarios,
} from "@riskbudget/core";
import { isMapping } from "../strategy/paths.ts";
import type { StrategyMandate } from "../strategy/strategy.ts";
import type { StrategySolution } from "./solution.ts";

/** A weight for every asset, which is 0 for those that are not named. */
export function checkedHoldings(holdings: ByName, assets: readonly string[]): Map<string, number> {
  const given = inAssetOrder(holdings, assets, "the holdings").map((holding) => holding ?? 0);
  const weights = checkedAmounts(given, assets, "holding");
  return new Map(assets.map((asset, i) => [asset, weights[i]]));
}

/** The mandate, with its turnover limit measured from the holdings. */
export function withHoldings(mandate: StrategyMandate, holdings: ByName | undefined): Mandate {
  const { turnover } = mandate;
  if (!isMapping(turnover) || (turnover.holdings === undefined) !== (holdings === undefined))
    return (
      holdings && isMapping(turnover) ? { ...mandate, turnover: { ...turnover, holdings } } : mandate
    ) as Mandate;
  const text =
    holdings === undefined
      ? phrase`The turnover limit is measured from the weights held now. ${mention("holdings", undefined, "Give")}.`
      : phrase`The turnover limit has holdings of its own, and others are given beside the strategy. Give them in one place.`;
  throw inputError("invalid-option", text, { option: "holdings", path: ["mandate", "turnover"] });
}

/** The mandate, with a constraint that keeps each of the assets out of the portfolio. */
export function excluding(mandate: Mandate, assets: readonly string[]): Mandate {
  const exclusions = assets.map((asset) => ({
    name: `${asset} is not in the universe`,
    terms: new Map([[asset, 1]]),
    max: 0,
  }));
  return { ...mandate, constraints: [...(mandate.constraints ?? []), ...exclusions] };
}

/** An objective of the user's may have passed over the constraints that keep absent assets out. */
export function refuseAbsent(solution: StrategySolution, present: readonly string[]): void {
  if (!("weights" in solution) || solution.assets.length === present.length) return;
  const held = solution.assets.filter((asset, i) => solution.weights[i] > 1e-9 && !present.includes(asset));
  if (held.length === 0) return;
  const message = `The objective ${solution.objectiveName} holds ${listNames(held)}, which the mandate keeps out of the universe.`;
  throw inputError("invalid-weights", message, { assets: held });
}

/** The scenarios over more assets, of which the new ones never move. */
export function widened(scenarios: Scenarios, assets: readonly string[]): Scenarios {
  const { count, labels, simulated } = scenarios;
  const columns = scenarios.assets.map((asset) => assets.indexOf(asset));
  const returns = new Float64Array(columns.length);
  return Scenarios.generate({ assets, count, labels, simulated }, (values, first, rows) => {
    values.fill(0);
    for (let row = 0; row < rows; row++) {
      scenarios.readReturns(first + row, returns);
      for (let i = 0; i < columns.length; i++) values[row * assets.length + columns[i]] = returns[i];
    }
  });
}
