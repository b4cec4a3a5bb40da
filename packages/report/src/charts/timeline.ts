import * as Plot from "@observablehq/plot";
import { ALARM } from "./colours.ts";

/** Dates, or the numbers of rows that have none. */
export type Times = readonly Date[] | readonly number[];

const DAY = 86_400_000;

export function timeScale(times: Times, width: number): Plot.ScaleOptions {
  const [first, last] = [times[0], times[times.length - 1]];
  const ticks = Math.max(2, Math.min(times.length - 1, Math.floor(width / 85)));
  if (typeof first === "number") {
    const tickFormat = (row: number): string => `row ${row}`;
    return { type: "linear", domain: [first, last], label: null, ticks, tickFormat };
  }
  // Years need no second line, and Plot's own labels name months and days well.
  const years = Number(last) - Number(first) > 365 * DAY * ticks;
  return { type: "utc", domain: [first, last], label: null, ticks, ...(years && { tickFormat: "%Y" }) };
}

/** A red strip above a chart, at the positions of the dates on which a strategy failed. */
export function failureMarks(times: Times, positions: readonly number[], width: number): Plot.Markish {
  const onePerPixel = new Map(positions.map((i) => [Math.floor((i * width) / times.length), i]));
  const strokes = [...onePerPixel.values()].map((i) => times[i]);
  return Plot.ruleX(strokes, {
    render: (index, _scales, values, { marginTop }, { document }) =>
      pathOf(document, Array.from(index, (i) => `M${values.x?.[i]},${marginTop - 8}v6`).join(""), {
        stroke: ALARM,
        "stroke-width": "2",
        "aria-label": "failed dates",
      }),
  });
}

/** Many small strokes as one element, which a browser draws at once. */
export function pathOf(document: Document, path: string, attributes: Record<string, string>): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", "path");
  for (const [name, value] of Object.entries({ d: path, ...attributes })) element.setAttribute(name, value);
  return element;
}
