import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runCommand, temporaryFile, temporaryFolder } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

const MATRIX =
  ",Stocks,Bonds,Gold\nStocks,0.0256,0.0012,0.004\nBonds,0.0012,0.0025,0.001\nGold,0.004,0.001,0.0225\n";
const run = (command, ...args) => runCommand([command, temporaryFile("covariance.csv", MATRIX), ...args]);
const COVARIANCE = ["--input", "covariance"];

describe("--input covariance", () => {
  it("is asked for, and then gives the textbook's weights", () => {
    expect(run("solve")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("Give --input covariance"),
    });
    const { code, stdout, stderr } = run("solve", ...COVARIANCE);
    expect([code, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/Stocks +18\.78%.*\nBonds +61\.03%.*\nGold +20\.19%/);
  });

  it("gives the Gaussian ES of a portfolio, with a report", () => {
    const report = join(temporaryFolder(), "risk.html");
    const means = temporaryFile("means.csv", "asset,mean\nStocks,0.07\nBonds,0.03\nGold,0.04\n");
    const flags = ["--means", means, "--measure", "es", "--weights", "Stocks=1", "--report", report];
    const { risk, data } = JSON.parse(run("risk", ...COVARIANCE, ...flags, "--format", "json").stdout);
    expect(risk).toBeCloseTo(-0.07 + 0.16 * 2.0627128075, 10);
    expect(data.input).toBe("covariance");
    expect(readFileSync(report, "utf8")).toContain("Gaussian ES 95%");
  });

  it.each([
    ["backtest", [], /backtest needs rows/],
    ["solve", ["--window", "5"], /--window is for rows/],
    ["solve", ["--min-return", "0.05"], /Give --means/],
  ])("is refused by %s %j", (command, flags, message) => {
    expect(run(command, ...COVARIANCE, ...flags)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });
});
