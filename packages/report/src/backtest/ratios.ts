import type { BacktestResult, StrategyResult, StrategyStatistics } from "@riskbudget/backtest";
import { countOf, fixed, percent } from "../format.ts";
import { note, section, sentences } from "../frame/blocks.ts";
import type { Content } from "../frame/html.ts";
import { type Column, table } from "../frame/table.ts";

type Figure = Exclude<keyof StrategyStatistics, "extrapolated" | "yearlySharpe">;

const asRatio = (value: number): string => fixed(value, 3);

function column(heading: string, figure: Figure, format: (value: number) => string): Column<StrategyResult> {
  return { heading, cell: ({ statistics }) => format(Number(statistics[figure])) };
}

export function ratioSection({ strategies, benchmark }: BacktestResult): Content {
  const compared = benchmark !== undefined;
  return section(
    compared ? "Downside and benchmark" : "Downside",
    table(strategies, [
      { heading: "Strategy", cell: ({ name }) => name },
      column("Sortino", "sortino", asRatio),
      column("Calmar", "calmar", asRatio),
      column("Longest drawdown", "longestDrawdown", (rows) => countOf(rows || 0, "row")),
      compared && column("Excess return", "excessReturn", (value) => percent(value)),
      compared && column("Tracking error", "trackingError", (value) => percent(value)),
      compared && column("Information ratio", "informationRatio", asRatio),
      compared && column("Beta", "beta", asRatio),
    ]),
    note(
      sentences(
        "Sortino is like Sharpe, but counts only losses as risk. Calmar is return over the deepest drawdown.",
        compared &&
          `Excess return is the yearly return less that of “${benchmark}”, tracking error the volatility of the difference, and the information ratio the first over the second.`,
      ),
    ),
  );
}
