import { returnChart, tallestOf } from "../charts/loss-chart.ts";
import { pairsChart } from "../charts/pairs-chart.ts";
import { percent } from "../format.ts";
import { columnWidth, figure, grid, note, section, sentences } from "../frame/blocks.ts";
import { type Content, html } from "../frame/html.ts";
import { lossDistribution } from "../series/loss-distribution.ts";
import { rangeOf } from "../series/thin.ts";
import { columnsFor, MOST_FEATURED, type Study } from "./study.ts";

export function histogramSection({ result, document }: Study): Content {
  const { strategies } = result;
  const losses = strategies.map(({ returns }) => returns.map((value) => 0 - value));
  const range = rangeOf(losses);
  const distributions = losses.map((values) => lossDistribution(values, { level: 0.95, range }));
  const columns = columnsFor(result, 4);
  const shared = {
    width: columnWidth(columns),
    height: columns > 2 ? 125 : 190,
    domain: rangeOf(distributions.map(({ bins }) => bins.flatMap(({ from, to }) => [-from, -to]))),
    tallest: Math.max(...distributions.map(tallestOf)),
    document,
  };
  const figures = strategies.map(({ name }, i) =>
    figure(returnChart(distributions[i], { ...shared, label: `Returns of ${name}` }), {
      title: html`${name} <small>worst ${percent(-distributions[i].worst)}</small>`,
    }),
  );
  return section(
    "Distribution of returns",
    note(
      "How often each return came, on common scales. Heights follow the square root, so that rare returns show. Red is the tail beyond the VaR at 95%.",
    ),
    grid(columns, figures),
  );
}

export function pairSection({ result, featured, document }: Study): Content {
  const { strategies } = result;
  if (strategies.length < 2) return undefined;
  const shown = featured.length > 1 ? featured : strategies.slice(0, MOST_FEATURED);
  const caption = sentences(
    "Below the diagonal, each point is one row's return of the column's strategy (across) and the row's (up). Above it are their correlations.",
    shown.length < strategies.length && `These are ${shown.length} of the ${strategies.length} strategies.`,
  );
  return section(
    "Pairwise returns",
    figure(pairsChart(shown, { label: "Pairwise returns", document }), { caption }),
  );
}
