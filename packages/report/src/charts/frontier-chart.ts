import * as Plot from "@observablehq/plot";
import { printable } from "@riskbudget/core";
import { shortened, type Unit } from "../format.ts";
import { ALARM, GREYS, MAIN } from "./colours.ts";
import { type ChartOptions, draw } from "./draw.ts";

interface Placed {
  readonly risk: number;
  readonly expectedReturn: number;
}

interface Named extends Placed {
  readonly name: string;
}

export const FRONTIER_COLOURS: Readonly<Record<"curve" | "assets" | "budgeted", string>> = {
  curve: MAIN,
  assets: GREYS[0],
  budgeted: ALARM,
};

/** More names than this would cover one another. */
const MOST_NAMED = 25;

/** Expected return against risk: the efficient portfolios as a line, and the assets and one more portfolio as marks. */
export function frontierChart(
  { curve, assets, budgeted }: { curve: readonly Placed[]; assets: readonly Named[]; budgeted?: Named },
  options: ChartOptions & { readonly unit: Unit },
): Element {
  const at = { x: "risk", y: "expectedReturn" };
  const title = ({ name }: Named): string => printable(name);
  const axis = {
    labelAnchor: "center",
    labelArrow: "none",
    grid: true,
    nice: true,
    inset: 8,
    tickFormat: options.unit.tick,
  } as const;
  const marked = budgeted ? [budgeted] : [];
  const label = {
    ...at,
    text: ({ name }: Named) => shortened(name, 16),
    textAnchor: "start",
    dx: 7,
  } as const;
  return draw(options, {
    height: 440,
    marginTop: 12,
    marginLeft: 84,
    marginRight: 70,
    marginBottom: 44,
    x: { ...axis, label: "Risk" },
    y: { ...axis, label: "Expected return" },
    marks: [
      Plot.dot(assets, { ...at, fill: FRONTIER_COLOURS.assets, r: 3, title }),
      Plot.text(assets.length > MOST_NAMED ? [] : assets, { ...label, dy: 8, fill: FRONTIER_COLOURS.assets }),
      Plot.line(curve, { ...at, stroke: FRONTIER_COLOURS.curve, strokeWidth: 2 }),
      Plot.dot(curve, { ...at, fill: FRONTIER_COLOURS.curve, r: 3 }),
      Plot.dot(marked, { ...at, fill: FRONTIER_COLOURS.budgeted, r: 6, symbol: "diamond", title }),
      Plot.text(marked, { ...label, dy: -8, fill: FRONTIER_COLOURS.budgeted }),
    ],
  });
}
