import { type Fact, joinWords, printable } from "@riskbudget/core";
import type { StrategyPortfolio } from "@riskbudget/strategies";
import { listed } from "../../output/table.ts";

/** How a hierarchical rule clustered the assets. */
export function treeFacts({ tree }: StrategyPortfolio): Fact[] {
  if (!tree) return [];
  const clusters = tree.clusters?.map((names) => joinWords(names.map(printable), 10));
  return [["Linkage", tree.linkage], ...(clusters ? listed("Clusters", clusters) : [])];
}
