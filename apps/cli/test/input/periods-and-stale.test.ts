import { fileURLToPath } from "node:url";
import { largestDifference, npyBytes, runCommand, temporaryFile } from "@riskbudget/testing";
import { expect, test } from "vitest";

const cwd = fileURLToPath(new URL("../fixtures/faults", import.meta.url));
const run = (line: string) => runCommand(line.split(" "), { cwd });

function json(line: string) {
  const { code, stdout, stderr } = run(`${line} --format json`);
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

const MONTHLY = [0.3697, 0.2962, 0.334];

test.each([
  ["zeros-before-listing.csv --input returns --stale missing", [0.3847, 0.2723, 0.343]],
  ["daily-returns.csv monthly-returns.csv --input returns --frequency monthly", MONTHLY],
  ["month-last-trading-day.csv month-calendar-end.csv", MONTHLY],
])("solve %s gives the right weights", (line, expected) => {
  const { weights } = json(`solve ${line} --measure volatility`);
  expect(largestDifference(Object.values(weights), expected)).toBeLessThan(1e-4);
});

test.each([
  "solve --window 420",
  "risk --weights ALFA=0.5,GAMA=0.5",
  "fit --model gaussian",
  "inspect",
  "backtest --strategy ew --window 252 --workers 1",
])("%s names a frozen price and its dates", (line) => {
  expect(json(`${line} frozen-price.csv`).diagnostics).toContainEqual(
    expect.objectContaining({ code: "stale-series", assets: ["GAMA"], rows: ["2021-06-22", "2022-12-30"] }),
  );
});

test.each(["solve", "backtest"])("%s does not pair a day with a month", (command) => {
  const { code, stderr } = run(`${command} daily-returns.csv monthly-returns.csv --input returns`);
  expect([code, stderr]).toEqual([2, expect.stringContaining("--frequency monthly")]);
});

test.each(["--frequency monthly", "--stale missing"])("a streamed file refuses %s by name", (flags) => {
  const path = temporaryFile("s.npy", npyBytes(Float64Array.of(0.1, -0.1, -0.2, 0.1), 2));
  const { code, stderr } = runCommand(["solve", path, "--input", "returns", "--stream", ...flags.split(" ")]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(flags.split(" ")[0])]);
});
