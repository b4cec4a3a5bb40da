import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import {
  examplePrices,
  hasOutsideData,
  largestDifference,
  outsideJson,
  outsidePath,
  repositoryRoot,
  runCommand,
  runNode,
  temporaryFile,
  temporaryFolder,
} from "@riskbudget/testing";
import { describe, expect, test } from "vitest";

/** Uncorrelated, with volatilities as 1 : 2 : 2, so that weights are in proportion to √budget / volatility. */
const RETURNS = "A,B,C\n0.01,0.02,0.02\n-0.01,0.02,-0.02\n0.01,-0.02,-0.02\n-0.01,-0.02,0.02\n";

const solve = (...args) =>
  runCommand(["solve", "-", "--input", "returns", "--measure", "volatility", ...args], { input: RETURNS });
const solveJson = (...args) => JSON.parse(solve("--format", "json", ...args).stdout);

test("the example says that it is simulated, and prints weights, risk, gap and rows", () => {
  const { code, stdout, stderr } = runCommand(["example"]);
  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(
    /simulated prices.*Weight +Budget +Share of risk.*Bonds +\d+\.\d\d% +16\.67% +16\.67%.*Risk.*Gap.*1500 returns/s,
  );
});

test("JSON has parallel arrays, and CSV the same numbers", () => {
  const result = solveJson("--budget", "C=4,A=1", "--budget", "B=4", "--investment", "300");
  expect(result).toMatchObject({ status: "optimal", assets: ["A", "B", "C"], observations: 4, warnings: [] });
  expect(largestDifference(result.exposures, [100, 100, 100])).toBeLessThan(1e-2);
  expect(result.risk).toBeCloseTo(0.01 * Math.sqrt(4 / 3), 7);
  const [header, first] = solve("--budget", "C=4,A=1,B=4", "--format", "csv").stdout.split("\n");
  expect(header).toBe("asset,weight,budget,contribution,share");
  expect(first).toBe(
    ["A", result.weights[0], result.budgets[0], result.contributions[0], result.shares[0]].join(","),
  );
});

describe.skipIf(!hasOutsideData())("on 20 stocks", () => {
  test.each([
    [[], 1e-5],
    [["--algorithm", "rockafellar-uryasev"], 1e-5],
    [["--solver", "highs"], 1e-3],
    [["--solver", "glpk"], 1e-3],
    [["--solver", "simplex", "--algorithm", "rockafellar-uryasev"], 1e-3],
    [["--algorithm", "sgd", "--seed", "2"], 1e-3],
  ])("%j gives a conic solver's weights", (args, accuracy) => {
    const { stdout, code } = runCommand([
      "solve",
      outsidePath("data/stocks-20.csv"),
      "--window",
      "1260",
      "--format",
      "json",
      ...args,
    ]);
    const [expected] = outsideJson("reference/conic-solver-weights.json").cases;
    expect(code).toBe(0);
    expect(largestDifference(JSON.parse(stdout).weights, expected.weights)).toBeLessThan(accuracy);
  });
});

test("each status has its exit code, with the explanation on standard error", () => {
  const cash = runCommand(["solve", "-", "--input", "returns", "--format", "json"], {
    input: "A,Cash\n0.01,0\n-0.02,0\n",
  });
  expect(cash).toMatchObject({ code: 3, stderr: expect.stringMatching(/no-solution: .*"Cash"/) });
  expect(JSON.parse(cash.stdout)).toMatchObject({ status: "no-solution", witness: [0, 1] });
  expect(solve("--max-weight", "30%")).toMatchObject({
    code: 3,
    stderr: expect.stringMatching(/infeasible: .*add up to 0.9/),
  });
  expect(runCommand(["solve", examplePrices, "--max-iterations", "2"])).toMatchObject({
    code: 4,
    stdout: expect.stringMatching(/Bonds.*stopped/s),
  });
});

test("an option that overrules an earlier use says so, and one that adds up does not", () => {
  expect(solve("--window", "3", "--window", "4").stderr).toMatch(/warning: --window is given twice/);
  expect(solve("--budget", "A=1", "--budget", "B=1,C=1").stderr).toBe("");
});

test("a level that looks like a tail probability, and a thin tail, draw warnings", () => {
  expect(runCommand(["solve", examplePrices, "--measure", "es:0.05"]).stderr).toMatch(/warning: .*use 0.95/);
  expect(runCommand(["solve", examplePrices, "--window", "100"]).stderr).toMatch(
    /warning: .*only 5 of the 100/,
  );
});

