import type { BacktestResult, StrategyResult } from "@riskbudget/backtest";
import { describeMeasure } from "@riskbudget/portfolios";
import type { Times } from "../charts/timeline.ts";
import { PAGE_WIDTH } from "../frame/blocks.ts";

/** A result, with what all of its sections need. */
export interface Study {
  readonly result: BacktestResult;
  /** The start, and then the date of each return. */
  readonly times: Times;
  /** The strategies that share a chart: all if they are few, and otherwise one of each family. */
  readonly featured: readonly StrategyResult[];
  /** Strategies that differ in nothing but their measure's level, in the order given. */
  readonly families: readonly StrategyResult[][];
  readonly document: Document | undefined;
  /** The room for charts, in pixels. */
  readonly width: number;
}

/** More lines than this cannot be told apart, and more rows of scatter plots cannot be read. */
export const MOST_FEATURED = 8;

export function studyOf(
  result: BacktestResult,
  document: Document | undefined,
  width: number = PAGE_WIDTH,
): Study {
  const { strategies } = result;
  const families = familiesOf(strategies);
  const featured =
    strategies.length > MOST_FEATURED ? families.map(typicalOf).slice(0, MOST_FEATURED) : strategies;
  return { result, times: timesOf(result), featured, families, document, width };
}

function timesOf({ dated, startDate, dates }: BacktestResult): Times {
  const labels = [startDate, ...dates];
  if (!dated) return labels.map((label) => Number(label.replace(/\D/g, "")));
  // A time without a zone would otherwise be read in that of the machine.
  return labels.map((label) => new Date(/[T ][\d:.]+$/.test(label) ? `${label.replace(" ", "T")}Z` : label));
}

function familiesOf(strategies: readonly StrategyResult[]): StrategyResult[][] {
  const families = new Map<string, StrategyResult[]>();
  for (const strategy of strategies) {
    const { definition } = strategy;
    const key = JSON.stringify(
      definition.kind === "risk-budget"
        ? [describeMeasure(definition.measure).family, definition.simulation]
        : definition.name,
    );
    families.set(key, [...(families.get(key) ?? []), strategy]);
  }
  return [...families.values()];
}

/** The member at the usual level of 95%, or else the first. */
function typicalOf(family: readonly StrategyResult[]): StrategyResult {
  const usual = family.find(
    ({ definition }) =>
      definition.kind === "risk-budget" && describeMeasure(definition.measure).shortfallLevel === 0.95,
  );
  return usual ?? family[0];
}

/** The positions among the study's times of the dates on which a strategy failed. */
export function failedPositions({ dates }: BacktestResult, { failures }: StrategyResult): number[] {
  const failed = new Set(failures.map(({ date }) => date));
  return dates.flatMap((date, i) => (failed.has(date) ? [i + 1] : []));
}

/** Columns of small charts: wide ones for a few strategies, and up to `most` for many. */
export function columnsFor({ strategies }: BacktestResult, most: number): number {
  return strategies.length === 4
    ? 2
    : Math.min(strategies.length, strategies.length > 6 ? most : Math.min(3, most));
}

/** As few lists as hold at most `most` items each, of about equal length. */
export function chunks<Item>(items: readonly Item[], most: number): Item[][] {
  const count = Math.ceil(items.length / most);
  const size = Math.ceil(items.length / count);
  return Array.from({ length: count }, (_, i) => items.slice(i * size, (i + 1) * size));
}
