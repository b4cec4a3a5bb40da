import { Random } from "@riskbudget/numerics";
import { classicalPortfolio, parseStrategy, Scenarios } from "@riskbudget/portfolios";
import { simplex } from "@riskbudget/solver-simplex";
import { largestDifference, thrownBy } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

const diagonal = (variances) =>
  variances.map((variance, i) => variances.map((_, j) => (i === j ? variance : 0)));
const moments = { assets: ["A", "B", "C"], mean: [0.1, 0.1, -0.1], covariance: diagonal([1, 2, 4]) };
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const inner = (left, right) => total(left.map((value, i) => value * right[i]));

describe("the classical portfolios of uncorrelated assets", () => {
  it.each([
    ["ew", {}, [1 / 3, 1 / 3, 1 / 3]],
    ["ew", { maxWeight: { A: 0.2 } }, [0.2, 0.4, 0.4]],
    ["ew", { maxWeight: { A: 0 } }, [0, 0.5, 0.5]],
    ["gmv", {}, [4 / 7, 2 / 7, 1 / 7]],
    ["gmv", { maxWeight: 0.4 }, [0.4, 0.4, 0.2]],
    ["gmv", { groups: { G: ["A", "B"] }, constraints: ["G = 60%"] }, [0.4, 0.2, 0.4]],
    ["gmv", { minReturn: 0.1 }, [2 / 3, 1 / 3, 0]],
    ["msr", {}, [2 / 3, 1 / 3, 0]],
    ["msr", { maxWeight: 0.6 }, [0.6, 0.4, 0]],
    // wᵢ = (μᵢ − ν) / (2λσᵢ²), with the ν that makes them add up to 1.
    ["mmv", {}, [0.6, 0.3, 0.1]],
    ["mmv", { riskAversion: 0.01 }, [2 / 3, 1 / 3, 0]],
  ])("match the closed form of %s under %j", (strategy, options, expected) => {
    const { weights } = classicalPortfolio({ strategy, moments, ...options });
    expect(largestDifference(weights, expected)).toBeLessThan(1e-12);
  });

  it("report their return, their volatility and what binds", () => {
    const solution = classicalPortfolio({ strategy: "gmv", moments, maxWeight: { A: 0.4 } });
    expect(solution.expectedReturn).toBeCloseTo(0.06, 12);
    expect(solution.volatility).toBeCloseTo(0.8, 12);
    expect(solution.binding).toEqual(["A <= 0.4"]);
  });

  it("weigh scenarios by their probabilities", () => {
    const rows = [
      [0.02, 0.01],
      [-0.01, 0.02],
      [0.01, -0.02],
    ];
    const weighted = Scenarios.fromReturns(rows, { probabilities: [2, 1, 1] });
    const repeated = Scenarios.fromReturns([rows[0], ...rows]);
    const [first, second] = [weighted, repeated].map((scenarios) =>
      classicalPortfolio({ strategy: "msr", scenarios }),
    );
    expect(largestDifference(first.weights, second.weights)).toBeLessThan(1e-13);
  });
});

describe("maximum Sharpe with no positive mean", () => {
  const losing = { ...moments, mean: [-0.1, -0.2, -0.15] };

  it("holds the asset with the least negative ratio, and says so", () => {
    const { weights, warnings } = classicalPortfolio({ strategy: "msr", moments: losing });
    expect(weights).toEqual([0, 0, 1]);
    expect(warnings).toEqual([expect.stringContaining('holds only "C"')]);
  });

  it("passes over an asset that is left out", () => {
    expect(classicalPortfolio({ strategy: "msr", moments: losing, maxWeight: { C: 0 } }).weights).toEqual([
      1, 0, 0,
    ]);
  });

  it("holds the highest expected return that constraints allow, and says so", () => {
    const { weights, warnings } = classicalPortfolio({ strategy: "msr", moments: losing, maxWeight: 0.6 });
    expect(largestDifference(weights, [0.6, 0, 0.4])).toBeLessThan(1e-12);
    expect(warnings).toEqual([expect.stringContaining("highest expected return")]);
  });
});

