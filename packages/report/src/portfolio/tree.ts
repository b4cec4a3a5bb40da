import type { StrategyPortfolio } from "@riskbudget/strategies";
import type { ChartOptions } from "../charts/draw.ts";
import { MOST_LEAVES, treeChart } from "../charts/tree-chart.ts";
import { countOf } from "../format.ts";
import { figure, section, sentences } from "../frame/blocks.ts";
import type { Content } from "../frame/html.ts";

/** The dendrogram of a hierarchical rule. Other portfolios have none. */
export function treeSection(
  { assets, weights, tree }: Pick<StrategyPortfolio, "assets" | "weights" | "tree">,
  { document, width }: Pick<ChartOptions, "document" | "width">,
): Content {
  if (!tree || tree.merges.length === 0) return undefined;
  const byName = new Map(assets.map((asset, i) => [asset, weights[i]]));
  const caption = sentences(
    `Assets that move together join first. The distance between two is √((1 − correlation) / 2), and that between clusters is by ${tree.linkage === "ward" ? "Ward's" : tree.linkage} linkage.`,
    tree.clusters && `Colours mark the cut into ${countOf(tree.clusters.length, "cluster")}.`,
    tree.order.length > MOST_LEAVES && "There are too many assets to name.",
  );
  const chart = treeChart(tree, byName, { label: "Dendrogram of the assets", document, width });
  return section("Tree of clusters", figure(chart, { caption }));
}
