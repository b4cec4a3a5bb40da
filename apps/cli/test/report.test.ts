import {
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { ProgressLog } from "@riskbudget/report";
import { commandPath, examplePrices, runCommand, runNode, temporaryFolder } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { commandLine } from "../src/report/command-line.ts";

const [FIRST] = readFileSync(examplePrices, "utf8").split("\n", 1)[0].split(",").slice(1);

function reported(...args) {
  const cwd = temporaryFolder();
  const run = runCommand([...args, "--report", "out.html"], { cwd });
  expect(readdirSync(cwd), run.stderr).toEqual(["out.html"]);
  return { ...run, page: readFileSync(join(cwd, "out.html"), "utf8") };
}

const inPercent = (fraction) => `${(100 * fraction).toFixed(2)}%`;

describe("--report", () => {
  it("draws the simulated scenarios that were solved, and leaves the usual output as it is", () => {
    const args = [
      "solve",
      examplePrices,
      "--model",
      "gaussian",
      "--horizon",
      "5",
      "--scenarios",
      "500",
      "--seed",
      "9",
    ];
    args.push("--uncertainty", "--resamples", "3", "--format", "json");
    const { code, stdout, page } = reported(...args);
    expect([code, stdout]).toEqual([0, runCommand(args).stdout]);
    const { risk, iterations } = JSON.parse(stdout);
    expect(page).toMatch(new RegExp(`ES 95%</tspan><tspan[^>]*>${inPercent(risk)}`));
    expect(page.match(/<circle/g)).toHaveLength(iterations);
    for (const text of [
      "500 simulated scenarios",
      "5 days",
      "90% interval",
      "seed 9",
      "simulated-prices.csv",
    ])
      expect(page).toContain(text);
  });

  it.runIf(existsSync("/dev/full"))(
    "gives the usual output even if the report cannot be written after all",
    () => {
      const cwd = temporaryFolder();
      symlinkSync("/dev/full", join(cwd, "out.html"));
      const { code, stdout, stderr } = runCommand(["solve", examplePrices, "--report", "out.html"], { cwd });
      expect([code, stderr]).toEqual([2, expect.stringContaining("the disk is full")]);
      expect(stdout).toContain("optimal");
    },
  );

  it("is written when there is no portfolio, with the exit code of the status", () => {
    const { code, page } = reported("solve", examplePrices, "--strategy", "gmv", "--max-weight", "1%");
    expect(code).toBe(3);
    expect(page).toContain("Infeasible.");
  });

  it("gives the risk of a portfolio, and no horizon to a drawdown", () => {
    const { stdout, page } = reported(
      "risk",
      examplePrices,
      "--weights",
      `${FIRST}=1`,
      "--measure",
      "cdar:0.9",
      "--format",
      "json",
    );
    expect(page).toContain(`<dt>Risk (CDaR 90%)</dt><dd>${inPercent(JSON.parse(stdout).risk)}`);
    expect(page).not.toContain("Horizon");
  });

  it("gives the same backtest for any number of workers", () => {
    const args = ["backtest", examplePrices, "--strategy", "ew,sdrp", "--window", "1400"];
    const { code, page } = reported(...args, "--workers", "1");
    expect(code).toBe(0);
    expect(page).toContain("Backtest of 2 strategies");
    expect(page).toBe(reported(...args, "--workers=2").page);
  });

  it.each([
    ["a missing folder", ["--report", "absent/out.html"], /folder does not exist/],
    ["a file in place of a folder", ["--report", "prices.html/out.html"], /is not a folder/],
    ["a name that is no page", ["--report", "out.pdf"], /ends in \.html/],
    ["the input", ["--report", "./prices.html"], /it is the input/],
    ["the output", ["--report", "out.html", "--output", "./out.html"], /goes there too/],
    [
      "a link to an output that is yet to come",
      ["--report", "link.html", "--output", "out.json"],
      /goes there too/,
    ],
  ])("refuses %s before the run, and writes nothing", (_, args, message) => {
    const cwd = temporaryFolder();
    writeFileSync(join(cwd, "prices.html"), readFileSync(examplePrices));
    symlinkSync("out.json", join(cwd, "link.html"));
    // The run itself would refuse this window.
    const { code, stderr } = runCommand(["backtest", "prices.html", "--window", "99999", ...args], { cwd });
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(readdirSync(cwd).sort()).toEqual(["link.html", "prices.html"]);
  });

  it("refuses the file that takes standard output", () => {
    const path = join(temporaryFolder(), "out.html");
    const file = openSync(path, "w");
    const { code, stderr } = runCommand(["solve", examplePrices, "--report", path], {
      stdio: ["ignore", file, "pipe"],
    });
    closeSync(file);
    expect([code, stderr]).toEqual([2, expect.stringContaining("standard output goes there too")]);
  });

  it("is what loads the charting libraries", () => {
    const cwd = temporaryFolder();
    const hook = `export function resolve(name, context, next) {
      if (/observablehq|linkedom/.test(name)) throw new Error("charts were loaded");
      return next(name, context);
    }`;
    writeFileSync(join(cwd, "hook.mjs"), hook);
    writeFileSync(
      join(cwd, "watch.mjs"),
      'import { register } from "node:module"; register("./hook.mjs", import.meta.url);',
    );
    const solve = (...args) =>
      runNode(["--import", "./watch.mjs", commandPath, "solve", examplePrices, ...args], { cwd });
    expect(solve().code).toBe(0);
    expect(solve("--report", "out.html").stderr).toContain("charts were loaded");
  });

  it("states a command that a shell can take, without what changes no figure", () => {
    const args = [
      "solve",
      "Bob's.csv",
      "--queue=redis://:secret@host",
      "--output",
      "x",
      "--constraint",
      "A <= 1",
    ];
    expect(commandLine(args)).toBe(`riskbudget solve 'Bob'\\''s.csv' --constraint 'A <= 1'`);
  });

  it.each([
    "--queue --cost 10bp",
    "--queue --report out.html --cost 10bp",
    "--queue --queue redis://:secret@host:1 --cost 10bp",
    "--no-series --cost 10bp --queue",
    "--stream --cost 10bp",
  ])("keeps the option that follows one without a value, in %s", (options) => {
    expect(commandLine(["backtest", "a.csv", ...options.split(" ")])).toBe(
      "riskbudget backtest a.csv --cost 10bp",
    );
  });

  it("tells the solution's own search from those of other rounds and resamples", () => {
    const log = new ProgressLog();
    for (const objectives of [[9, 5], [8, 7, 4], [6]])
      for (const [i, objective] of objectives.entries()) log.onIteration({ iteration: i + 1, objective });
    expect(log.of({ objective: 4 }).map(({ objective }) => objective)).toEqual([8, 7, 4]);
  });
});