/** Factor returns of mixed scales. Most seeds spoil the covariance: too few rows, a twin, a perfect hedge or cash. */
function awkwardProblem(seed) {
  const random = new Random(seed);
  const size = 3 + random.integer(14);
  const count = seed % 2 ? 2 + random.integer(size) : 60;
  const loadings = Array.from({ length: size }, () => random.normal());
  const scales = loadings.map(() => Math.exp(-2 - 5 * random.uniform()));
  const rows = Array.from({ length: count }, () => {
    const factor = random.normal();
    const row = scales.map((scale, i) => scale * (0.1 + loadings[i] * factor + 0.5 * random.normal()));
    row[0] = [row[0], row[1], -row[1], 1e-4, 0][seed % 5];
    return row;
  });
  const assets = scales.map((_, i) => `A${i}`);
  const kind = seed % 3;
  const bounds = kind === 0 ? [0, 1] : [(kind - 1) * (0.2 / size), (1 + random.integer(3)) / size];
  const ranges = Array.from({ length: kind === 2 ? 3 : 0 }, (_, k) => {
    const coefficients = assets.map((_, i) =>
      i === k ? 1 : i === size - 1 - (k % 2) ? 2 : random.integer(2),
    );
    const value = total(coefficients) / size;
    return { coefficients, min: k === 0 ? value : value - 0.1, max: value };
  });
  const constraints = ranges.map(({ coefficients, min, max }) => ({
    terms: Object.fromEntries(assets.map((asset, i) => [asset, coefficients[i]])),
    min,
    max,
  }));
  const mandate = kind === 0 ? {} : { minWeight: bounds[0], maxWeight: bounds[1], constraints };
  return { rows, assets, bounds, ranges, mandate };
}

/** The least slope·u over the allowed weights u. At a minimum of a pseudo-convex function it is slope·w. */
function leastAlong(slope, { bounds: [lower, upper], ranges }) {
  const unit = Math.max(...slope.map(Math.abs)) || 1;
  const model = simplex().createModel({
    sense: "minimise",
    variables: slope.map((cost) => ({ cost: cost / unit, lower, upper: upper + 1e-15 })),
  });
  const variables = slope.map((_, i) => i);
  const rows = [{ coefficients: slope.map(() => 1), min: 1, max: 1 }, ...ranges];
  model.addRows(
    rows.map(({ coefficients, min, max }) => ({ variables, coefficients, lower: min, upper: max })),
  );
  return inner(slope, model.solve().values);
}

describe("on singular covariances and under constraints", () => {
  it.each(["ew", "gmv", "mmv", "msr"])("%s is feasible and meets its optimality conditions", (strategy) => {
    for (let seed = 0; seed < 300; seed++) {
      const problem = awkwardProblem(seed);
      const { rows, assets, bounds, ranges, mandate } = problem;
      const scenarios = Scenarios.fromReturns(rows, { assets });
      const { weights } = classicalPortfolio({ strategy, scenarios, mandate });
      const broken = [
        Math.abs(total(weights) - 1),
        ...weights.flatMap((weight) => [bounds[0] - weight, weight - bounds[1]]),
        ...ranges.flatMap(({ coefficients: a, min, max }) => [
          min - inner(a, weights),
          inner(a, weights) - max,
        ]),
      ];
      expect(Math.max(...broken), `seed ${seed}`).toBeLessThan(1e-10);

      const mean = assets.map((_, i) => total(rows.map((row) => row[i])) / rows.length);
      const gain = inner(mean, weights);
      if (strategy === "msr" && gain <= 0) {
        expect(
          leastAlong(
            mean.map((value) => -value),
            problem,
          ),
        ).toBeGreaterThan(-1e-12);
        continue;
      }
      const marginal = mean.map(
        (centre, i) =>
          total(rows.map((row) => (row[i] - centre) * (inner(row, weights) - gain))) / rows.length,
      );
      const pull = { gmv: 0, mmv: 1, msr: inner(marginal, weights) / gain }[strategy];
      const slope = strategy === "ew" ? weights : marginal.map((value, i) => value - pull * mean[i]);
      const scale = strategy === "ew" ? 1 : Math.max(...scenarios.spreads) ** 2;
      expect((inner(slope, weights) - leastAlong(slope, problem)) / scale, `seed ${seed}`).toBeLessThan(
        1e-10,
      );
    }
  });

  it("minimum variance finds a perfect hedge, and warns of it", () => {
    const covariance = [
      [1, -2, 0],
      [-2, 4, 0],
      [0, 0, 1],
    ];
    const { weights, warnings } = classicalPortfolio({ strategy: "gmv", moments: { covariance } });
    expect(largestDifference(weights, [2 / 3, 1 / 3, 0])).toBeLessThan(1e-12);
    expect(warnings).toEqual([expect.stringContaining("no variance")]);
  });
});

