import { type Diagnostic, joinWords, quote, staleRuns, warning } from "@riskbudget/core";
import type { Plan } from "../study/plan.ts";

/** Warns of each asset that stands still on rows which the study uses, from its first window on. */
export function staleWarnings({ market, rows, study }: Plan): Diagnostic[] {
  const { assets, values, kind } = study.history;
  const { listings } = market;
  const { expanding, window } = study.settings;
  const [start] = expanding ? [0] : listings.commonRows(market.members(rows[0]), rows[0], window + 1);
  const column = new Float64Array(values.length / assets.length);
  return assets.flatMap((name, asset) => {
    for (let row = 0; row < column.length; row++) column[row] = values[row * assets.length + asset];
    const spans = staleRuns(column, kind, listings.times)
      .map(({ first, end }) => [first + listings.offset, end - 1 + listings.offset])
      .filter(([, last]) => last > start)
      .map((span) => span.map((row) => market.label(row)));
    if (spans.length === 0) return [];
    const when = joinWords(spans.map(([from, to]) => `from ${from} to ${to}`));
    return warning(
      "stale-series",
      `${quote(name)} stands still or is filled forward ${when}. That makes it look safer than it was. To treat such values as missing, make them gaps and ask for a changing universe.`,
      { assets: [name], rows: spans.flat() },
    );
  });
}
