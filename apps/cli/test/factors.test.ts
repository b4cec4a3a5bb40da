import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  examplePrices,
  hasOutsideData,
  largestDifference,
  outsideJson,
  outsidePath,
  runCommand,
  temporaryFile,
  temporaryFolder,
} from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

const FACTORS = ["--factors", examplePrices, "--factor-names", "Stocks,Bonds"];
const json = (...args) => JSON.parse(runCommand([...args, "--format", "json"]).stdout);

describe("factors in the command", () => {
  it("meets budgets, and saves loadings that risk reads back", () => {
    const report = join(temporaryFolder(), "solution.html");
    const solution = json(
      "solve",
      examplePrices,
      ...FACTORS,
      "--factor-budget",
      "Stocks=3,Bonds=1",
      "--report",
      report,
    );
    expect(
      largestDifference(
        solution.factors.map(({ share }) => share),
        [0.75, 0.25],
      ),
    ).toBeLessThan(1e-4);
    expect(readFileSync(report, "utf8")).toContain("Share of risk by factor");
    const saved = temporaryFile("solution.json", JSON.stringify(solution));
    const { stdout } = runCommand(["risk", examplePrices, "--weights", "Stocks=1", "--loadings", saved]);
    expect(stdout).toMatch(/Factor +Exposure.*\nStocks +1\.000 .*\nBonds +0\.000 .*\nResidual/);
  });

  it("gives the same backtest on threads", () => {
    const walk = [
      "--strategy",
      "sdrp,ew",
      "--factor-budget",
      "equal",
      "--window",
      "250",
      "--rebalance",
      "200",
    ];
    const [alone, pooled] = ["1", "2"].map((workers) =>
      json("backtest", examplePrices, ...FACTORS, ...walk, "--workers", workers),
    );
    expect(pooled).toEqual(alone);
    expect(alone.strategies.sdrp.factors[0].share).toBeCloseTo(0.5, 4);
  });

  it("asks for the factors that budgets need", () => {
    expect(runCommand(["solve", examplePrices, "--factor-budget", "equal"])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/--factor-budget needs.*--factors.*--loadings/),
    });
  });

  it.skipIf(!hasOutsideData()).each([0, 1, 2, 3])(
    "matches a conic solver's factor budgets, case %i",
    (index) => {
      const { cases, loadings } = outsideJson("reference/factor-budgets.json");
      const expected = cases[index];
      const flags = expected.arguments
        .split(" ")
        .map((word) => (word.startsWith("data/") ? outsidePath(word) : word));
      const solution = json(
        "solve",
        outsidePath("data/multi-asset-weekly.csv"),
        "--input",
        "returns",
        ...flags,
      );
      expect(solution).toMatchObject({ status: "optimal", warnings: [] });
      expect(Math.abs(solution.objective / expected.objective - 1)).toBeLessThan(1e-7);
      expect(largestDifference(solution.weights, expected.weights)).toBeLessThan(2e-3);
      expect(largestDifference(solution.loadings.values.flat(), loadings.flat())).toBeLessThan(1e-9);
    },
  );
});