test.each([
  [["--budget", "A=1,B=-1,C=1"], /"B" is -1/],
  [["--budget", "A=1,b=1,C=1"], /Did you mean "B"/],
  [["--budget", "A=1,A=2"], /"A" twice/],
  [["--budget", "A=one"], /not NAME=NUMBER/],
  [["--budget", "nowhere.csv"], /no such file/],
  [["--measure", "evra:0.9"], /Did you mean "evar"/],
  [["--measure", "es:95"], /Did you mean 0.95/],
  [["--window", "5"], /5/],
  [["--tolerance", "0"], /above 0/],
  [["--solver", "mosek"], /highs, glpk, simplex/],
  [["--algorithm", "sgd"], /cannot take "volatility"/],
  [["--max-turnover", "0.1"], /--holdings/],
  [["--mandate", "a.yaml", "--mandate", "b.yaml"], /--mandate is given twice/],
  [["--stress"], /--format json/],
  [["--wndow", "5"], /Did you mean --window/],
])("%j is refused with exit code 2 and no stack trace", (args, message) => {
  const { code, stdout, stderr } = solve(...args);
  expect([code, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("where GLPK is absent, --solver glpk says what to install", () => {
  const to = temporaryFolder();
  // These two would find it, so they are copied, with links to all their other dependencies.
  const copyWithout = (folder, copy, absent) => {
    const from = join(repositoryRoot, folder);
    for (const part of ["bin", "dist", "package.json"].filter((name) => existsSync(join(from, name))))
      cpSync(join(from, part), join(copy, part), { recursive: true });
    mkdirSync(join(copy, "node_modules/@riskbudget"), { recursive: true });
    const own = readdirSync(join(from, "node_modules/@riskbudget")).filter((name) => !absent.includes(name));
    const others = copy === to ? ["commander"] : [];
    for (const name of [...others, ...own.map((name) => `@riskbudget/${name}`)])
      symlinkSync(
        realpathSync(join(from, "node_modules", name)),
        join(copy, "node_modules", name),
        "junction",
      );
  };
  copyWithout("apps/cli", to, ["solver-glpk", "strategies"]);
  copyWithout("packages/strategies", join(to, "node_modules/@riskbudget/strategies"), ["solver-glpk"]);
  const run = runNode([join(to, "bin/riskbudget.js"), "solve", examplePrices, "--solver", "glpk"], {
    env: { ...process.env, NODE_PATH: "" },
  });
  expect(run).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Install @riskbudget/solver-glpk"),
  });
});

describe("a mandate", () => {
  const YAML = "version: 1\ngroups:\n  Rest: [B, C]\nconstraints:\n  - Rest >= 1.5 * A\n";

  test.each([
    [() => ["--max-weight", "0.35", "--max-weight", "A=40%"]],
    [() => ["--min-weight", temporaryFile("floors.csv", "asset;floor\nB;0,3\nC;30%\n")]],
    [() => ["--group", "Rest=B, C", "--constraint", "Rest >= 60%", "--constraint", "A >= 0"]],
    [
      () => [
        "--holdings",
        temporaryFile("held.json", '{"A": 0.3, "B": 0.35, "C": 0.35}'),
        "--max-turnover",
        "20%",
      ],
    ],
    [() => ["--mandate", temporaryFile("mandate.yaml", YAML), "--constraint", "Rest <= 0.9"]],
    [() => ["--mandate", temporaryFile("mandate.json", '\ufeff{\r\n\t"maxWeight": {"A": 0.4}\r\n}')]],
    [() => ["--mandate", temporaryFile("mandate.json", '// draft\n{"maxWeight": {"A": 0.4}}')]],
    [
      () => [
        "--mandate",
        temporaryFile("mandate.yaml", "```yaml\nmaxWeight:\n\u00a0\u00a0A:\u00a00.4\n```\n"),
      ],
    ],
    [() => ["--group", "Rest=B,C", "--group-budget", "A=2,Rest=9"]],
  ])("gives A a weight of 0.4 (case %#)", (args) => {
    expect(largestDifference(solveJson(...args()).weights, [0.4, 0.3, 0.3])).toBeLessThan(1e-5);
  });

  test("takes the command's own output as holdings", () => {
    for (const name of ["earlier.csv", "earlier.json"]) {
      const file = join(temporaryFolder(), name);
      solve("--max-weight", "0.4", "--output", file);
      expect(
        largestDifference(
          solveJson("--holdings", file, "--max-turnover", "0.1").weights,
          [0.45, 0.275, 0.275],
        ),
      ).toBeLessThan(1e-5);
    }
  });

  test("shows what binds and each share's miss in the table", () => {
    expect(solve("--max-weight", "0.4").stdout).toMatch(
      /A +40\.00% +33\.33% +18\.18% +-15\.15%.*Binding +A <= 0\.4/s,
    );
  });

  test.each([
    ["maxWeight:\n  A: 0.5\n  B: lots\n", /line 3, column 6: maxWeight.B must be a number/],
    ["minWeight: -0.1\n", /line 1, column 12: .*long-only/],
    ["budget:\n  A: 1\n", /line 2.*unknown field "budget". Did you mean "budgets"/],
    ['{"budgets": {"A": 1,\n "A": 2}}', /line 2, column 2: .*unique/],
    ["constraints:\n  - A <= 0.9\n  - D <= 0.1\n", /line 3, column 5: .*Unknown asset or group "D"/],
    ["maxWeight: 30%\n", /Write 30% as 0.3/],
    ["constraints:\n  - A <= 10%\n    - B <= 5%\n", /line 2, column 5: .*Indent/],
    ["version: 2\n", /reads version 1/],
    ["groups: {Rest: [B, C}\n", /line 1/],
    ["", /is empty/],
    ["- 1", /must be a mapping/],
    ['version: "1"', /line 1.*without quotes/],
  ])("file %j is refused with the place", (text, message) => {
    expect(solve("--mandate", temporaryFile("mandate.yaml", text))).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });

  test("file may spell an accent as a character of its own", () => {
    const mandate = temporaryFile("mandate.yaml", "budgets: {Nestle\u0301: 4, B: 1, C: 1}");
    const args = ["solve", "-", "--input", "returns", "--measure", "volatility", "--format", "json"];
    const { stdout } = runCommand([...args, "--mandate", mandate], {
      input: RETURNS.replace("A", "Nestl\u00e9"),
    });
    expect(largestDifference(JSON.parse(stdout).weights, [4 / 6, 1 / 6, 1 / 6])).toBeLessThan(1e-5);
  });

  test("file is neither overruled by an option nor overwritten", () => {
    const file = temporaryFile("mandate.json", '{"maxWeight": 0.4}');
    expect(solve("--mandate", file, "--max-weight", "0.5").stderr).toMatch(/given here and by --max-weight/);
    expect(solve("--mandate", file, "--output", file).code).toBe(2);
    expect(readFileSync(file, "utf8")).toBe('{"maxWeight": 0.4}');
  });
});
