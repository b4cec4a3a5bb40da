import {
  checkOptions,
  type Diagnostic,
  diagnosed,
  diagnosticsOf,
  inAssetOrder,
  inputError,
  listNames,
  mention,
  phrase,
  rounded,
  warning,
} from "@riskbudget/core";
import { sum } from "@riskbudget/numerics";
import { riskShares } from "../risk-report/risk-report.ts";
import { oracleOf, type RiskSource } from "../risk-source.ts";
import { type Asset, assetsOf, TRADE_OPTIONS } from "./inputs.ts";
import { type Book, costOf, ROUNDING, totalsOf, withCash } from "./order.ts";
import type { TradeList, TradeOptions } from "./problem.ts";
import { orderOf } from "./rules.ts";
import { bestSizes } from "./search.ts";
import { targetsOf } from "./targets.ts";

const money = (amount: number): string => rounded(amount, 10);

/** Drops the noise of binary fractions, as in 3 × 0.1. */
const tidy = (shares: number): number => Number(shares.toPrecision(15)) + 0;

/** The positions and the cash together. */
function totalValue(assets: readonly Asset[], cash: number): number {
  const value = cash + sum(assets.map(({ price, position }) => price * position));
  if (assets.length === 0)
    throw inputError("no-assets", "There are no weights and no positions. Give at least one.");
  if (value > 0 && Number.isFinite(value)) return value;
  throw inputError(
    "nothing-to-invest",
    phrase`The positions and the cash are worth ${money(value)} together, so there is nothing to invest. Check ${mention("positions")} and ${mention("cash")}.`,
  );
}

/** The cash may fall to 0, or to its target if that is a loan. */
function bookOf(
  assets: readonly Asset[],
  targetValues: readonly number[],
  cashTarget: number,
  options: TradeOptions,
): Book {
  const { cash = 0, fee = 0, minTrade = 0, sell = true } = options;
  const scale =
    Math.abs(cash) +
    sum(assets.map(({ price, position }, i) => Math.abs(price * position) + Math.abs(targetValues[i])));
  const orders = assets.map((asset, i) =>
    orderOf({ ...asset, targetValue: targetValues[i] }, { fee, minTrade, sell, scale }),
  );
  const floor = Math.min(0, cashTarget);
  const book = { orders, budget: cash - floor, reserve: cashTarget - floor, scale };
  const { spend } = totalsOf(
    book,
    orders.map(({ ranges }) => ranges[0][0]),
  );
  if (withCash(book, spend, 0) < Number.POSITIVE_INFINITY) return book;
  const cause = sell
    ? phrase`the sales that the rules allow raise only ${money(-spend + 0)}`
    : phrase`${mention("sell", false)} allows no sales`;
  throw inputError(
    "not-enough-cash",
    phrase`The cash is ${money(cash)} and must be at least ${money(floor)}, but ${cause}.`,
    { option: "cash" },
  );
}

function riskOf(
  source: RiskSource,
  list: Omit<TradeList, "warnings" | "diagnostics">,
): { risk: TradeList["risk"]; warnings: Diagnostic[] } {
  const oracle = oracleOf(source);
  const places = new Map(oracle.assets.map((asset, i) => [asset, i]));
  const [before, after, target] = [list.weightsBefore, list.weightsAfter, list.targets].map((weights) => {
    const held = new Map(
      list.assets.flatMap((asset, i) => (weights[i] === 0 ? [] : [[asset, weights[i]] as const])),
    );
    const ordered = Float64Array.from(
      inAssetOrder(held, oracle.assets, "the source of the risk"),
      (weight) => weight ?? 0,
    );
    const { risk, shares } =
      held.size === 0 ? { risk: 0, shares: undefined } : riskShares(source, oracle, ordered);
    return {
      risk,
      ...(shares && { shares: list.assets.map((asset) => shares[places.get(asset) ?? -1] ?? 0) }),
    };
  });
  return { risk: { measure: oracle.name, before, after, target }, warnings: diagnosticsOf(oracle) };
}

function listWarnings(
  { assets, targets, positionsAfter }: Pick<TradeList, "assets" | "targets" | "positionsAfter">,
  given: TradeOptions,
): Diagnostic[] {
  const named = new Set(given.weights instanceof Map ? given.weights.keys() : Object.keys(given.weights));
  const unnamed = assets.filter((asset) => !named.has(asset));
  const unheld = assets.filter((_, i) => targets[i] !== 0 && positionsAfter[i] === 0);
  const warnings: Diagnostic[] = [];
  if (unnamed.length > 0) {
    const text = `There is no weight for ${listNames(unnamed)}, so the target is to hold none.`;
    warnings.push(warning("missing-weight", text, { assets: unnamed, option: "weights" }));
  }
  if (unheld.length > 0) {
    const text = `In spite of a target, none of ${listNames(unheld)} is held after the orders: the cash or the rules do not allow it, or it would be further off.`;
    warnings.push(warning("targets-not-held", text, { assets: unheld }));
  }
  return warnings;
}

/**
 * The orders that bring positions nearest to target weights, and never overspend. Given scenarios and a measure, or an
 * oracle, it also splits the risk before and after.
 */
export function tradeList(
  problem: TradeOptions & (RiskSource | { readonly [Name in keyof RiskSource]?: undefined }),
): TradeList {
  checkOptions(problem, { ...TRADE_OPTIONS, scenarios: true, measure: true, oracle: true }, "tradeList");
  const { cash: cashBefore = 0, rescale = false } = problem;
  const assets = assetsOf(problem);
  const value = totalValue(assets, cashBefore);
  const { targets, cashWeight, warnings } = targetsOf(
    assets.map(({ weight }) => weight),
    rescale,
  );
  const cashTarget = cashWeight * value;
  const book = bookOf(
    assets,
    targets.map((target) => target * value),
    cashTarget,
    problem,
  );
  const { sizes, bound, optimal } = bestSizes(book);

  const totals = totalsOf(book, sizes);
  // An order that takes the last of the cash may miss it by a rounding error.
  const isAllSpent = totals.spend > book.budget - ROUNDING * book.scale;
  const deviation = withCash(book, isAllSpent ? book.budget : totals.spend, totals.deviation);
  const costs = book.orders.map((order, i) => costOf(order, sizes[i]));
  const trades = assets.map(({ lot }, i) => (lot > 0 ? tidy(lot * sizes[i]) : sizes[i] + 0));
  const positionsAfter = assets.map(({ position }, i) => tidy(position + trades[i]));
  const valueAfter = value - sum(costs);
  const list = {
    assets: assets.map(({ name }) => name),
    prices: assets.map(({ price }) => price),
    positions: assets.map(({ position }) => position),
    trades,
    positionsAfter,
    costs,
    cash: isAllSpent ? Math.min(0, cashTarget) : cashBefore - totals.spend,
    cashBefore,
    cashTarget,
    value,
    targets,
    weightsBefore: assets.map(({ price, position }) => (price * position) / value),
    weightsAfter: assets.map(({ price }, i) => (price * positionsAfter[i]) / valueAfter),
    deviation,
    bound: optimal ? deviation : Math.max(0, bound),
    optimal,
  };
  const hasRisk = (problem.scenarios ?? problem.measure ?? problem.oracle) !== undefined;
  const split = hasRisk ? riskOf(problem as RiskSource, list) : undefined;
  return {
    ...list,
    ...(split && { risk: split.risk }),
    ...diagnosed([...warnings, ...listWarnings(list, problem), ...(split?.warnings ?? [])]),
  };
}
