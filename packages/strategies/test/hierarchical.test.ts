import { Random, sum } from "@riskbudget/numerics";
import { allocate, Scenarios } from "@riskbudget/strategies";
import {
  hasOutsideData,
  largestDifference,
  outsideJson,
  outsideReturns,
  thrownBy,
} from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { history, pair } from "./support.ts";

const RULES = ["hrp", { name: "hrp", split: "tree" }, "herc", "inverse-risk"];
const LINKAGES = ["single", "ward", "average", "complete"];

const near = (found, expected, tolerance = 1e-12) =>
  expect(largestDifference(found, expected)).toBeLessThan(tolerance);
const scaled = (values) => values.map((value) => value / sum(values));
const on = (rows, strategy) => allocate(strategy, { scenarios: Scenarios.fromReturns(rows) });

function randomRows(count, width, seed = 1) {
  const random = new Random(seed);
  return Array.from({ length: count }, () => {
    const factors = [random.uniform() - 0.5, random.uniform() - 0.5];
    return Array.from(
      { length: width },
      (_, i) => 0.02 * factors[i % 2] + 0.01 * (1 + (i % 3)) * (random.uniform() - 0.5),
    );
  });
}

/** A and B have a correlation of ½, and C is apart. */
const moments = {
  assets: ["A", "B", "C"],
  covariance: [
    [1, 1, 0],
    [1, 4, 0],
    [0, 0, 2],
  ],
};

describe("by hand", () => {
  it("hrp weighs by variance", () => {
    // A and B are held 4 : 1, which has a variance of 0.64 + 0.32 + 0.16 = 1.12.
    const result = allocate({ objective: "hrp" }, { moments });
    near(result.weights, scaled([0.8 * 2, 0.2 * 2, 1.12]));
    expect(result.tree).toEqual({
      linkage: "single",
      assets: ["A", "B", "C"],
      merges: [
        { left: 0, right: 1, distance: 0.5, size: 2 },
        { left: 2, right: 3, distance: Math.SQRT1_2, size: 3 },
      ],
      order: ["C", "A", "B"],
    });
    expect(result).toMatchObject({ status: "optimal", rule: true });
    expect(result).not.toHaveProperty("gap");
  });

  it("herc adds up the risks of a branch's clusters", () => {
    near(allocate({ objective: "herc:3" }, { moments }).weights, scaled([0.8 * 2, 0.2 * 2, 5]));
    near(allocate({ objective: "herc:1" }, { moments }).weights, scaled([1, 1 / 4, 1 / 2]));
    expect(allocate({ objective: "herc" }, { moments }).tree.clusters).toEqual([["C"], ["A", "B"]]);
    expect(allocate({ objective: "herc:4" }, { moments }).diagnostics[0].code).toBe("fewer-clusters");
  });

  it("only volatility is squared, and only on request for inverse-risk", () => {
    const first = (objective, measure) => allocate({ objective, measure }, { scenarios: pair }).weights[0];
    expect(first("hrp", "volatility")).toBeCloseTo(0.9, 12);
    expect(first({ name: "hrp", variance: false }, "volatility")).toBeCloseTo(0.75, 12);
    expect(first("hrp", "mad")).toBeCloseTo(0.75, 12);
    expect(first("inverse-risk", "volatility")).toBeCloseTo(0.75, 12);
    expect(first({ name: "inverse-risk", variance: true }, "volatility")).toBeCloseTo(0.9, 12);
    expect(thrownBy(() => first({ name: "hrp", variance: true }, "mad")).option).toBe("variance");
  });

  it("takes a closed form other than volatility", () => {
    const { weights } = allocate({ objective: { name: "hrp", variance: false } }, { moments });
    near(allocate({ objective: "hrp", measure: "es:0.9" }, { moments }).weights, weights);
  });
});

it.each(LINKAGES)(
  "the split along a tree of %s linkage ignores the order of columns, ties included",
  (linkage) => {
    const rows = randomRows(40, 5).map((row) => [...row, row[0], row[0], 2 * row[1]]);
    const assets = [..."ABCDEFGH"];
    const tied = (i, j) => (1 + (i % 3)) * (1 + (j % 3)) * (i === j ? 1 : i % 2 === j % 2 ? 0.3 : 0.1);
    const sources = [
      (order) => ({
        scenarios: Scenarios.fromReturns(
          rows.map((row) => order.map((i) => row[i])),
          { assets: order.map((i) => assets[i]) },
        ),
      }),
      (order) => ({
        moments: {
          assets: order.map((i) => assets[i]),
          covariance: order.map((i) => order.map((j) => tied(i, j))),
        },
      }),
    ];
    for (const source of sources) {
      for (const objective of [
        { name: "hrp", split: "tree", linkage },
        { name: "herc", linkage },
      ]) {
        const { weights, tree } = allocate({ objective }, source([0, 1, 2, 3, 4, 5, 6, 7]));
        for (const order of [
          [7, 6, 5, 4, 3, 2, 1, 0],
          [3, 6, 0, 7, 2, 5, 1, 4],
        ]) {
          const other = allocate({ objective }, source(order));
          near(
            other.weights,
            order.map((i) => weights[i]),
          );
          expect(other.tree.order).toEqual(tree.order);
        }
      }
    }
  },
);

