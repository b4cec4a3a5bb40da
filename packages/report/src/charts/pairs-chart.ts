import * as Plot from "@observablehq/plot";
import { fixed, shortened, shortPercent } from "../format.ts";
import { correlation } from "../series/correlation.ts";
import { rangeOf } from "../series/thin.ts";
import { GREY, MAIN } from "./colours.ts";
import { type ChartOptions, draw } from "./draw.ts";
import { pathOf } from "./timeline.ts";

interface Series {
  readonly name: string;
  readonly returns: Float64Array;
}

const CELL = 112;
const MARGIN = 48;

/** Every pair of series: scatter plots below the diagonal, names on it, and correlations above it. */
export function pairsChart(series: readonly Series[], options: ChartOptions): Element {
  const cells = series.flatMap((_, row) => series.map((_, column) => ({ row, column })));
  const below = cells.filter(({ row, column }) => row > column);
  const cell = Math.min(170, (8 * CELL) / series.length);
  const [least, greatest] = rangeOf(series.map(({ returns }) => returns));
  const reach = 1.06 * Math.max(-least, greatest) || 0.01;
  const tick = Number((0.6 * reach).toPrecision(1));
  const scale = { domain: [-reach, reach], ticks: [-tick, 0, tick], tickFormat: shortPercent, label: null };
  const facet = { fx: "column", fy: "row" };
  const size = MARGIN + cell * series.length;
  return draw(
    { ...options, width: size, height: size - 20 },
    {
      margin: 0,
      marginLeft: MARGIN,
      marginBottom: MARGIN - 20,
      x: { ...scale, ticks: [-tick, tick] },
      y: scale,
      fx: { axis: null, padding: 0.04 },
      fy: { axis: null, padding: 0.04 },
      marks: [
        Plot.frame({ stroke: GREY }),
        Plot.text(
          cells.filter(({ row, column }) => row === column),
          {
            ...facet,
            frameAnchor: "middle",
            fontWeight: 600,
            text: ({ row }) => wrapped(series[row].name, Math.floor(cell / 8.5)),
          },
        ),
        Plot.text(
          cells.filter(({ row, column }) => row < column),
          {
            ...facet,
            frameAnchor: "middle",
            fontSize: 15,
            text: ({ row, column }) => fixed(correlation(series[row].returns, series[column].returns), 3),
          },
        ),
        Plot.dot(below, {
          ...facet,
          x: () => 0,
          y: () => 0,
          render: scatter(below.map(({ row, column }) => [series[column].returns, series[row].returns])),
        }),
      ],
    },
  );
}

/** A name on a few lines, broken after a space or a slash where there is one. */
function wrapped(name: string, letters: number): string {
  const line = new RegExp(`.{1,${letters}}$|.{0,${letters - 1}}[ /]|.{${letters}}`, "gu");
  return (shortened(name, 3 * letters).match(line) ?? []).join("\n");
}

/** Points that fall on the same pixel are drawn once, so the size is bounded and no outlier is lost. */
function scatter(pairs: readonly Float64Array[][]): Plot.RenderFunction {
  return ([i], { x, y }, _values, _dimensions, { document }) => {
    if (i === undefined || !x || !y) return null;
    const [across, up] = pairs[i];
    const dots = new Set(
      Array.from(across, (value, t) => `M${Math.round(x(value))},${Math.round(y(up[t]))}h0`),
    );
    return pathOf(document, [...dots].join(""), {
      stroke: MAIN,
      "stroke-width": "2.2",
      "stroke-linecap": "round",
    });
  };
}
