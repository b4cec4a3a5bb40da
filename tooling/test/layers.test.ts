import { repositoryRoot } from "@riskbudget/testing";
import { expect, test } from "vitest";
import { layerFaults } from "../layers.ts";
import { repositoryWith } from "./support.ts";

test("every import points down the layers", () => {
  expect(layerFaults(repositoryRoot)).toEqual([]);
});

test.each([
  ["packages/measures", {}, 'import "@riskbudget/cutting-plane";', "not in a lower layer"],
  ["packages/core", {}, 'await import("@riskbudget/portfolios");', "not in a lower layer"],
  ["packages/measures", {}, 'export * from "@riskbudget/core";', "does not declare"],
  ["packages/measures", {}, 'import type { A } from "../../sgd/src/index.ts";', "outside its package"],
  ["packages/io", {}, 'import "node:fs";', "needs Node"],
  ["packages/io", {}, 'import "./node/index.ts";', "needs Node"],
  ["packages/core", { "@riskbudget/io": "*" }, "", "not in a lower layer"],
  ["apps/cli", { "@riskbudget/solver-glpk": "*" }, "", "unasked"],
  ["apps/cli", { "@riskbudget/backtest-queue": "*" }, "", "unasked"],
  ["packages/stray", {}, "", "has no layer"],
])("the check catches %s with %j and `%s`", (folder, dependencies, source, fault) => {
  const root = repositoryWith(folder, { "index.ts": source }, { dependencies });
  expect(layerFaults(root)).toEqual([expect.stringContaining(fault)]);
});
