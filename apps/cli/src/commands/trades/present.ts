import { type Fact, rounded } from "@riskbudget/core";
import type { HoldingsSummary } from "@riskbudget/io";
import type { TradeList } from "@riskbudget/portfolios";
import { findings } from "../../flag-words.ts";
import type { LoadedPrices } from "../../input/load.ts";
import type { Result } from "../../output/emit.ts";
import { formatFacts, formatTable, money, percent } from "../../output/table.ts";

const shares = (count: number): string => rounded(count, 10);

/** The places of the assets that are traded. Sales come first, since they pay for the purchases. */
function orderPlaces({ trades }: TradeList): number[] {
  const places = [...trades.keys()];
  return [...places.filter((i) => trades[i] < 0), ...places.filter((i) => trades[i] > 0)];
}

const sideOf = (trade: number): string => (trade < 0 ? "sell" : "buy");

function orderTable(list: TradeList): string {
  const { assets, trades, prices, costs } = list;
  const hasCosts = costs.some((cost) => cost > 0);
  const rows = orderPlaces(list).map((i) => [
    sideOf(trades[i]),
    assets[i],
    shares(Math.abs(trades[i])),
    money(prices[i]),
    money(Math.abs(trades[i]) * prices[i]),
    ...(hasCosts ? [money(costs[i])] : []),
  ]);
  if (rows.length === 0)
    return "No order within the cash and the rules brings the portfolio nearer to its targets.";
  return formatTable(
    [["Order", "Asset", "Shares", "Price", "Value", ...(hasCosts ? ["Cost"] : [])], ...rows],
    2,
  );
}

function portfolioTable(list: TradeList): string {
  const { risk, value } = list;
  const splits = risk ? [risk.before, risk.after, risk.target] : [];
  const headings = [
    "Asset",
    "Held",
    "After",
    "Weight",
    "After",
    "Target",
    ...(risk ? ["Risk share", "After", "Target"] : []),
  ];
  const rows = list.assets.map((asset, i) => [
    asset,
    shares(list.positions[i]),
    shares(list.positionsAfter[i]),
    ...[list.weightsBefore, list.weightsAfter, list.targets].map((weights) => percent(weights[i])),
    ...splits.map((split) => percent(split.shares?.[i] ?? Number.NaN)),
  ]);
  const cashWeights = [
    list.cashBefore / value,
    list.cash / (value - totalCost(list)),
    list.cashTarget / value,
  ];
  const cash = [
    "(cash)",
    money(list.cashBefore),
    money(list.cash),
    ...cashWeights.map((weight) => percent(weight)),
  ];
  return formatTable([headings, ...rows, cash]);
}

const totalCost = ({ costs }: TradeList): number => costs.reduce((sum, cost) => sum + cost, 0);

export function searchFact({ deviation, bound, optimal, value }: TradeList): Fact {
  const proof = optimal
    ? "proven the least"
    : `not proven the least, but within ${rounded(deviation - bound, 3)} of it`;
  return [
    "Off target",
    `${deviation.toFixed(2)} (${((100 * deviation) / value).toFixed(2)}% of the value), ${proof}`,
  ];
}

function factsOf(list: TradeList, { pricesOf }: LoadedPrices): Fact[] {
  const { risk } = list;
  const facts: Fact[] = [["Value", `${money(list.value)}, at the prices of ${pricesOf}`]];
  if (totalCost(list) > 0) facts.push(["Costs", money(totalCost(list))]);
  facts.push(["Cash left", money(list.cash)], searchFact(list));
  if (risk)
    facts.push([
      "Risk",
      `${rounded(risk.before.risk)} before, ${rounded(risk.after.risk)} after (${risk.measure})`,
    ]);
  return facts;
}

export function presentTrades(
  list: TradeList,
  loaded: LoadedPrices,
  holdings: readonly HoldingsSummary[],
): Result {
  const { assets, trades, prices, costs } = list;
  return {
    table: () =>
      [orderTable(list), portfolioTable(list), formatFacts([...factsOf(list, loaded), ...loaded.facts])].join(
        "\n\n",
      ),
    json: () => ({
      ...list,
      pricesOf: loaded.pricesOf,
      data: loaded.data,
      ...(holdings.length > 0 && { holdingsFiles: holdings }),
      ...findings(loaded, list),
    }),
    csv: () => [
      ["asset", "side", "quantity", "price", "value", "cost"],
      ...orderPlaces(list).map((i) => {
        const quantity = Math.abs(trades[i]);
        const amounts = [quantity * prices[i], costs[i]].map((amount) => Number(rounded(amount, 14)));
        return [assets[i], sideOf(trades[i]), quantity, prices[i], ...amounts];
      }),
    ],
  };
}
