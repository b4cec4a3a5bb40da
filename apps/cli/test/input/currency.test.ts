import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runCommand, temporaryFolder } from "@riskbudget/testing";
import { expect, test } from "vitest";

function runner() {
  const cwd = temporaryFolder();
  const table = (heading, cells) =>
    [heading, ...Array.from({ length: 20 }, (_, t) => `2024-01-${10 + t},${cells(t)}`)].join("\n");
  writeFileSync(
    join(cwd, "prices.csv"),
    table("Date,A,B", (t) => [100 + (t % 3), 50 + (t % 2)]),
  );
  writeFileSync(
    join(cwd, "fx.csv"),
    table("Date,EURUSD", (t) => 1 + t / 100),
  );
  writeFileSync(join(cwd, "units.csv"), "asset,currency\nA,EUR\n");
  return { cwd, run: (line: string) => runCommand(line.split(" "), { cwd }) };
}

const CONVERT = "--currency units.csv --currency EUR --base-currency USD --fx fx.csv";

test("a backtest says what it converted, and has a checkpoint of its own", () => {
  const { cwd, run } = runner();
  const line = "backtest prices.csv --strategy ew --window 5 --workers 1 --checkpoint saved --format json";
  const { stdout, stderr } = run(`${line} ${CONVERT} --report page.html`);
  expect(JSON.parse(stdout).provenance.currency, stderr).toEqual({
    base: "USD",
    converted: [{ currency: "EUR", assets: ["A", "B"], rates: ["EURUSD"] }],
    assumed: [],
    files: ["fx.csv"],
  });
  expect(readFileSync(join(cwd, "page.html"), "utf8")).toContain("A and B from EUR, by EURUSD");
  expect(run(line)).toMatchObject({ code: 2, stderr: expect.stringMatching(/checkpoint/) });
});

test("the rates are never written over", () => {
  const { cwd, run } = runner();
  expect(run(`solve prices.csv ${CONVERT} --output fx.csv`).code).toBe(2);
  expect(readFileSync(join(cwd, "fx.csv"), "utf8")).toMatch(/^Date,EURUSD/);
});
