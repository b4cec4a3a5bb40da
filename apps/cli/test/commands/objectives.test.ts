import { readFileSync } from "node:fs";
import { join } from "node:path";
import { largestDifference, runCommand, temporaryFile, temporaryFolder } from "@riskbudget/testing";
import { expect, test } from "vitest";

/** Volatilities of 10% and 20%, with a correlation of 0.9. */
const matrix = () => [
  temporaryFile("matrix.csv", ",A,B\nA,0.01,0.018\nB,0.018,0.04\n"),
  "--input",
  "covariance",
];

test("a long–short solution is saved as a strategy, and read back as weights", () => {
  const [strategy, solution] = ["mine.yaml", "solution.json"].map((name) => join(temporaryFolder(), name));
  const flags = ["--objective", "min-risk", "--min-weight", "-10%", "--max-gross", "160%"];
  expect(
    runCommand(["solve", ...matrix(), ...flags, "--save-strategy", strategy, "--output", solution]).code,
  ).toBe(0);
  const { weights, risk } = JSON.parse(readFileSync(solution, "utf8"));
  expect(largestDifference(weights, [1.1, -0.1])).toBeLessThan(1e-6);

  const { stdout } = runCommand(["solve", ...matrix(), "--strategy", strategy]);
  expect(stdout).toMatch(/Asset +Weight +Share of risk\n.*B +-10\.00%.*120\.00% gross, 100\.00% net/s);
  const report = runCommand(["risk", ...matrix(), "--weights", solution, "--format", "json"]);
  expect(JSON.parse(report.stdout).risk).toBeCloseTo(risk, 12);
});

test("frontier gives a row for each point", () => {
  const { stdout } = runCommand([
    "frontier",
    ...matrix(),
    "--means",
    "A=0.02,B=0.06",
    "--points",
    "3",
    "--format",
    "csv",
  ]);
  const [header, ...rows] = stdout
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  expect(header).toEqual(["point", "expectedReturn", "risk", "gap", "A", "B"]);
  expect(
    largestDifference(
      rows.map((row) => Number(row[2])),
      [0.1, Math.sqrt(0.0215), 0.2],
    ),
  ).toBeLessThan(1e-6);
});
