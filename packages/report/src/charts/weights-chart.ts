import * as Plot from "@observablehq/plot";
import { printable } from "@riskbudget/core";
import { shortPercent } from "../format.ts";
import { thinTogether } from "../series/thin.ts";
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
 * Weights stacked from the bottom up. Each is drawn over the step that ends at its date, so `times` has one entry more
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
  let tops = x.map(() => 0);
  const areas = bands.map(({ name, colour, values }) => {
    tops = [rows[0], ...rows].map((row, i) => tops[i] + values[row]);
    return Plot.areaY(x, { x, y1: 0, y2: tops, curve, fill: colour, title: () => printable(name) });
  });
  return draw(options, {
    marginTop: 10,
    marginLeft: 44,
    marginRight: 14,
    marginBottom: 34,
    x: timeScale(times, width),
    y: { domain: [0, 1], ticks: [0, 0.25, 0.5, 0.75, 1], label: null, tickFormat: shortPercent },
    // Each band reaches down to 0 and is covered by those below it, which leaves no seams and halves the points.
    marks: [...areas.reverse(), failureMarks(times, failures, width)],
  });
}
