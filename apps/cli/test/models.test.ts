import { join } from "node:path";
import {
  examplePrices,
  hasOutsideData,
  outsideJson,
  outsidePath,
  runCommand,
  temporaryFolder,
} from "@riskbudget/testing";
import { describe, expect, test } from "vitest";

const prices = [examplePrices, "--window", "400"];
const model = ["--model", "dcc-gjr", "--horizon", "5", "--scenarios", "2000", "--seed", "3"];

function json(...args: string[]) {
  const { code, stdout, stderr } = runCommand([...args, "--format", "json"]);
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

test("solve reads back what simulate writes, and finds what it finds under the model itself", () => {
  const direct = json("solve", ...prices, ...model);
  expect(direct).toMatchObject({
    status: "optimal",
    model: "dcc-gjr",
    observations: 400,
    scenarios: 2000,
    horizon: 5,
    seed: 3,
  });
  for (const name of ["scenarios.csv", "scenarios.npy"]) {
    const path = join(temporaryFolder(), name);
    expect(runCommand(["simulate", ...prices, ...model, "--output", path]).stderr).toContain("seed 3");
    expect(json("solve", path, "--input", "returns").weights).toEqual(direct.weights);
  }
});

test("simulate gives the same returns in JSON as in CSV, with the default seed", () => {
  const args = ["simulate", ...prices, "--model", "bootstrap", "--scenarios", "3"];
  const [header, ...rows] = runCommand(args)
    .stdout.trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  expect(json(...args)).toMatchObject({
    seed: 1,
    assets: header,
    returns: rows.map((row) => row.map(Number)),
  });
});

test("a weight that is held at its cap shows a standard error of zero", () => {
  const { stdout } = runCommand(["solve", prices[0], "--max-weight", "40%", "--uncertainty"]);
  expect(stdout).toMatch(/^Bonds .* 0\.000% +40\.00% +40\.00%$/m);
});

test("--uncertainty resamples history under the constraints, and prints its seed beside a CSV", () => {
  const { stdout, stderr } = runCommand([
    "solve",
    ...prices,
    "--uncertainty",
    "--resamples",
    "10",
    "--max-weight",
    "0.2",
    "--format",
    "csv",
  ]);
  const [header, ...rows] = stdout
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  expect(header.slice(-3)).toEqual(["standardError", "lower", "upper"]);
  const errors = rows.map((row) => Number(row.at(-3)));
  expect(Math.min(...errors)).toBeLessThan(1e-6);
  expect(Math.max(...errors)).toBeGreaterThan(1e-3);
  expect(stderr).toMatch(/10 resamples of the history in blocks of about 7, seed 1/);
});

test("--precision adds scenarios, or says that its cap is too low", () => {
  const args = [
    "solve",
    ...prices,
    "--model",
    "gaussian",
    "--scenarios",
    "500",
    "--resamples",
    "10",
    "--precision",
    "0.01",
  ];
  const { scenarios, uncertainty } = json(...args);
  expect(scenarios).toBeGreaterThan(500);
  expect(Math.max(...uncertainty.standardErrors)).toBeLessThan(0.01);
  const capped = runCommand([...args, "--max-scenarios", "600"]);
  expect(capped.stdout).toContain("0.01 NOT reached, with a cap of 600 scenarios");
  expect(capped.stderr).toContain("Raise the cap");
});

test.each([
  [["fit"], /--model/],
  [["fit", "--model", "garch"], /Unknown model "garch"/],
  [["fit", "--model", "dcc-gjr", "--window", "50"], /at least 100 returns/],
  [["solve", "--scenarios", "100"], /--scenarios has no effect on the model historical/],
  [["solve", "--precision", "0.01"], /Set --model/],
  [["solve", "--model", "gaussian", "--scenarios", "1e14"], /of memory/],
  [["simulate", "--model", "gaussian", "--scenarios", "1e14"], /of memory/],
  [["solve", "--resamples", "10"], /need --uncertainty/],
  [["solve", "--model", "gaussian", "--horizon", "5", "--measure", "cdar:0.95"], /simulated/],
])("%j is refused", ([command, ...args], message) => {
  expect(runCommand([command, ...prices, ...args])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});

test.each([
  [["solve", "--seed", "2"], "--seed has no effect"],
  [["simulate", "--model", "historical", "--format", "table", "--seed", "2"], "--seed has no effect"],
  [["solve", "--model", "bootstrap", "--block-length", "9"], "--block-length has no effect"],
])("%j says that a setting does nothing", ([command, ...args], message) => {
  expect(runCommand([command, ...prices, ...args])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining(message),
  });
});

describe.skipIf(!hasOutsideData())("on real prices", () => {
  test("fit gives the shape and the values of rmgarch's entry", () => {
    const [expected] = outsideJson("reference/rmgarch-fits.json") as Record<string, unknown>[];
    const near = (value: unknown): unknown => {
      if (typeof value === "number") return expect.closeTo(value, Math.abs(value) > 1 ? 0 : 3);
      if (typeof value !== "object") return value;
      if (Array.isArray(value)) return value.map(near);
      return Object.fromEntries(Object.entries(value as object).map(([name, part]) => [name, near(part)]));
    };
    const path = outsidePath("data/eustockmarkets.csv");
    expect(json("fit", path, "--model", "dcc-garch")).toMatchObject(
      near({ ...expected, data: path }) as object,
    );
  });
});

test.each(["mixture", "factor", "t-copula"])("under %s, risk finds the risk that solve reports", (name) => {
  const flags = [...prices, "--model", name, "--horizon", "2", "--scenarios", "500", "--sampling", "sobol"];
  const { assets, weights, risk } = json("solve", ...flags);
  const held = assets.map((asset: string, i: number) => `${asset}=${weights[i]}`).join(",");
  const report = json("risk", ...flags, "--weights", held);
  expect(report).toMatchObject({ model: name, scenarios: 500, horizon: 2, seed: 1, observations: 400 });
  expect(report.risk).toBeCloseTo(risk, 12);
});
