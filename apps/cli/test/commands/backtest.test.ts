import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  commandPath,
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
import { describe, expect, it, vi } from "vitest";
import { progressBar, progressLine } from "../../src/output/progress.ts";

const lines = readFileSync(examplePrices, "utf8").trim().split("\n");
const assets = lines[0].split(",").slice(1, 4);
const small = [examplePrices, "--assets", assets.join(",")];
const json = (args) => JSON.parse(runCommand([...args, "--format", "json"]).stdout);

describe("riskbudget backtest", () => {
  it.each(["daily", "drift:2%"])(
    "gives the same bytes for any number of workers, and after a kill, rebalancing %s",
    async (rule) => {
      const args = [
        "backtest",
        ...small,
        "--strategy",
        "msr,sdrp,rpb95",
        ...`--scenarios 200 --window 200 --to ${lines[340].split(",")[0]}`.split(" "),
        "--rebalance",
        rule,
        "--format",
        "json",
      ];
      const expected = runCommand([...args, "--workers", "1"]);
      expect(expected.code).toBe(0);
      expect(runCommand([...args, "--workers", "3"])).toEqual(expected);

      const folder = temporaryFolder();
      const child = spawn(
        process.execPath,
        [commandPath, ...args, "--checkpoint", folder, "--workers", "1"],
        { stdio: "ignore" },
      );
      const ended = once(child, "exit");
      await vi.waitUntil(() => existsSync(join(folder, "task-0-0.txt")), { timeout: 60_000, interval: 2 });
      child.kill("SIGKILL");
      expect(await ended).toEqual([null, "SIGKILL"]);
      expect(runCommand([...args, "--checkpoint", folder, "--workers", "2"])).toEqual(expected);
      expect(runCommand([...args, "--checkpoint", folder, "--seed", "2"])).toMatchObject({
        code: 2,
        stderr: expect.stringContaining("seed"),
      });
    },
  );

  it("prints a table, keeps a pipe free of progress, and exports by date", () => {
    const folder = join(temporaryFolder(), "results");
    const { code, stdout, stderr } = runCommand([
      "backtest",
      ...small,
      "--rebalance",
      "monthly",
      "--cost",
      "10bp",
      "--export",
      folder,
    ]);
    expect([code, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/^historical\/es:0.95 +-?\d+\.\d\d%/m);
    expect(stdout).toContain("monthly, at 10 bp");
    expect(readdirSync(folder)).toHaveLength(7);
    const weights = readFileSync(join(folder, "weights.csv"), "utf8").split("\n");
    expect(weights.slice(0, 2)).toEqual([
      `date,strategy,${assets}`,
      `${lines[1262].split(",")[0]},ew,${[1 / 3, 1 / 3, 1 / 3]}`,
    ]);
  });

  it("shows failures in the table and on standard error, and still ends well", () => {
    const { code, stdout, stderr } = runCommand([
      "backtest",
      ...small,
      "--strategy",
      "gmv",
      "--min-return",
      "5%",
      "--workers",
      "1",
    ]);
    expect(code).toBe(0);
    expect(stdout).toContain("Failed dates");
    expect(stderr).toMatch(/^warning: gmv: failed on 240 dates, the first \d{4}-.*infeasible/);
  });

  it("lets assets join if asked, and otherwise uses the complete rows", () => {
    const rows = lines
      .slice(0, 101)
      .map((line, row) => line.split(",").slice(0, row > 0 && row <= 40 ? 3 : 4));
    const file = temporaryFile(
      "late.csv",
      rows.map((cells) => `${cells}${cells.length === 3 ? "," : ""}`).join("\n"),
    );
    const args = ["backtest", file, "--strategy", "ew", "--window", "30", "--workers", "1"];
    expect(json(args).strategies.ew.periods).toBe(29);
    const { strategies, warnings } = json([...args, "--universe", "changing"]);
    expect([strategies.ew.periods, strategies.ew.weights[0]]).toEqual([69, [0.5, 0.5, 0]]);
    expect(warnings).toEqual([expect.stringContaining("Joined")]);
  });

  it("gives a model's options to the strategies on that model", () => {
    const { strategies } = json([
      "backtest",
      ...small,
      "--strategy",
      "grp95,rpa95",
      "--covariance",
      "ledoit-wolf",
      "--window",
      "1498",
      "--workers",
      "1",
    ]);
    expect(strategies.grp95.definition.simulation.model).toEqual({
      name: "gaussian",
      covariance: "ledoit-wolf",
    });
    expect(strategies.rpa95.definition.simulation.model).toEqual({ name: "dcc-garch" });
  });

  it("takes the rules of trading, and files of weights and costs, on threads", () => {
    const [first, second] = assets;
    const weights = temporaryFile("mix.csv", `asset,weight\n${first},60%\n${second},40%\n`);
    const costs = temporaryFile("costs.csv", `asset,cost (bps)\n${first},5\n${second},20bp\n`);
    const rules = "--rebalance band:1% --max-turnover 1% --delay 2 --cost 1bp --workers 2".split(" ");
    const files = ["--weights", weights, "--benchmark", weights, "--cost", costs];
    const listed = `fixed:${first}=60%,${second}=40%`;
    const result = json(["backtest", ...small, "--strategy", `${listed},fixed`, ...rules, ...files]);
    expect(result).toMatchObject({ benchmark: "benchmark", band: 0.01, delay: 2, cost: 0.0001 });
    expect(result.assetCosts).toEqual({ [first]: 0.0005, [second]: 0.002 });
    expect(Object.keys(result.strategies)).toEqual([listed, "fixed", "benchmark"]);
    for (const { trackingError, traded } of Object.values(result.strategies)) {
      expect(trackingError).toBe(0);
      expect(Math.max(...traded.slice(3))).toBeCloseTo(0.01, 12);
    }
  });

  it.each([
    ["--strategy rpc95", /Unknown strategy "rpc95"/],
    ["--rebalance often", /daily, weekly, monthly/],
    ["--cost 10", /basis points/],
    ["--window 5000", /only 1500/],
    ["--strategy ew,historical/es:0.95,rpa95 --covariance ledoit-wolf", /no effect/],
    ["--probabilities p", /no --probabilities/],
    ["--universe changing --missing carry", /no --missing/],
    [`--holdings ${assets[0]}=1 --max-turnover 0.1`, /takes none/],
    [`--benchmark ${examplePrices}`, /series of prices/],
  ])("refuses %s", (args, message) => {
    expect(runCommand(["backtest", ...small, ...args.split(" ")])).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });
});

describe("the progress bar", () => {
  it("tells the time left from the work of this run alone", () => {
    expect(progressLine({ done: 50, total: 100, restored: 40 }, 20)).toBe(
      "[###############---------------] 50%, about 1 min 40 s left",
    );
    expect(progressLine({ done: 40, total: 100, restored: 40 }, 20)).not.toContain("left");
  });

  it("is drawn and wiped on a terminal", () => {
    const written = [];
    const bar = progressBar({ isTTY: true, columns: 80, write: (text) => written.push(text) });
    bar.update({ done: 0, total: 10, restored: 0 });
    bar.clear();
    expect(written).toEqual([expect.stringContaining("] 0%"), "\r\x1b[K"]);
  });
});

describe("riskbudget solve --strategy", () => {
  it("gives the weights that a backtest held on the next date", () => {
    const { strategies } = json([
      "backtest",
      ...small,
      "--strategy",
      "gmv,sdrp",
      "--max-weight",
      "0.45",
      "--window",
      "1499",
      "--workers",
      "1",
    ]);
    const to = lines.at(-2).split(",")[0];
    for (const name of ["gmv", "sdrp"]) {
      const { weights } = json(["solve", ...small, "--strategy", name, "--max-weight", "0.45", "--to", to]);
      expect(largestDifference(weights, strategies[name].weights[0])).toBeLessThan(1e-9);
    }
  });

  it("spells the paper's names out", () => {
    const spelt = "--model dcc-garch --measure es:0.9 --horizon 5 --scenarios 1000".split(" ");
    expect(json(["solve", ...small, "--strategy", "rpa90"])).toEqual(json(["solve", ...small, ...spelt]));
  });

  it.each([
    ["gmv --max-weight 0.2", 3, /infeasible/],
    ["gmv --measure es", 2, /--measure is for risk budgeting/],
    ["ew --risk-appetite 5", 2, /--risk-appetite/],
    [`msr --budget ${assets.map((asset) => `${asset}=1`)}`, 2, /no budgets/],
    ["rpa95 --model gaussian", 2, /settles the model/],
  ])("ignores nothing in %s", (args, code, message) => {
    const run = runCommand(["solve", ...small, "--strategy", ...args.split(" ")]);
    expect(run).toMatchObject({ code, stderr: expect.stringMatching(message) });
  });
});

describe.skipIf(!hasOutsideData())("an independent backtest of 11 indices", () => {
  it("is matched, in shape and in figures", () => {
    const { strategies, window, firstReturn } = outsideJson("reference/backtest.json");
    const result = json([
      "backtest",
      outsidePath("data/indices-11.csv"),
      "--strategy",
      Object.keys(strategies).join(),
      "--rows-per-year",
      "252",
      "--no-series",
    ]);
    expect(result).toMatchObject({ window, firstReturn, data: expect.stringContaining("indices-11.csv") });
    for (const [name, figures] of Object.entries(strategies)) {
      for (const [key, value] of Object.entries(figures))
        expect(Math.abs(result.strategies[name][key] / value - 1), `${name} ${key}`).toBeLessThan(
          name === "sdrp" ? 1e-4 : 1e-10,
        );
    }
  });
});

describe("the built library on threads", () => {
  it("runs a function beside them, and lets the process end after a cancellation", () => {
    const script = `
      import { backtest } from "@riskbudget/backtest";
      import { threads } from "@riskbudget/backtest/node";
      const values = Array.from({ length: 600 }, (_, row) => [2 + Math.sin(row), 2 + Math.cos(row * row)]);
      const options = {
        history: { assets: ["A", "B"], values },
        strategies: ["gmv", { name: "own", weights: () => [1, 0] }],
        window: 20,
      };
      const executor = threads({ workers: 2 });
      const [here, there] = [await backtest(options), await backtest({ ...options, executor })];
      console.log(JSON.stringify(here) === JSON.stringify(there));
      const controller = new AbortController();
      const onProgress = ({ done }) => done > 0 && controller.abort("cancelled");
      await backtest({ ...options, executor, onProgress, signal: controller.signal }).catch(console.log);`;
    const run = runNode(["--input-type=module", "-e", script], {
      cwd: join(repositoryRoot, "apps/cli"),
      timeout: 60_000,
    });
    expect(run).toEqual({ code: 0, stdout: "true\ncancelled\n", stderr: "" });
  });
});
