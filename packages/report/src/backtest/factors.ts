import type { BacktestResult } from "@riskbudget/backtest";
import { fixed, percent } from "../format.ts";
import { note, section } from "../frame/blocks.ts";
import type { Content } from "../frame/html.ts";
import { table } from "../frame/table.ts";

interface Row {
  readonly strategy: string;
  readonly name: string;
  readonly exposure?: number;
  readonly share: number;
}

export function factorSection({ strategies }: BacktestResult): Content {
  const rows = strategies.flatMap(({ name: strategy, factors, residual }): Row[] =>
    factors && residual
      ? [...factors, { name: "Residual", ...residual }].map((part) => ({ strategy, ...part }))
      : [],
  );
  if (rows.length === 0) return undefined;
  return section(
    "Factors",
    table(rows, [
      { heading: "Strategy", cell: ({ strategy }) => strategy },
      { heading: "Factor", words: true, cell: ({ name }) => name },
      { heading: "Exposure", cell: ({ exposure }) => exposure !== undefined && fixed(exposure, 3) },
      { heading: "Share of risk", cell: ({ share }) => percent(share) },
    ]),
    note("Means over each strategy's trades, under its own measure of risk, or volatility if it has none."),
  );
}
