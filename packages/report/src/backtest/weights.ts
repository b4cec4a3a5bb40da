import type { BacktestResult, StrategyResult } from "@riskbudget/backtest";
import { GREYS, PALETTE } from "../charts/colours.ts";
import type { Line } from "../charts/time-chart.ts";
import { weightsChart } from "../charts/weights-chart.ts";
import { countOf, isShort } from "../format.ts";
import { columnWidth, figure, grid, legend, note, section, sentences } from "../frame/blocks.ts";
import { type Content, html } from "../frame/html.ts";
import { type AssetRanking, rankAssets } from "./assets.ts";
import { chunks, columnsFor, failedPositions, type Study } from "./study.ts";

/** The points of all the charts together, at about 12 bytes each. */
const POINTS = 130_000;
/** So many rows of charts share a legend, and fit on a printed page with it. */
const ROWS_PER_LEGEND = 5;

/** A band for each named asset, a few for the others by their rank, and one for any cash. They add up to 1. */
export function bandsOf(
  { assets, dates }: BacktestResult,
  { weights, ruined }: StrategyResult,
  { named, others }: AssetRanking,
): Line[] {
  const total = (members: readonly number[]): Float64Array =>
    Float64Array.from(dates, (_, row) =>
      members.reduce((sum, asset) => sum + weights[row * assets.length + asset], 0),
    );
  const bands = named.map((asset, i) => ({
    name: assets[asset],
    colour: PALETTE[i],
    values: total([asset]),
  }));
  let rank = named.length;
  for (const [i, members] of chunks(
    others,
    Math.max(10, Math.ceil(others.length / GREYS.length)),
  ).entries()) {
    const name = `Assets ranked ${rank + 1} to ${rank + members.length}`;
    bands.push({ name, colour: GREYS[i], values: total(members) });
    rank += members.length;
  }
  const cash = Float64Array.from(dates, (_, row) =>
    bands.reduce((left, { values }) => left - values[row], 1),
  );
  if (ruined !== undefined) cash.fill(0, dates.indexOf(ruined) + 1);
  if (cash.some((weight) => Math.abs(weight) > 1e-9))
    bands.push({ name: "Cash (not invested)", colour: "#fbf7e9", values: cash });
  return bands;
}

export function weightSection({ result, times, document }: Study): Content {
  const { strategies } = result;
  const ranking = rankAssets(result);
  const columns = columnsFor(result, strategies.length > 10 || strategies.length === 3 ? 3 : 2);
  const width = columnWidth(columns);
  const dates = Math.max(
    20,
    Math.floor(
      Math.min(width, POINTS / (strategies.length * Math.min(PALETTE.length, result.assets.length))),
    ),
  );
  const block = (members: readonly StrategyResult[]): Content => {
    const stacks = members.map((strategy) => bandsOf(result, strategy, ranking));
    const entries = new Map(stacks.flat().map((band) => [band.colour, band]));
    const figures = members.map((strategy, i) => {
      const { name } = strategy;
      const failures = failedPositions(result, strategy);
      const options = {
        label: `Weights of ${name}`,
        width,
        height: columns > 2 ? 190 : 220,
        dates,
        failures,
        document,
      };
      return figure(weightsChart(times, stacks[i], options), { title: name });
    });
    return html`<div class="whole">${legend([...entries.values()])}${grid(columns, figures)}</div>`;
  };
  const size = columns * ROWS_PER_LEGEND;
  const blocks = Array.from({ length: Math.ceil(strategies.length / size) }, (_, i) =>
    strategies.slice(i * size, (i + 1) * size),
  );
  const hasShorts = strategies.some(({ weights }) => weights.some(isShort));
  const caption = sentences(
    "The weights that earned each return, stacked from the bottom in the legend's order.",
    hasShorts && "Short positions hang below 0, and what their sale brings in is cash unless it is invested.",
    ranking.others.length > 0 &&
      `Assets are ranked by their mean ${hasShorts ? "absolute " : ""}weight over all strategies.`,
    result.dates.length > dates + 1 &&
      `Of the ${countOf(result.dates.length, "date")}, ${dates + 1} evenly spaced ones are drawn, and those of each band's least and greatest weight.`,
  );
  return section("Weights over time", note(caption), blocks.map(block));
}
