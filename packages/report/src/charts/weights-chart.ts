import * as Plot from "@observablehq/plot";
import { printable } from "@riskbudget/core";
import { isShort, shortPercent } from "../format.ts";
import { rangeOf, thinTogether } from "../series/thin.ts";
import { type ChartOptions, draw } from "./draw.ts";
import type { Line } from "./time-chart.ts";
import { failureMarks, type Times, timeScale } from "./timeline.ts";

export interface WeightsChartOptions extends ChartOptions {
  readonly width: number;
  /** About how many dates to draw. */
  readonly dates: number;
  /** Positions among the times. */
  readonly failures: readonly number[];
}

/**
 * Weights stacked up from 0, and short ones down from it. Each is drawn over the step that ends at its date, so `times` has one entry more
 * than a band. What is drawn are portfolios that were held, never averages.
 */
export function weightsChart(times: Times, bands: readonly Line[], options: WeightsChartOptions): Element {
  const { width, dates, failures } = options;
  const rows = thinTogether(
    bands.map(({ values }) => values),
    dates,
  );
  const x = [times[0], ...rows.map((row) => times[row + 1])];
  const curve = bands[0].values.length <= dates / 2 ? "step-before" : "linear";
  const stack = (
    some: readonly Line[],
    side: (value: number) => number,
  ): { areas: Plot.Area[]; ends: number[] } => {
    let ends = x.map(() => 0);
    const areas = some.map(({ name, colour, values }) => {
      ends = [rows[0], ...rows].map((row, i) => ends[i] + side(values[row]));
      return Plot.areaY(x, { x, y1: 0, y2: ends, curve, fill: colour, title: () => printable(name) });
    });
    return { areas: areas.reverse(), ends };
  };
  const long = stack(bands, (value) => Math.max(0, value));
  const shorted = bands.filter(({ values }) => isShort(rangeOf([values])[0]));
  const short = stack(shorted, (value) => Math.min(0, value));
  const [least, greatest] = rangeOf([[0, 1], long.ends, short.ends]);
  const scale =
    shorted.length === 0
      ? { domain: [0, 1], ticks: [0, 0.25, 0.5, 0.75, 1] }
      : { domain: [least, greatest], ticks: 5 };
  return draw(options, {
    marginTop: 10,
    marginLeft: shorted.length === 0 ? 44 : 56,
    marginRight: 14,
    marginBottom: 34,
    x: timeScale(times, width),
    y: { ...scale, label: null, tickFormat: shortPercent },
    // Each band reaches to 0 and is covered by those nearer to it, which leaves no seams and halves the points.
    marks: [
      ...long.areas,
      ...short.areas,
      shorted.length === 0 ? null : Plot.ruleY([0]),
      failureMarks(times, failures, width),
    ],
  });
}
