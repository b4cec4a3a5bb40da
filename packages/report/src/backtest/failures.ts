import type { BacktestResult, Failure, StrategyResult } from "@riskbudget/backtest";
import { joinWords } from "@riskbudget/core";
import { countOf, fixed } from "../format.ts";
import { note, section } from "../frame/blocks.ts";
import type { Content } from "../frame/html.ts";
import { table } from "../frame/table.ts";

/** A strategy that fails on every other date would otherwise fill pages. */
const MOST_SPANS = 40;

/** Dates in a list, with successive ones as "first to last". */
function spansOf(failures: readonly Failure[], positions: ReadonlyMap<string, number>): string[] {
  const spans: string[][] = [];
  let previous = Number.NaN;
  for (const { date } of failures) {
    const position = positions.get(date) ?? Number.NaN;
    if (position === previous + 1) spans[spans.length - 1][1] = date;
    else spans.push([date]);
    previous = position;
  }
  return spans.map((span) => span.join(" to "));
}

function byReason({ name, failures }: StrategyResult): { name: string; failures: Failure[] }[] {
  const reasons = new Set(failures.map(({ reason }) => reason));
  return Array.from(reasons, (reason) => ({
    name,
    failures: failures.filter((failure) => failure.reason === reason),
  }));
}

export function failureSection({ strategies, dates }: BacktestResult): Content {
  const rows = strategies.flatMap(byReason);
  if (rows.length === 0) return undefined;
  const positions = new Map(dates.map((date, i) => [date, i]));
  return section(
    "Failed dates",
    note(
      `On these of the ${countOf(dates.length, "date")} a strategy had no new weights and kept its holdings, which are cash before its first purchase. Its figures include them. Red marks above the charts of drawdowns and weights show them all.`,
    ),
    table(rows, [
      { heading: "Strategy", cell: ({ name }) => name },
      { heading: "Count", cell: ({ failures }) => fixed(failures.length, 0) },
      {
        heading: "Dates",
        words: true,
        cell: ({ failures }) => joinWords(spansOf(failures, positions), MOST_SPANS),
      },
      {
        heading: "Reason, as first given",
        words: true,
        cell: ({ failures: [first] }) => `${first.reason}: ${first.message}`,
      },
    ]),
  );
}