describe("what a classical portfolio cannot honour", () => {
  it.each(["ew", "gmv", "mmv", "msr"])("is a named conflict for %s, if no weights meet it", (strategy) => {
    const solution = classicalPortfolio({
      strategy,
      moments,
      constraints: ["A + B <= 0.5", "C <= 0.2", "A >= 0.1"],
    });
    expect(solution).toMatchObject({ status: "infeasible", conflict: ["A + B <= 0.5", "C <= 0.2"] });
  });

  it.each([
    [{ budgets: { A: 1, B: 1, C: 2 } }, /takes no budgets/],
    [{ turnover: { holdings: { A: 1 }, max: 0.1 } }, /turnover limit/],
    [{ riskAversion: 2 }, /no risk aversion/],
    [{ strategy: "mmv", riskAversion: 0 }, /above 0/],
    [{ strategy: "msr", moments: { covariance: moments.covariance } }, /expected returns/],
    [{ strategy: "gvm" }, /Unknown strategy/],
    [{ maxWeight: { D: 0.1 } }, /"D"/],
  ])("is refused: %j", (options, message) => {
    expect(thrownBy(() => classicalPortfolio({ strategy: "gmv", moments, ...options })).message).toMatch(
      message,
    );
  });
});

describe("a strategy's name", () => {
  const simulated = (model, measure, horizon = 5) => ({
    kind: "risk-budget",
    measure,
    simulation: { model, horizon, scenarios: 1000 },
  });

  it.each([
    ["GMV", { kind: "classical", strategy: "gmv" }],
    ["mmv:2", { kind: "classical", strategy: "mmv", riskAversion: 2 }],
    ["sdrp", { kind: "risk-budget", measure: "volatility" }],
    ["grp80", simulated("gaussian", "es:0.8")],
    ["rpa95", simulated("dcc-garch", "es:0.95")],
    ["rpb975", simulated("dcc-gjr", "es:0.975")],
    ["student-t/evar:0.9", simulated("student-t", "evar:0.9")],
    ["historical/es", simulated("historical", "es:0.95", 1)],
  ])("is read in %s", (name, definition) => {
    expect(parseStrategy(name)).toEqual(definition);
  });

  it.each(["rpa", "rpa5", "rpa100", "rpa0.95", "mmv:0", "mmv:", "sdpr", "constructor", "gaussian/var", ""])(
    "is refused in %j",
    (name) => {
      expect(thrownBy(() => parseStrategy(name)).name).toBe("InputError");
    },
  );
});

describe("msr with a bound on each of many assets", () => {
  const size = 40;
  const assets = Array.from({ length: size }, (_, i) => `A${i}`);
  const scenariosOf = (count, first) => {
    const random = new Random(count);
    const rows = Array.from({ length: count }, () => {
      const market = random.normal();
      return assets.map((_, i) =>
        i === 0 && first !== undefined ? first : 0.001 + 0.01 * (market + random.normal()),
      );
    });
    return Scenarios.fromReturns(rows, { assets });
  };

  // The same limits, written as constraints, go to the programme with a row for each.
  it.each([
    ["a cap", scenariosOf(300), 0, 0.06, []],
    ["a floor and a cap", scenariosOf(300), 0.01, 0.05, []],
    ["other constraints", scenariosOf(300), 0, 0.1, ["A1 + A2 >= 0.15", "A3 = 0.03"]],
    ["fewer rows than assets", scenariosOf(30), 0, 0.1, []],
    ["capped cash", scenariosOf(300, 1e-4), 0, 0.5, []],
    ["a riskless optimum", scenariosOf(300, 1e-4), 0, { all: 0.5, except: { A0: 1 } }, []],
  ])("agrees with the homogeneous programme under %s", (_, scenarios, minWeight, maxWeight, constraints) => {
    const capOf = (asset) => maxWeight.except?.[asset] ?? maxWeight.all ?? maxWeight;
    const rows = assets.flatMap((asset) => {
      const others = assets.filter((other) => other !== asset).join(" + ");
      return [
        `${others} >= ${1 - capOf(asset)}`,
        ...(minWeight > 0 ? [`${others} <= ${1 - minWeight}`] : []),
      ];
    });
    const bounded = classicalPortfolio({ strategy: "msr", scenarios, minWeight, maxWeight, constraints });
    const written = classicalPortfolio({
      strategy: "msr",
      scenarios,
      constraints: [...rows, ...constraints],
    });
    expect(largestDifference(bounded.weights, written.weights)).toBeLessThan(1e-10);
  });
});
