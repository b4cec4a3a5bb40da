import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { examplePrices, runCommand, temporaryFolder } from "@riskbudget/testing";
import { describe, expect, test } from "vitest";

/** Runs lines of the command in a folder with the example's prices and these files. */
function folderWith(files = {}) {
  const cwd = temporaryFolder();
  copyFileSync(examplePrices, join(cwd, "p.csv"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const run = (line) => runCommand(line.split(" "), { cwd });
  const json = (line) => {
    const { code, stdout, stderr } = run(`${line} --format json`);
    expect(code, stderr).toBe(0);
    return JSON.parse(stdout);
  };
  return {
    run,
    json,
    read: (name) => readFileSync(join(cwd, name), "utf8"),
    has: (name) => existsSync(join(cwd, name)),
  };
}

describe("--save-strategy", () => {
  test.each([
    [
      "s.yaml",
      "--measure evar:0.9 --demean --mandate m.yaml --max-weight 30% --constraint Both<=0.4 --investment 100",
    ],
    ["s.json", "--strategy rpb90 --innovations residuals --seed 3 --solver simplex --tolerance 1e-5"],
    ["s.yml", "--strategy mmv:2 --min-weight Gold=0.1"],
    ["s.yaml", "--algorithm sgd --draws 20000 --seed 2"],
    ["s.yaml", "--uncertainty --resamples 3 --block-length 4 --seed 2 --holdings Bonds=1 --max-turnover 0.9"],
  ])("writes a %s that gives the same result as %s", (name, flags) => {
    const { json } = folderWith({ "m.yaml": "groups: { Both: [Stocks, Bonds] }" });
    expect(json(`solve p.csv ${flags} --save-strategy ${name}`)).toEqual(
      json(`solve p.csv --strategy ${name}`),
    );
  });

  test("writes what the flags said, and names those that choose the data", () => {
    const { run, read } = folderWith();
    const { stderr } = run(
      "solve p.csv --window 500 --model gaussian --horizon 5 --max-weight 60% --save-strategy s.yaml",
    );
    expect(read("s.yaml")).toBe(
      "version: 1\nmodel:\n  name: gaussian\n  horizon: 5\nmandate:\n  maxWeight: 0.6\n",
    );
    expect(stderr).toContain("give --window again");
  });

  test.each([
    ["--save-strategy s.txt", /ends in .yaml/],
    ["--save-strategy s.json --output s.json", /s\.json/],
    ["--strategy old.yaml --save-strategy old.yaml", /old\.yaml/],
    ["--budget Nope=1 --save-strategy s.json", /Unknown asset/],
  ])("with %s writes nothing", (flags, message) => {
    const { run, has, read } = folderWith({ "old.yaml": "measure: mad" });
    expect(run(`solve p.csv ${flags}`)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
    expect([has("s.json"), read("old.yaml")]).toEqual([false, "measure: mad"]);
  });
});

describe("a strategy file", () => {
  test("takes from flags what it leaves open, such as the holdings", () => {
    const { json } = folderWith({ "s.yaml": "name: Slow\nmandate:\n  turnover: { max: 0.2 }" });
    const { name, weights, assets, measure } = json(
      "solve p.csv --strategy s.yaml --holdings Stocks=1 --measure mad",
    );
    expect([name, measure, weights[assets.indexOf("Stocks")]]).toEqual([
      "Slow",
      "mad",
      expect.closeTo(0.9, 7),
    ]);
  });

  const FILES = {
    "s.yaml": "measure: mad\nmandate:\n  constraints:\n    - Gold <= 0.5",
    "asset.yaml": "measure: mad\nmandate:\n  constraints:\n    - Gold <= 0.5\n    - Goold <= 0.5",
    "m.yaml": "maxWeight: 0.9\nconstraints:\n  - Bond <= 0.5",
    "solver.yaml": "measure: mad\nsolver: higs",
    "gmv.json": '{\n  "objective": "gmv",\n  "measure": "mad"\n}',
  };
  test.each([
    ["solve p.csv --strategy s.yaml --measure es", /s.yaml, line 1.*given here and by --measure/],
    ["solve p.csv --strategy s.yaml --mandate m.yaml", /s.yaml, line 3.*given here and by --mandate/],
    ["solve p.csv --strategy asset.yaml", /asset.yaml, line 5.*Did you mean "Gold"/],
    ["solve p.csv --strategy solver.yaml", /solver.yaml, line 2.*Did you mean "highs"/],
    ["solve p.csv --strategy gmv.json", /gmv.json, line 3.*`measure` is for risk budgeting/],
    ["solve p.csv --strategy m.yaml", /m.yaml, line 1.*goes under "mandate"/],
    ["solve p.csv --strategy none.yaml", /none.yaml/],
    ["backtest p.csv --strategy ew,asset.yaml", /asset.yaml, line 5.*Did you mean "Gold"/],
    ["backtest p.csv --strategy s.yaml --mandate m.yaml", /m.yaml, line 3.*Did you mean "Bonds"/],
  ])("%s is refused, with the line", (line, message) => {
    expect(folderWith(FILES).run(line)).toMatchObject({
      code: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });

  test("runs in a backtest beside names and other files, the same on threads and from a checkpoint", () => {
    const { json } = folderWith({
      "paper.yaml": "measure: es:0.9\nmodel: { name: gaussian, horizon: 5, scenarios: 1000 }",
      "slow.json": '{ "name": "Slow", "solver": "highs", "mandate": { "turnover": { "max": 0.005 } } }',
    });
    const line =
      "backtest p.csv --window 100 --rebalance 15 --strategy grp90,paper.yaml --strategy slow.json";
    const result = json(`${line} --workers 1`);
    const { grp90, paper, Slow } = result.strategies;
    expect(paper.weights).toEqual(grp90.weights);
    expect(Math.max(...Slow.traded.slice(1))).toBeCloseTo(0.005, 8);
    expect(json(`${line} --workers 2 --checkpoint kept`)).toEqual(result);
    expect(json(`${line} --checkpoint kept`)).toEqual(result);
  });
});

test.each(["solve p.csv", "risk p.csv --weights Gold=1"])("%s gives its warnings as data too", (line) => {
  const { warnings, diagnostics } = folderWith().json(`${line} --window 100 --measure es:0.99`);
  expect(warnings.length).toBeGreaterThan(0);
  expect(diagnostics).toEqual(
    warnings.map((message) => expect.objectContaining({ message, code: expect.any(String) })),
  );
});

test("a failure's remedy is in flags, in the message, the diagnostics and a backtest's failures", () => {
  const rows = Array.from(
    { length: 30 },
    (_, t) => `${0.02 + 0.001 * Math.sin(t)},${0.01 * Math.cos(t * t)}`,
  );
  const { run, json } = folderWith({ "r.csv": `A,B\n${rows.join("\n")}` });
  const solution = JSON.parse(run("solve r.csv --input returns --measure es:0.5 --format json").stdout);
  expect(solution.message).toContain("Remove the mean (--demean)");
  expect(solution.diagnostics.at(-1)).toEqual({
    code: "mean-outweighs-risk",
    severity: "error",
    message: solution.message,
    option: "demean",
    assets: expect.arrayContaining(["A"]),
  });
  const { warnings, strategies } = json(
    "backtest r.csv --input returns --window 25 --strategy historical/es:0.5",
  );
  expect(warnings.at(-1)).toContain("(--demean)");
  expect(strategies["historical/es:0.5"].failures[0].message).toContain("(--demean)");
});
