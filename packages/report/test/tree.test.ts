import { solutionPage } from "@riskbudget/report";
import { createDocument } from "@riskbudget/report/node";
import { allocate, Scenarios } from "@riskbudget/strategies";
import { expect, it } from "vitest";
import { BROKEN, HOSTILE_NAMES, madeUpReturns, readPage } from "./read-page.ts";

function pageOf(objective, width, assets = undefined) {
  const scenarios = Scenarios.fromReturns(madeUpReturns(100, width), { assets });
  const solution = allocate({ objective }, { scenarios });
  const markup = solutionPage(solution, { scenarios, document: createDocument() });
  expect(markup).not.toMatch(BROKEN);
  const page = readPage(markup);
  return { ...page, solution, tree: page.chart("Dendrogram of the assets") };
}

it("draws a fork for each merge, names the leaves in order, and claims no proof", () => {
  const { all, solution, text, tree } = pageOf("herc:2", 5, [...HOSTILE_NAMES.slice(0, 1), ..."BCDE"]);
  const paths = all("[aria-label=branches]", tree).map((path) => path.getAttribute("d"));
  expect(paths.join("").match(/M/g)).toHaveLength(4);
  const initials = all("[aria-label=text] text", tree).map(({ textContent }) => textContent[0]);
  expect(initials).toEqual(solution.tree.order.map(([initial]) => initial));
  expect(all("script")).toEqual([]);
  expect(text).toContain("Set by a rule, with no proof.");
  expect(text).not.toMatch(/optimal|proven/i);
});

it("draws a large tree without names, and none where there is no merge", () => {
  expect(pageOf("hrp", 70).text).toContain("too many assets to name");
  expect(pageOf("hrp", 1).tree).toBeUndefined();
  expect(pageOf("inverse-risk", 3).tree).toBeUndefined();
});
