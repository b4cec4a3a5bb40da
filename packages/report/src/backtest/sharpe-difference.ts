import type { BacktestResult } from "@riskbudget/backtest";
import { fixed } from "../format.ts";
import { note, section } from "../frame/blocks.ts";
import type { Content } from "../frame/html.ts";
import { table } from "../frame/table.ts";

export function sharpeDifferenceSection({ strategies }: BacktestResult): Content {
  const rows = strategies.flatMap(({ name, sharpeDifference }) =>
    sharpeDifference ? { name, ...sharpeDifference } : [],
  );
  if (rows.length === 0) return undefined;
  return section(
    "Sharpe ratio less the benchmark's",
    table(rows, [
      { heading: "Strategy", cell: ({ name }) => name },
      { heading: "Difference", cell: ({ difference }) => fixed(difference, 3) },
      { heading: "95% interval", cell: ({ lower, upper }) => `${fixed(lower, 3)} to ${fixed(upper, 3)}` },
      {
        heading: "Verdict",
        cell: ({ lower, upper }) => (lower > 0 ? "higher" : upper < 0 ? "lower" : "may be noise"),
      },
    ]),
    note(
      "The intervals come from a stationary bootstrap of both series together. They make no allowance for trying many strategies.",
    ),
  );
}
