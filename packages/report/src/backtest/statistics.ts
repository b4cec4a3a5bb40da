import type { BacktestResult, Statistics, StudyStrategy } from "@riskbudget/backtest";
import { strategyOf } from "@riskbudget/backtest";
import { describeMeasure } from "@riskbudget/portfolios";
import { allowsShorts, fixedWeights, sectionOf } from "@riskbudget/strategies";
import { fixed, percent, shortPercent, significant } from "../format.ts";
import { note, section, sentences } from "../frame/blocks.ts";
import { type Content, html } from "../frame/html.ts";
import { type Column, table } from "../frame/table.ts";
import { objectiveLabel } from "../objective-label.ts";

export function statisticColumns(): Column<{ readonly statistics: Statistics }>[] {
  return [
    { heading: "Return", cell: ({ statistics }) => percent(statistics.annualReturn) },
    { heading: "Volatility", cell: ({ statistics }) => percent(statistics.volatility) },
    { heading: "Sharpe", cell: ({ statistics }) => fixed(statistics.sharpe, 3) },
    { heading: "VaR 95%", cell: ({ statistics }) => percent(statistics.valueAtRisk) },
    { heading: "ES 95%", cell: ({ statistics }) => percent(statistics.expectedShortfall) },
    { heading: "Max drawdown", cell: ({ statistics }) => percent(statistics.maxDrawdown) },
  ];
}

/** A long list of fixed weights would not fit in a cell. */
function mixOf(given: unknown): string[] {
  const weights = fixedWeights(given);
  return weights.size > 4 ? [] : Array.from(weights, ([asset, weight]) => `${asset} ${shortPercent(weight)}`);
}

/** What a name such as rpa95 stands for. */
function describe(definition: StudyStrategy): string {
  const strategy = strategyOf(definition);
  if (!strategy) return "Own function";
  const { measure, model, mandate = {} } = strategy;
  const { name, riskAversion, maxRisk, weights } = sectionOf(strategy, "objective");
  const kind = (mandate.budgets ?? mandate.groupBudgets) ? "Budgets" : "Parity";
  const label = definition.kind === "risk-budget" ? kind : objectiveLabel(String(name));
  return [
    measure === undefined
      ? label
      : `${label} ${definition.kind === "risk-budget" ? "of" : "under"} ${describeMeasure(measure).label}`,
    ...(name === "fixed" ? mixOf(weights) : []),
    maxRisk !== undefined && `risk at most ${shortPercent(Number(maxRisk))}`,
    riskAversion !== undefined && `λ = ${riskAversion}`,
    model && sectionOf(strategy, "model").name,
    strategy.algorithm && `by ${sectionOf(strategy, "algorithm").name}`,
    Object.values(mandate).some((part) => part !== undefined) && "with a mandate",
    allowsShorts(mandate) && "long–short",
    mandate.turnover && `turnover at most ${shortPercent(mandate.turnover.max)} a trade`,
  ]
    .filter(Boolean)
    .join(", ");
}

export function summarySection({ strategies, settings, dates }: BacktestResult): Content {
  return section(
    "Summary statistics",
    table(strategies, [
      { heading: "Strategy", cell: ({ name }) => name },
      { heading: "Method", words: true, cell: ({ definition }) => describe(definition) },
      ...statisticColumns(),
      { heading: "Turnover", cell: ({ statistics }) => fixed(statistics.turnover) },
      { heading: "Final wealth", cell: ({ statistics }) => fixed(100 * statistics.finalWealth, 1) },
      strategies.some(({ ruined }) => ruined !== undefined) && {
        heading: "Ruined on",
        cell: ({ ruined }) => ruined && html`<span class="flag">${ruined}</span>`,
      },
      strategies.some(({ failures }) => failures.length > 0) && {
        heading: "Failed dates",
        cell: ({ failures }) =>
          failures.length > 0 ? html`<span class="flag">${fixed(failures.length, 0)}</span>` : 0,
      },
    ]),
    note(
      sentences(
        `Return (geometric), volatility and turnover are per year of ${significant(settings.rowsPerYear, settings.rowsPerYear < 1e4 ? 4 : 6)} rows.`,
        dates.length < settings.rowsPerYear && "The period is shorter than that, so they are extrapolated.",
        settings.riskFree === undefined
          ? "Sharpe is return over volatility, with no risk-free rate."
          : "Sharpe is return, less that of cash, over volatility.",
        "VaR and ES are returns over one row: where the worst 5% begin, and their mean.",
        "Turnover is purchases plus sales, as a multiple of wealth, which starts at 100.",
        settings.cost > 0 || settings.assetCosts
          ? "All figures are after trading costs."
          : "No trading costs are charged.",
      ),
    ),
  );
}
