import {
  type Diagnostic,
  joinWords,
  type OptionWords,
  Phrase,
  phrase,
  phraseOf,
  printable,
  reworded,
  UNCODED,
  warning,
} from "@riskbudget/core";
import type { BacktestResult, RepeatedWarning, StrategyResult } from "./result.ts";

/** More warnings of one code than this are summed up in one. */
const MOST_ALIKE = 3;
const MOST_UNCODED = 8;

type Repeated = RepeatedWarning & { readonly diagnostic: Diagnostic };

export const onDates = (count: number, first: string): string =>
  count === 1 ? `on ${first}` : `on ${count} dates, the first ${first}`;

/** A user's function may throw or warn in any text. */
function printablePhrase(diagnostic: Diagnostic): Phrase {
  return new Phrase(
    phraseOf(diagnostic).parts.map((part) => (typeof part === "string" ? printable(part) : part)),
  );
}

/** Sums up each strategy's failures and warnings, and groups strategies that have the same. */
export function strategyWarnings(strategies: readonly StrategyResult[]): Diagnostic[] {
  const groups = new Map<string, { summary: Diagnostic; names: string[] }>();
  for (const strategy of strategies) {
    for (const summary of summariesOf(strategy)) {
      const group = groups.get(summary.message) ?? { summary, names: [] };
      group.names.push(printable(strategy.name));
      groups.set(summary.message, group);
    }
  }
  return Array.from(groups.values(), ({ summary, names }) =>
    warning(summary.code, phrase`${joinWords(names)}: ${phraseOf(summary)}`, summary),
  );
}

function summariesOf(strategy: StrategyResult): Diagnostic[] {
  const { failures, unconverged, warnings, statistics, turnover, diagnostics = [] } = strategy;
  const summaries: Diagnostic[] = [];
  if (strategy.ruined !== undefined) {
    const text = `lost all its wealth on ${strategy.ruined}, and ends there. Its statistics cover only the returns up to that date.`;
    summaries.push(warning("ruined", text, { rows: [strategy.ruined] }));
  }
  if (failures.length > 0) {
    const [{ date, reason }, cause] = [failures[0], diagnostics[warnings.length]];
    const outcome = turnover[0] > 0 ? "kept the holdings" : "stayed in cash until the first success";
    const text = phrase`failed ${onDates(failures.length, date)}, and ${statistics.rebalances > 0 ? outcome : "never left cash"} (${reason}). ${printablePhrase(cause)}`;
    summaries.push(warning("failed-dates", text, cause));
  }
  if (unconverged.length > 0) {
    const text = `the model's fit did not converge ${onDates(unconverged.length, unconverged[0])}. The best found was used.`;
    summaries.push(warning("unconverged-dates", text, { rows: unconverged.slice(0, 1) }));
  }
  const byCode = new Map<string, Repeated[]>();
  for (const [k, repeated] of warnings.entries()) {
    const alike = byCode.get(diagnostics[k].code) ?? [];
    alike.push({ ...repeated, diagnostic: diagnostics[k] });
    byCode.set(diagnostics[k].code, alike);
  }
  return [...summaries, ...Array.from(byCode.values()).flatMap(summedUp)];
}

/** Which constraints bind changes from date to date, and a line for each set would bury the other warnings. */
function summedUp(alike: readonly Repeated[]): Diagnostic[] {
  const tell = ({ diagnostic, count, firstDate }: Repeated, more = ""): Diagnostic =>
    warning(diagnostic.code, phrase`${onDates(count, firstDate)}. ${printablePhrase(diagnostic)}${more}`, {
      ...diagnostic,
      rows: [firstDate],
    });
  if (alike.length <= MOST_ALIKE) return alike.map((one) => tell(one));
  // Nothing says that warnings without a code are alike, so more of them are shown.
  const uncoded = alike[0].diagnostic.code === UNCODED;
  const shown = alike
    .toSorted((first, second) => second.count - first.count)
    .slice(0, uncoded ? MOST_UNCODED : 1);
  const others = alike.reduce((total, one) => (shown.includes(one) ? total : total + one.count), 0);
  const more = ` ${uncoded ? "Other warnings" : "Warnings like it"} came ${others} more times; the JSON lists them under the strategy.`;
  return shown.map((one) => tell(one, others > 0 && one === shown.at(-1) ? more : ""));
}

/** A result in which every warning and failure has an app's words for the options. @internal */
export function rewordedBacktest(words: OptionWords, result: BacktestResult): BacktestResult {
  const strategies = result.strategies.map((strategy): StrategyResult => {
    const { diagnostics } = reworded(words, { diagnostics: strategy.diagnostics });
    const { warnings, failures } = strategy;
    return {
      ...strategy,
      warnings: warnings.map((one, k) => ({ ...one, message: diagnostics[k].message })),
      failures: failures.map((one, k) => ({ ...one, message: diagnostics[warnings.length + k].message })),
      diagnostics,
    };
  });
  return { ...reworded(words, result), strategies };
}
