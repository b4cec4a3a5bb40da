import * as Plot from "@observablehq/plot";
import type { ClusterTree } from "@riskbudget/portfolios";
import { percent, shortened } from "../format.ts";
import { MAIN, PALETTE } from "./colours.ts";
import { type ChartOptions, draw, textWidth } from "./draw.ts";
import { pathOf } from "./timeline.ts";

/** More leaves than this have no room for their names. */
export const MOST_LEAVES = 60;

interface Node {
  /** Its place among the leaves, which lies between those of its branches. */
  readonly place: number;
  readonly distance: number;
  /** Absent above the cut, and where there is none. */
  readonly cluster?: number;
}

/** Each merge, with its two branches. */
function forksOf({ assets, merges, order, clusters = [] }: ClusterTree): [Node, Node, Node][] {
  const places = new Map(order.map((name, place) => [name, place]));
  const homes = new Map(clusters.flatMap((names, k) => names.map((name) => [name, k])));
  const nodes = assets.map(
    (name): Node => ({ place: places.get(name) ?? 0, distance: 0, cluster: homes.get(name) }),
  );
  return merges.map(({ left, right, distance }) => {
    const [first, second] = [nodes[left], nodes[right]];
    const cluster = first.cluster === second.cluster ? first.cluster : undefined;
    nodes.push({ place: (first.place + second.place) / 2, distance, cluster });
    return [nodes[nodes.length - 1], first, second];
  });
}

/** A dendrogram with its leaves on the left, each with its weight. The clusters of a cut have a colour each. */
export function treeChart(
  tree: ClusterTree,
  weights: ReadonlyMap<string, number>,
  options: ChartOptions,
): Element {
  const { order, merges, clusters } = tree;
  const labels =
    order.length > MOST_LEAVES
      ? []
      : order.map((name) => `${shortened(name, 28)} · ${percent(weights.get(name) ?? 0)}`);
  const forks = forksOf(tree);
  const colourOf = (cluster: number | undefined): string =>
    cluster !== undefined ? PALETTE[cluster % PALETTE.length] : clusters ? "currentColor" : MAIN;
  const lines = Array.from(new Set(forks.map(([fork]) => colourOf(fork.cluster))), (stroke) =>
    Plot.ruleX([0], {
      render(_index, { x, y }, _values, _dimensions, { document }) {
        const steps = forks
          .filter(([fork]) => colourOf(fork.cluster) === stroke)
          .map(
            ([fork, a, b]) =>
              `M${x?.(a.distance)},${y?.(a.place)}H${x?.(fork.distance)}V${y?.(b.place)}H${x?.(b.distance)}`,
          );
        const width = labels.length > 0 ? "1.5" : "0.7";
        return pathOf(document, steps.join(""), {
          stroke,
          fill: "none",
          "stroke-width": width,
          "aria-label": "branches",
        });
      },
    }),
  );
  return draw(options, {
    height: 46 + (labels.length > 0 ? 18 * labels.length : 560),
    marginTop: 4,
    marginBottom: 42,
    marginLeft: 14 + Math.max(0, ...labels.map(textWidth)),
    x: {
      domain: [0, merges.at(-1)?.distance || 1],
      nice: true,
      grid: true,
      label: "Distance",
      labelAnchor: "center",
      labelArrow: "none",
    },
    y: { type: "linear", domain: [order.length - 0.5, -0.5], axis: null },
    marks: [
      ...lines,
      Plot.text(labels, { y: (_, place) => place, frameAnchor: "left", textAnchor: "end", dx: -6 }),
    ],
  });
}