describe.each(RULES)("%j", (objective) => {
  const rows = randomRows(60, 7);

  it("meets any bounds that can be met", () => {
    const random = new Random(2);
    const scenarios = Scenarios.fromReturns(rows);
    for (let trial = 0; trial < 40; trial++) {
      const allowed = scaled(scenarios.assets.map(() => random.uniform() ** 2));
      const slack = () => (random.uniform() < 0.3 ? 0 : random.uniform());
      const [lower, upper] = [
        allowed.map((w) => w * (1 - slack())),
        allowed.map((w) => Math.min(1, w * (1 + slack()))),
      ];
      const named = (values) => new Map(scenarios.assets.map((asset, i) => [asset, values[i]]));
      const mandate = { minWeight: named(lower), maxWeight: named(upper) };
      const { weights } = allocate({ objective, mandate }, { scenarios });
      near(
        weights,
        weights.map((weight, i) => Math.max(lower[i], Math.min(upper[i], weight))),
      );
    }
    near(on(rows, { objective, mandate: { maxWeight: 1 / 7 } }).weights, Array(7).fill(1 / 7));
    expect(on(rows, { objective, mandate: { maxWeight: 0.1 } })).toMatchObject({
      status: "infeasible",
      conflict: ["maximum weight 0.1"],
    });
  });

  it("scales a group down to its limit", () => {
    const [a, b] = allocate({ objective }, { moments }).weights;
    const mandate = { groups: { Pair: ["A", "B"] }, constraints: ["Pair <= 0.2"] };
    const { weights, binding } = allocate({ objective, mandate }, { moments });
    near(weights, [(0.2 * a) / (a + b), (0.2 * b) / (a + b), 0.8]);
    expect(binding).toEqual(["Pair <= 0.2"]);
  });

  it("refuses budgets and a turnover limit by name", () => {
    const refused = (mandate) => thrownBy(() => allocate({ objective, mandate }, { scenarios: pair })).path;
    expect(refused({ budgets: { TLT: 1, SPY: 2 } })).toEqual(["mandate", "budgets"]);
    expect(refused({ turnover: { max: 0.1, holdings: { TLT: 1 } } })).toEqual(["mandate", "turnover"]);
  });

  it.each([0, 1e-4, -1e-4])("names cash that returns %d, and can leave it out", (rate) => {
    const withCash = rows.map((row) => [...row, rate]);
    const { status, diagnostics } = on(withCash, { objective });
    expect(status).toBe("no-solution");
    expect(diagnostics.at(-1)).toMatchObject({ code: "constant-return", assets: ["asset 8"] });
    const { weights } = on(withCash, { objective, mandate: { maxWeight: { "asset 8": 0 } } });
    near(weights, [...on(rows, { objective }).weights, 0]);
  });

  it("names a negative risk, which removing the mean cures", () => {
    const gaining = rows.map(([first, ...others]) => [first + 0.1, ...others]);
    expect(on(gaining, { objective }).diagnostics.at(-1)).toMatchObject({
      code: "mean-outweighs-risk",
      assets: ["asset 1"],
    });
    near(on(gaining, { objective, demean: true }).weights, on(rows, { objective, demean: true }).weights);
  });

  it("takes one asset, more assets than rows, a drawdown and a model", () => {
    expect(on([[0.01], [-0.02]], { objective }).weights).toEqual([1]);
    expect(Math.min(...on(randomRows(12, 40), { objective, measure: "volatility" }).weights)).toBeGreaterThan(
      0,
    );
    expect(on(rows, { objective, measure: "cdar:0.9" }).status).toBe("optimal");
    const model = { name: "gaussian", scenarios: 500 };
    expect(allocate({ objective, model }, { scenarios: history }).simulation.scenarios).toBe(500);
  });
});

it("names a branch that is a perfect hedge", () => {
  const rows = randomRows(30, 1).map(([value]) => [value, -value, value, value]);
  const { diagnostics } = on(rows, { objective: "hrp", measure: "volatility" });
  expect(diagnostics.at(-1).code).toBe("riskless-hedge");
});

describe.skipIf(!hasOutsideData())("skfolio's results on 20 stocks", () => {
  it.each([
    ["hrp-variance-single", "hrp", "volatility"],
    ["hrp-variance-ward", { name: "hrp", linkage: "ward" }, "volatility"],
    ["hrp-cvar-single", "hrp", "es:0.95"],
    ["herc-cvar-ward-4", "herc:4", "es:0.95"],
    ["inverse-volatility", "inverse-risk", "volatility"],
  ])("%s", (name, objective, measure) => {
    const expected = outsideJson("reference/peer-portfolios.json").cases.find((one) => one.name === name);
    const { assets, rows } = outsideReturns("stocks-20.csv", 1260);
    const { weights, tree } = allocate(
      { objective, measure },
      { scenarios: Scenarios.fromReturns(rows, { assets }) },
    );
    near(weights, expected.weights_with_plain_leaf_order ?? expected.weights, 1e-10);
    const sorted = (clusters) => clusters?.map((names) => names.toSorted().join()).sort();
    expect(sorted(tree?.clusters)).toEqual(sorted(expected.clusters));
  });
});
