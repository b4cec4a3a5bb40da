import * as Plot from "@observablehq/plot";
import { type Content, html } from "@riskbudget/report";
import { createDocument } from "@riskbudget/report/node";
import type { CellResult } from "../grid/standings.ts";

const OUR_COLOURS = [
  "#8559b8",
  "#2f63b0",
  "#1f2f4d",
  "#22b0c4",
  "#c7b0e3",
  "#9dbdee",
  "#2e9a5c",
  "#9ad9a6",
  "#8a94a3",
];
const RIVAL_COLOURS = ["#d6453d", "#ee8a1e", "#8a5a3c", "#e377b8"];

/** One colour for each contender throughout a page: cool ones for ours, and warm ones for rivals. */
export function coloursOf(cells: readonly CellResult[]): Map<string, string> {
  const standings = cells.flatMap((cell) => cell.standings);
  function paint(rivals: boolean, colours: readonly string[]): [string, string][] {
    const names = new Set(
      standings.filter(({ rival }) => rival === rivals).map(({ contender }) => contender),
    );
    return Array.from(names, (name, k) => [name, colours[k % colours.length]]);
  }
  return new Map([...paint(false, OUR_COLOURS), ...paint(true, RIVAL_COLOURS)]);
}

function timeAxis(times: readonly number[]): Plot.ScaleOptions {
  const [lowest, highest] = [Math.min(...times), 10 * Math.max(...times)].map((time) =>
    Math.floor(Math.log10(time)),
  );
  const ticks = Array.from({ length: highest - lowest + 1 }, (_, k) => Number(`1e${lowest + k}`));
  const tickFormat = (time: number): string => (time < 1000 ? `${time} ms` : `${time / 1000} s`);
  return {
    type: "log",
    label: null,
    domain: [Math.min(...ticks), Math.max(...ticks)],
    ticks,
    tickFormat,
    grid: true,
  };
}

/** As in the paper: time against dimension, with a panel for each number of scenarios. */
export function timePanels(
  title: string,
  cells: readonly CellResult[],
  colours: ReadonlyMap<string, string>,
): Content {
  const points = cells
    .flatMap(({ dimension, scenarios, standings }) =>
      standings.flatMap(({ contender, timedOut, milliseconds }) =>
        milliseconds ? [{ dimension, scenarios, contender, timedOut, milliseconds }] : [],
      ),
    )
    .sort((a, b) => a.dimension - b.dimension);
  if (points.length === 0) return undefined;
  const ticks = [...new Set(points.map(({ dimension }) => dimension))];
  const place = { x: "dimension", y: "milliseconds", fx: "scenarios", stroke: "contender" };
  const chart = Plot.plot({
    document: createDocument(),
    ariaLabel: `Time against the number of assets: ${title}`,
    style: { fontSize: "12px" },
    width: 960,
    height: 320,
    marginLeft: 60,
    marginBottom: 40,
    x: {
      type: "log",
      label: "Assets",
      labelAnchor: "center",
      labelArrow: "none",
      inset: 12,
      tickFormat: "d",
      ticks,
    },
    y: timeAxis(points.map(({ milliseconds }) => milliseconds)),
    fx: { label: null, tickFormat: (count: number) => `N = ${count.toLocaleString("en-GB")}` },
    color: { domain: [...colours.keys()], range: [...colours.values()] },
    marks: [
      Plot.frame({ stroke: "#c3c9d1" }),
      Plot.line(points, { ...place, z: "contender" }),
      Plot.dot(
        points.filter(({ timedOut }) => timedOut === 0),
        { ...place, fill: "contender", r: 2.5 },
      ),
      Plot.dot(
        points.filter(({ timedOut }) => timedOut > 0),
        { ...place, symbol: "triangle", fill: "white", r: 4 },
      ),
    ],
  });
  const shown = [...colours].filter(([name]) => points.some(({ contender }) => contender === name));
  const legend = shown.map(([name, colour]) => html`<li><i style="background:${colour}"></i>${name}</li>`);
  return [html`<ul class="legend">${legend}</ul>`, chart];
}
