import type { BacktestResult } from "@riskbudget/backtest";
import { GREY, PALETTE } from "../charts/colours.ts";
import { isLogarithmic, type Line, timeChart } from "../charts/time-chart.ts";
import { countOf, fixed } from "../format.ts";
import { figure, legend, section, sentences } from "../frame/blocks.ts";
import type { Content } from "../frame/html.ts";
import { table } from "../frame/table.ts";
import { rangeOf } from "../series/thin.ts";
import { pricesOf } from "./paths.ts";
import { statisticColumns } from "./statistics.ts";
import type { Study } from "./study.ts";

/** Of more assets than there are colours, so many are named. */
const NAMED_AMONG_MANY = 12;

export interface AssetRanking {
  /** Those that get a colour, the same in every chart: all, or else the ones held most. They keep their own order. */
  readonly named: readonly number[];
  /** The rest, from the most held to the least. */
  readonly others: readonly number[];
}

export function rankAssets({ assets, strategies }: BacktestResult): AssetRanking {
  const all = Array.from(assets.keys());
  if (assets.length <= PALETTE.length) return { named: all, others: [] };
  const held = new Float64Array(assets.length);
  for (const { weights } of strategies)
    for (let i = 0; i < weights.length; i++) held[i % assets.length] += Math.abs(weights[i]);
  all.sort((i, j) => held[j] - held[i]);
  return { named: all.slice(0, NAMED_AMONG_MANY).sort((i, j) => i - j), others: all.slice(NAMED_AMONG_MANY) };
}

/** The lowest and the highest of some assets' prices on each date. */
function envelopeOf(result: BacktestResult, assets: readonly number[]): Float64Array[] {
  const [lowest, highest] = [0, 0].map(() => new Float64Array(result.dates.length + 1).fill(Number.NaN));
  for (const asset of assets) {
    pricesOf(result, asset).forEach((price, row) => {
      if (price < lowest[row] || Number.isNaN(lowest[row])) lowest[row] = price;
      if (price > highest[row] || Number.isNaN(highest[row])) highest[row] = price;
    });
  }
  return [lowest, highest];
}

function priceFigure({ result, times, document }: Study): Content {
  const { named, others } = rankAssets(result);
  const lines = named.map(
    (asset, i): Line => ({
      name: result.assets[asset],
      colour: PALETTE[i],
      values: pricesOf(result, asset),
    }),
  );
  const rest = { name: `Highest and lowest of ${countOf(others.length, "other asset")}`, colour: GREY };
  const envelope = others.length > 0 ? envelopeOf(result, others).map((values) => ({ ...rest, values })) : [];
  const drawn = [...envelope, ...lines];
  const range = rangeOf([[100], ...drawn.map(({ values }) => values)]);
  const caption = sentences(
    `Prices from 100 at the start${result.settings.universe === "changing" ? ", or at an asset's first price" : ""}${
      isLogarithmic(range) ? ", on a logarithmic scale" : ""
    }.`,
    others.length > 0 && `The ${named.length} assets that were held most have colours.`,
  );
  const chart = timeChart(times, drawn, { label: "Normalised prices", range, document });
  return figure([legend(others.length > 0 ? [...lines, rest] : lines), chart], { caption });
}

export function assetSection(study: Study): Content {
  const { assets, assetStatistics, dates, settings } = study.result;
  const rows = assets.map((name, i) => ({ name, statistics: assetStatistics[i] }));
  return section(
    "Assets",
    priceFigure(study),
    table(rows, [
      { heading: "Asset", cell: ({ name }) => name },
      ...statisticColumns(),
      assetStatistics.some(({ periods }) => periods < dates.length) && {
        heading: "Returns",
        cell: ({ statistics }) => statistics.periods,
      },
      assetStatistics.some(
        ({ rowsPerYear }) => rowsPerYear !== undefined && rowsPerYear !== settings.rowsPerYear,
      ) && {
        heading: "Rows a year",
        cell: ({ statistics }) => fixed(statistics.rowsPerYear ?? settings.rowsPerYear, 0),
      },
    ]),
  );
}
