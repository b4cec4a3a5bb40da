import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { commandPath, examplePrices, startCommand, temporaryFolder, until } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { checkOutputs } from "../src/output/check.ts";
import { createProgram } from "../src/program.ts";

const BACKTEST = "backtest prices.csv --strategy ew --window 1400 --workers 1";

function withPrices(): string {
  const folder = temporaryFolder();
  copyFileSync(examplePrices, join(folder, "prices.csv"));
  return folder;
}

/** Runs a line of a shell in which `riskbudget` is the built command. */
const shell = (line: string, cwd: string) =>
  spawnSync("sh", ["-c", `riskbudget() { "$0" "${commandPath}" "$@"; }; ${line}`, process.execPath], {
    cwd,
    encoding: "utf8",
  });

describe("outputs are checked before the work", () => {
  const check = (folder: string, paths: Record<string, string>) =>
    checkOutputs(
      Object.fromEntries(Object.entries(paths).map(([flag, path]) => [flag, join(folder, path)])),
      [join(folder, "prices.csv"), join(folder, "old", "returns.csv")],
    );
  function furnished(): string {
    const folder = withPrices();
    for (const name of ["old", "empty"]) mkdirSync(join(folder, name));
    copyFileSync(examplePrices, join(folder, "old", "returns.csv"));
    symlinkSync("empty", join(folder, "link"));
    return folder;
  }

  it.each([
    [{ export: "new", output: "new/weights.csv" }, "same-output"],
    [{ export: "empty", output: "link/statistics.csv" }, "same-output"],
    [{ export: "new", output: "new" }, "same-output"],
    [{ export: "new.html/tables", report: "new.html" }, "same-output"],
    [{ checkpoint: "empty", output: "empty/checkpoint.json" }, "same-output"],
    [{ checkpoint: "link", output: "empty/task-3-14.txt" }, "same-output"],
    [{ checkpoint: "new", output: "new/task-0-0.txt" }, "same-output"],
    [{ checkpoint: "new/wealth.csv", export: "new" }, "same-output"],
    [{ saveStrategy: "a.json", output: "a.json" }, "same-output"],
    [{ export: "old" }, "output-is-input"],
    [{ output: "prices.csv" }, "output-is-input"],
    [{ export: "prices.csv" }, "cannot-write"],
    [{ checkpoint: "prices.csv/inner" }, "cannot-write"],
    [{ output: "absent/a.csv" }, "cannot-write"],
    [{ output: "absent/" }, "cannot-write"],
    [{ output: "empty" }, "cannot-write"],
  ])("%j is refused as %s", async (paths, code) => {
    await expect(check(furnished(), paths)).rejects.toMatchObject({ code });
  });

  it.each([
    { export: "empty", output: "empty/summary.json" },
    { export: "new/tables", report: "new/tables/report.html" },
    { export: "new", checkpoint: "new" },
    { export: "new", checkpoint: "new/work" },
    { checkpoint: ".", export: ".", output: "result.json" },
  ])("%j is let through, and nothing is made", async (paths) => {
    const folder = furnished();
    const before = readdirSync(folder, { recursive: true });
    await check(folder, paths);
    expect(readdirSync(folder, { recursive: true })).toEqual(before);
  });

  const REQUIRED: Record<string, string> = { "--model": "gaussian" };
  const writers = createProgram().commands.filter(({ options }) =>
    options.some(({ long }) => long === "--output"),
  );
  it.each(
    writers.map((command) => [command.name(), command] as const).filter(([name]) => name !== "download"),
  )("%s refuses a bad path before it reads the prices", async (name, { options }) => {
    const required = options.flatMap(({ mandatory, long = "" }) =>
      mandatory ? [long, REQUIRED[long] ?? "A=1"] : [],
    );
    const args = [name, "absent.csv", ...required, "--output", join(temporaryFolder(), "absent", "out.csv")];
    await expect(createProgram().parseAsync(args, { from: "user" })).rejects.toMatchObject({
      code: "cannot-write",
    });
  });
});

describe.runIf(existsSync("/dev/full"))("an output that fails", () => {
  it("costs no other, and each failure is told", () => {
    const cwd = withPrices();
    mkdirSync(join(cwd, "out"));
    symlinkSync("/dev/full", join(cwd, "out", "weights.csv"));
    const { status, stderr } = shell(`riskbudget ${BACKTEST} --export out --report a.html >/dev/full`, cwd);
    expect(status).toBe(2);
    expect(stderr.match(/^error: .*the disk is full/gm)).toHaveLength(2);
    expect(readdirSync(join(cwd, "out"))).toHaveLength(7);
    expect(existsSync(join(cwd, "a.html"))).toBe(true);
  });

  it("may be the checkpoint, which then costs no result", () => {
    const cwd = withPrices();
    const { status, stdout, stderr } = shell(`ulimit -f 2; riskbudget ${BACKTEST} --checkpoint work`, cwd);
    expect([status, stderr]).toEqual([2, expect.stringContaining("Cannot keep a checkpoint")]);
    expect(stdout).toContain("Sharpe");
    expect(readdirSync(join(cwd, "work"))).toEqual(["checkpoint.json"]);
  });

  it("is told when standard output takes only a part", () => {
    const { status, stderr } = shell(
      "ulimit -f 1; riskbudget solve prices.csv --format json >a.json",
      withPrices(),
    );
    expect([status, stderr]).toEqual([2, expect.stringContaining('Cannot write "standard output"')]);
  });

  it("may be standard error, closed by its reader", () => {
    const cwd = withPrices();
    const line = "riskbudget simulate prices.csv --model gaussian --output a.csv 2>&1; echo $? >code-$?";
    shell(`{ ${line}; } | true`, cwd);
    expect(readdirSync(cwd).sort()).toEqual(["a.csv", "code-0", "prices.csv"]);
  });
});

it("Ctrl-C during a write leaves no file", async () => {
  const folder = temporaryFolder();
  const output = join(folder, "a.csv");
  const command = startCommand([
    "simulate",
    examplePrices,
    "--model=bootstrap",
    "--scenarios=1e6",
    `--output=${output}`,
  ]);
  await command.says("scenarios of");
  await until(() => readdirSync(folder).length > 0);
  expect((await command.kill("SIGINT")).code).not.toBe(0);
  expect(readdirSync(folder)).toEqual([]);
});
