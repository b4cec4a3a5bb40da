import { countOf, DAY, InputError, inputError, mention, phrase } from "@riskbudget/core";
import { timeOf } from "./history.ts";
import type { Market } from "./market.ts";
import { type BacktestSettings, startTimeOf } from "./study.ts";

/**
 * The rows at whose close a portfolio is chosen, or under a drift rule looked at. A trade is due when a new period has
 * begun or the universe has changed, and waits for an open row. The end of a period cannot serve, since only later
 * rows tell which row was its last.
 */
export function decisionRows(market: Market, settings: BacktestSettings): number[] {
  const first = firstRow(market, settings);
  const periodOf = periodFinder(market, settings, first);
  const { delay = 0 } = settings;
  if (first + delay >= market.rows - 1) {
    throw inputError(
      "invalid-option",
      phrase`A delay of ${countOf(delay, "row")} leaves no return to earn, since only ${market.rows - 1 - first} follow the first decision. Shorten ${mention("delay")}.`,
    );
  }
  const rows = [first];
  for (let row = first + 1, last = first; row < market.rows - 1; row++) {
    const due = periodOf(row) !== periodOf(last) || market.members(row) !== market.members(last);
    if (!due || !market.isOpen(row)) continue;
    rows.push(row);
    last = row;
  }
  return rows;
}

function periodFinder(
  market: Market,
  { rebalance: rule, months = 1 }: BacktestSettings,
  first: number,
): (row: number) => number | string {
  if (rule === "monthly") {
    return (row) => {
      const date = market.label(row);
      return `${date.slice(0, 4)} ${Math.ceil(Number(date.slice(5, 7)) / months)}`;
    };
  }
  // Weeks begin on Monday, and 1 January 1970 was a Thursday.
  if (rule === "weekly") return (row) => Math.floor((timeOf(market.label(row)) / DAY + 3) / 7);
  const every = typeof rule === "object" && "every" in rule ? rule.every : 1;
  return (row) => Math.floor((row - first) / every);
}

function firstRow(market: Market, { window, start }: BacktestSettings): number {
  const openFrom = (from: number): number | undefined => {
    for (let row = from; row < market.rows - 1; row++) if (market.isOpen(row)) return row;
    return undefined;
  };
  const earliest = openFrom(0);
  if (earliest === undefined) {
    const returns = Math.max(0, market.rows - 1);
    const lack =
      returns > window
        ? "no assets that begin together have that many in common"
        : `there are only ${returns}`;
    throw new InputError(
      "window-too-long",
      `A backtest needs a window of ${window} returns and at least one more, but ${lack}. Give a shorter window or a longer history.`,
    );
  }
  if (start === undefined) return earliest;
  const time = startTimeOf(start);
  if (timeOf(market.label(earliest)) >= time) {
    throw new InputError(
      "invalid-start",
      `The start ${start} leaves too few rows before it for a window of ${window} returns. Start on ${market.label(earliest + 1)} or later, or give a shorter window.`,
    );
  }
  let row = earliest;
  while (row < market.rows - 1 && timeOf(market.label(row + 1)) < time) row++;
  const first = openFrom(row);
  if (first !== undefined) return first;
  throw new InputError(
    "invalid-start",
    `The start ${start} leaves no return to earn, since the history ends on ${market.label(market.rows - 1)}. Start earlier.`,
  );
}
