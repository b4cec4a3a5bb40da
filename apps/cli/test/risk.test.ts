import { join } from "node:path";
import { measureNames } from "@riskbudget/measures";
import { examplePrices, runCommand, temporaryFile, temporaryFolder } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

const LOSSES = "Date,A,B,C\n2024-01-01,3,1,4\n2024-01-02,1,5,2\n2024-01-03,2,0,-1\n2024-01-04,-4,-2,1\n";

const risk = (...args) =>
  runCommand([
    "risk",
    temporaryFile("losses.csv", LOSSES),
    "--input",
    "losses",
    "--measure",
    "es:0.5",
    ...args,
  ]);
const longShort = ["--weights", "A=1,B=50%,C=-0.5"];

describe("riskbudget risk", () => {
  it("prints the split by asset, group and date", () => {
    const { code, stdout } = risk(...longShort, "--group", "Long=A,B");
    expect(code).toBe(0);
    expect(stdout).toMatch(/^C +-50\.00% +0\.500 +-0\.250 +-10\.00%$/m);
    expect(stdout).toMatch(/^Long +150\.00% +2\.750 +110\.00%$/m);
    expect(stdout).toMatch(/^2024-01-02 +2\.500 +1\.250 +50\.00%$/m);
    expect(stdout).not.toContain("kink");
  });

  it("takes groups from a mandate, and writes them in CSV", () => {
    const mandate = temporaryFile("mandate.json", JSON.stringify({ groups: { Long: ["A", "B"] } }));
    const lines = risk(...longShort, "--mandate", mandate, "--format", "csv").stdout.split(/\r?\n/);
    expect(lines[0]).toBe("asset,weight,marginalRisk,contribution,share,shareLow,shareHigh,kind");
    expect(lines[4]).toMatch(/^Long,1\.5,,2\.75,1\.1,1\.09\d+,1\.10\d+,group$/);
  });

  const EXPORT = "Our account\nName,Symbol,Market Value\nAlfa,A,600\nZeta,Z,300\nCash,,100\n";

  it("reads a broker's export, and says how", () => {
    const file = temporaryFile("account.csv", EXPORT);
    expect(risk("--weights", file)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/"Z".*--unpriced drop/),
    });
    const { stdout, stderr } = risk("--weights", file, "--unpriced", "drop", "--format", "json");
    expect(JSON.parse(stdout)).toMatchObject({
      weights: [0.6, 0, 0],
      holdingsFiles: [{ tickerColumn: "Symbol", amountColumn: "Market Value", totalValue: 1000 }],
    });
    expect(stderr).toContain('"Z" (30% of the whole)');
  });

  it("shares that reader with solve --holdings", () => {
    const fund = "Name,Ticker,Weight (%)\nAlfa,Stocks,60.01\nBeta,Bonds,40.01\n";
    const limit = ["--holdings", temporaryFile("fund.csv", fund), "--max-turnover", "20%"];
    const { code, stdout, stderr } = runCommand([
      "solve",
      examplePrices,
      "--measure",
      "volatility",
      ...limit,
    ]);
    expect(code).toBe(0);
    expect(stdout).toContain('"Weight (%)" by "Ticker", in percent');
    expect(stderr).toContain("rescaled to 1");
  });

  it("removes the mean on request", () => {
    const report = JSON.parse(risk(...longShort, "--demean", "--format", "json").stdout);
    expect(report).toMatchObject({ measure: "demeaned(es:0.5)", risk: 2.25, observations: 4 });
  });

  it("leaves the shares out where the risk is not positive", () => {
    const { code, stdout, stderr } = risk("--weights", "A=-1", "--measure", "es:0");
    expect(code).toBe(0);
    expect(stdout).not.toMatch(/Share|NaN/);
    expect(stderr).toContain("no positive risk");
  });

  it.each(["solution.json", "solution.csv"])("explains the kink when given solve's own %s", (name) => {
    const file = join(temporaryFolder(), name);
    expect(runCommand(["solve", examplePrices, "--measure", "cdar", "--output", file]).code).toBe(0);
    const { stdout, stderr } = runCommand(["risk", examplePrices, "--measure", "cdar", "--weights", file]);
    expect(stderr).toBe("");
    expect(stdout).toContain("The risk has a kink");
    const ranges = Array.from(stdout.matchAll(/(-?[\d.]+)% to (-?[\d.]+)%/g), ([, low, high]) => [
      Number(low),
      Number(high),
    ]);
    expect(ranges.length).toBeGreaterThan(1);
    const budget = Number((100 / ranges.length).toFixed(2));
    expect(ranges.filter(([low, high]) => low > budget || high < budget)).toEqual([]);
  });

  it.each([
    [[], /--weights/],
    [["--weights", "a=1"], /Did you mean "A"/],
    [[...longShort, "--group", "Long=A,D"], /"D" in the group "Long"/],
    [[...longShort, "--measure", "var"], /not convex.*es:0\.95/],
    [[...longShort, "--accuracy", "-1"], /0 or more/],
  ])("refuses %j", (args, message) => {
    expect(risk(...args)).toMatchObject({ code: 2, stdout: "", stderr: expect.stringMatching(message) });
  });

  it("names every measure in its help", () => {
    const { stdout } = runCommand(["risk", "--help"]);
    expect(measureNames().filter((name) => !stdout.includes(name))).toEqual([]);
  });
});
