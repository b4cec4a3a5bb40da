import type { BacktestResult, StrategyResult } from "@riskbudget/backtest";
import { GREY, PALETTE } from "../charts/colours.ts";
import type { Line } from "../charts/time-chart.ts";
import { weightsChart } from "../charts/weights-chart.ts";
import { countOf } from "../format.ts";
import { columnWidth, figure, grid, legend, note, section, sentences } from "../frame/blocks.ts";
import { type Content, html } from "../frame/html.ts";
import { namedAssets } from "./assets.ts";
import { chunks, columnsFor, failedPositions, type Study } from "./study.ts";

/** The points of all the charts together, at about 12 bytes each. */
const POINTS = 130_000;
/** So many rows of charts share a legend, and fit on a printed page with it. */
const ROWS_PER_LEGEND = 5;

/** A band for each named asset, then one for all the others, and one for cash. They add up to 1. */
export function bandsOf(
  { assets, dates }: BacktestResult,
  { weights }: StrategyResult,
  named: readonly number[],
): Line[] {
  const band = (name: string, colour: string) => ({ name, colour, values: new Float64Array(dates.length) });
  const own = named.map((asset, i) => band(assets[asset], PALETTE[i]));
  const others = band(countOf(assets.length - named.length, "other asset"), GREY);
  const cash = band("Cash (not invested)", "#f1f3f6");
  const homes = assets.map((_, asset) => (own[named.indexOf(asset)] ?? others).values);
  for (let row = 0; row < dates.length; row++) {
    let invested = 0;
    for (let asset = 0; asset < assets.length; asset++) {
      const weight = weights[row * assets.length + asset];
      homes[asset][row] += weight;
      invested += weight;
    }
    cash.values[row] = invested < 1 - 1e-9 ? 1 - invested : 0;
  }
  return [...own, ...[others, cash].filter(({ values }) => values.some((weight) => weight > 0))];
}

export function weightSection({ result, times, document }: Study): Content {
  const { strategies } = result;
  const named = namedAssets(result);
  const columns = columnsFor(result, strategies.length > 10 ? 3 : 2);
  const width = columnWidth(columns);
  const dates = Math.max(20, Math.floor(Math.min(width, POINTS / (strategies.length * (named.length + 2)))));
  const block = (members: readonly StrategyResult[]): Content => {
    const stacks = members.map((strategy) => bandsOf(result, strategy, named));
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
  const blocks = Array.from(chunks(strategies, size).keys(), (i) =>
    strategies.slice(i * size, (i + 1) * size),
  );
  const caption = sentences(
    "The weights that earned each return, stacked from the bottom in the legend's order.",
    result.dates.length > dates + 1 &&
      `Of the ${countOf(result.dates.length, "date")}, ${dates + 1} evenly spaced ones are drawn, and those of each band's least and greatest weight.`,
  );
  return section("Weights over time", note(caption), blocks.map(block));
}
