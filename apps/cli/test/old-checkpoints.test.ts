import { cpSync, readdirSync, readFileSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { largestDifference, runCommand, temporaryFolder } from "@riskbudget/testing";
import { expect, it } from "vitest";

/** Version 0.1.0 wrote each folder with the arguments below. In late.csv, a coin and a stock list on one day. */
const FIXTURES = fileURLToPath(new URL("fixtures/checkpoints-0.1.0", import.meta.url));
const CHANGING = "--universe changing --window 20";

it.each([
  ["late", `late.csv ${CHANGING} --strategy ew`, ["task-0-1.txt"]],
  [
    "late-drift",
    `late.csv ${CHANGING} --strategy sdrp --rebalance drift:5%`,
    ["task-0-1.txt", "task-0-2.txt"],
  ],
  ["hours", `hours.csv ${CHANGING} --strategy gmv`, []],
  ["years", "years.csv --strategy gmv", []],
])(
  "the checkpoint %s keeps the tasks that are still right, also when resumed twice",
  (name, line, outdated) => {
    const cwd = temporaryFolder();
    cpSync(FIXTURES, cwd, { recursive: true });
    const folder = join(cwd, name);
    const run = (...more) => {
      const files = readdirSync(folder).sort();
      for (const file of files) utimesSync(join(folder, file), 0, 0);
      const args = ["backtest", ...line.split(" "), "--workers", "1", "--format", "json", ...more];
      const { code, stdout, stderr } = runCommand(args, { cwd });
      expect(code, stderr).toBe(0);
      return {
        weights: Object.values(JSON.parse(stdout).strategies)[0].weights.flat(),
        written: files.filter((file) => statSync(join(folder, file)).mtimeMs > 0),
        told: stderr.includes("older rule"),
      };
    };
    const first = run("--checkpoint", name);
    expect(first).toMatchObject({ written: outdated, told: outdated.length > 0 });
    expect(run("--checkpoint", name)).toEqual({ weights: first.weights, written: [], told: false });
    expect(largestDifference(first.weights, run("--checkpoint", "new").weights)).toBeLessThan(1e-9);
    expect(JSON.parse(readFileSync(join(cwd, "new", "checkpoint.json"), "utf8")).format).toBe(2);
  },
);
