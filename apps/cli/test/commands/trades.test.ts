import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runCommand, temporaryFile, temporaryFolder } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

const PRICES =
  "Date,A,B,C\n2024-01-02,98,41,5\n2024-01-03,103,39,6\n2024-01-04,99,42,7\n2024-01-05,100,40,\n";
const trades = (...args) =>
  runCommand(["trades", temporaryFile("prices.csv", PRICES), "--measure", "volatility", ...args]);
const halves = ["--weights", "A=50%,B=50%"];

describe("riskbudget trades", () => {
  it("gives parallel arrays, and the risk before and after", () => {
    const rules = ["--cash", "1010", "--lot", "B=5", "--cost", "10bp", "--cost", "A=0"];
    const { code, stdout } = trades(...halves, "--positions", "A=10", ...rules, "--format", "json");
    expect(code).toBe(0);
    const list = JSON.parse(stdout);
    expect(list).toMatchObject({
      assets: ["A", "B"],
      prices: [100, 40],
      positions: [10, 0],
      trades: [0, 25],
      cash: 9,
      optimal: true,
      risk: { before: { shares: [expect.closeTo(1, 12), 0] } },
    });
    expect(list.risk.after.shares[0] + list.risk.after.shares[1]).toBeCloseTo(1, 12);
  });

  it("takes a broker's export, and lists sales first in CSV and in a report", () => {
    const account =
      "Account 1\nSymbol,Price,Quantity,Value\nB,40,30,1200\nB,40,20,800\nCash,,,75\nTotal,,,2075\n";
    const report = join(temporaryFolder(), "orders.html");
    const positions = ["--positions", temporaryFile("account.csv", account)];
    const { stdout, stderr } = trades(...halves, ...positions, "--format", "csv", "--report", report);
    expect(stdout.trim().split(/\r?\n/)).toEqual([
      "asset,side,quantity,price,value,cost",
      "B,sell,25,40,1000,0",
      "A,buy,10,100,1000,0",
    ]);
    expect(stderr).toMatch(/cash among the positions, 75, is not counted.*--cash/);
    expect(readFileSync(report, "utf8")).toMatch(/No orders within the rules come nearer.*Sell.*Buy.*<svg/s);
  });

  it("warns of an export in several currencies, and does not add up its cash", () => {
    const account =
      "Symbol,Quantity,Value,Currency\nA,10,1000,JPY\nB,20,800,USD\nCash,,500,JPY\nCash,,75,USD\n";
    const { stderr } = trades(...halves, "--positions", temporaryFile("mixed.csv", account));
    expect(stderr).toMatch(/positions in JPY and USD.*--base-currency/);
    expect(stderr).toMatch(/cash among the positions is not counted/);
  });

  it("prints a table, and names a price that is older than the rest", () => {
    const { stdout, stderr } = trades("--weights", "A=0.3,C=0.7", "--cash", "1000", "--no-sell");
    expect(stdout).toMatch(/^buy +C +100 +7\.00 +700\.00$/m);
    expect(stdout).toContain("proven the least");
    expect(stderr).toContain('"C" (2024-01-04)');
  });

  it("refuses returns by name", () => {
    expect(trades(...halves, "--cash", "1", "--input", "returns")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--input returns"),
    });
  });
});
