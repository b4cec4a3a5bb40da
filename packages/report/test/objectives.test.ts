import { backtest } from "@riskbudget/backtest";
import { covarianceVolatility, optimise } from "@riskbudget/portfolios";
import { backtestPage, frontierPage, solutionPage } from "@riskbudget/report";
import { createDocument } from "@riskbudget/report/node";
import { allocate, strategyFrontier } from "@riskbudget/strategies";
import { expect, it } from "vitest";
import { BROKEN, readPage } from "./read-page.ts";

const moments = {
  assets: ["A", "B"],
  covariance: [
    [0.01, 0.018],
    [0.018, 0.04],
  ],
  mean: [0.02, 0.06],
};

function read(write, result) {
  const markup = write(result, { document: createDocument() });
  expect(markup).not.toMatch(BROKEN);
  return { markup, ...readPage(markup) };
}

it("a portfolio of least risk shows its shorts, its shares and its own proof, and no budgets", () => {
  const strategy = { objective: "min-risk", mandate: { minWeight: -0.1, groups: { Both: ["A", "B"] } } };
  const { markup } = read(solutionPage, allocate(strategy, { moments }));
  for (const words of ["The risk is proven", "−10.00%", "Gross exposure", "120.00%", "Share of risk", "Both"])
    expect(markup).toContain(words);
  expect(markup.slice(markup.indexOf("<body"))).not.toMatch(/budget/i);
});

it("a bare result of optimise is titled by its objective", () => {
  const solution = optimise({
    oracle: covarianceVolatility(moments),
    objective: "min-risk",
    allowShort: true,
  });
  const { markup } = read(solutionPage, solution);
  for (const words of ["Minimum risk portfolio", "The risk is proven", "up to 21,430%"])
    expect(markup).toContain(words);
});

it("weights that cannot add up to 1 are shown as a direction", () => {
  const { markup } = read(solutionPage, allocate({ mandate: { short: ["A"] } }, { moments }));
  expect(markup).toContain("The direction");
  expect(markup).toContain("−66.67%");
});

it("a frontier's chart marks its points, the assets and the risk budgeting portfolio", () => {
  const { all, chart } = read(frontierPage, strategyFrontier({}, { moments }, { points: 5 }));
  const figure = chart("Efficient frontier");
  expect(all("circle", figure)).toHaveLength(5 + 2);
  expect(all("[aria-label=text] text", figure).map(({ textContent }) => textContent)).toEqual([
    "A",
    "B",
    "Risk budgeting",
  ]);
});

it("a backtest's weights hang below 0 where they are short, and a ruin is marked", async () => {
  const values = [
    [0.01, 0.02],
    [-0.01, 0.02],
    [0.01, -0.02],
    [-0.01, -0.02],
    [0, 0],
    [-0.3, 0.9],
    [0.1, 0.1],
  ];
  const history = { assets: ["A", "B"], kind: "returns", values };
  const options = { strategies: ["sdrp"], window: 4, rebalance: { every: 9 }, mandate: { short: ["B"] } };
  const { markup, chart } = read(backtestPage, await backtest({ history, ...options }));
  expect(chart("Weights of sdrp").textContent).toMatch(/−\d+%/);
  expect(markup).toContain("Ruined on");
});
