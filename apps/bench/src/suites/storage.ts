import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync, readSync, rmSync, statfsSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { availableParallelism, freemem } from "node:os";
import { join } from "node:path";
import { assetNames, type OptimalSolution, Scenarios, type Threads } from "@riskbudget/core";
import { workerThreads } from "@riskbudget/core/node";
import { Random } from "@riskbudget/numerics";
import { entropicValueAtRisk, expectedShortfall, riskBudget } from "@riskbudget/portfolios";
import { COMMAND, scratchFolder } from "../command.ts";
import type { Finding } from "../finding.ts";
import { proven } from "../proven.ts";
import { milliseconds, race } from "../timing.ts";

const ASSETS = 100;
const ROWS = 10_000_000;
const THREADED_ROWS = 1_000_000;
const HEADER_BYTES = 128;
const FILE_BYTES = 8 * ROWS * ASSETS;
const SPARE_BYTES = 2e9;
const TOLERANCE = 1e-6;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Prints the peak resident bytes at exit. On Linux, `maxRSS` would include the peak of the parent process. */
const PRINT_PEAK = `
  import { existsSync, readFileSync } from "node:fs";
  process.on("exit", () => {
    const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
    console.log(1024 * (/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS));
  });`;

/** Gaussian returns with one common factor. The paper's full covariance would take far longer to draw than to solve. */
function drawReturns(random: Random, values: Float64Array): void {
  for (let at = 0; at < values.length; at += ASSETS) {
    const market = random.normal();
    for (let i = 0; i < ASSETS; i++)
      values[at + i] = (0.01 + 0.0002 * i) * ((0.3 + 0.1 * (i % 7)) * market + random.normal());
  }
}

function* npyPieces(): Iterable<Uint8Array> {
  const description = `{'descr': '<f8', 'fortran_order': False, 'shape': (${ROWS}, ${ASSETS}), }`;
  const length = HEADER_BYTES - 10;
  yield Buffer.from(
    `\x93NUMPY\x01\x00${String.fromCharCode(length, 0)}${description.padEnd(length - 1)}\n`,
    "latin1",
  );
  const random = new Random(1);
  const values = new Float64Array(10_000 * ASSETS);
  for (let written = 0; written < FILE_BYTES; written += values.byteLength) {
    drawReturns(random, values);
    yield new Uint8Array(values.buffer);
  }
}

/** Runs the built command with no option about storage. Its progress bar shows if this is a terminal. */
function solveByCommand(path: string): { solution: OptimalSolution; seconds: number; peak: number } {
  const output = `${path}.json`;
  const preload = ["--import", `data:text/javascript,${encodeURIComponent(PRINT_PEAK)}`];
  const solve = ["solve", path, "--input", "returns", "--tolerance", String(TOLERANCE), "--output", output];
  const start = performance.now();
  const { status, stdout } = spawnSync(process.execPath, [...preload, COMMAND, ...solve], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`solve ended with ${status}.`);
  return { solution: proven(JSON.parse(readFileSync(output, "utf8"))), seconds, peak: Number(stdout) };
}

function loadWhole(path: string): Scenarios {
  const file = openSync(path, "r");
  try {
    return Scenarios.generate({ assets: assetNames(undefined, ASSETS), count: ROWS }, (values, firstRow) => {
      const read = readSync(file, values, 0, values.byteLength, HEADER_BYTES + 8 * firstRow * ASSETS);
      if (read !== values.byteLength)
        throw new Error(`Only ${read} of ${values.byteLength} bytes were read.`);
    });
  } finally {
    closeSync(file);
  }
}

function checkSameBits(one: OptimalSolution, other: OptimalSolution): void {
  const numbers = ({ risk, gap, weights }: OptimalSolution): string => JSON.stringify([risk, gap, weights]);
  if (numbers(one) !== numbers(other)) throw new Error("Where the scenarios were kept changed the solution.");
}

function* largeFile(path: string): Iterable<Finding> {
  const streamed = solveByCommand(path);
  const detail = `${streamed.solution.iterations} evaluations`;
  yield { name: "solve on an 8 GB file, d = 100, N = 10⁷", value: streamed.seconds, unit: "s", detail };
  yield { name: "  its peak resident memory", value: streamed.peak / 1e6, unit: "MB", atMost: 1000 };
  if (freemem() < FILE_BYTES + SPARE_BYTES) {
    console.log("  Skipped the same solve in memory, which needs 10 GB free.");
    return;
  }
  const scenarios = loadWhole(path);
  const time = milliseconds(() => {
    const solution = riskBudget({ scenarios, measure: expectedShortfall(0.95), tolerance: TOLERANCE });
    checkSameBits(proven(solution), streamed.solution);
  });
  scenarios.dispose();
  yield {
    name: "the same 8 GB in memory, beyond 4 GiB",
    value: time / 1000,
    unit: "s",
    detail: "the same bits",
  };
}

function* threadGains(): Iterable<Finding> {
  const count = Math.max(2, availableParallelism());
  const both = [undefined, workerThreads(count)].map((threads: Threads | undefined) => {
    const random = new Random(1);
    const options = { assets: assetNames(undefined, ASSETS), count: THREADED_ROWS, threads };
    return Scenarios.generate(options, (values) => drawReturns(random, values));
  });
  const gain = (name: string, action: (scenarios: Scenarios) => unknown): Finding => {
    const [one, many] = race(
      both.map((scenarios) => () => action(scenarios)),
      5,
      1,
    );
    const detail = `${one.toFixed(0)} ms, then ${many.toFixed(0)} ms`;
    return { name: `${name}, N = 10⁶, on ${count} threads`, value: one / many, unit: "× as fast", detail };
  };
  const [exposures, losses] = [new Float64Array(ASSETS).fill(1), new Float64Array(THREADED_ROWS)];
  yield gain("Xv", (scenarios) => scenarios.multiply(exposures, losses));
  yield gain("Xᵀq", (scenarios) => scenarios.multiplyTransposed(losses));
  for (const measure of [expectedShortfall(0.95), entropicValueAtRisk(0.95)]) {
    const solve = (scenarios: Scenarios): OptimalSolution =>
      proven(riskBudget({ scenarios, measure, tolerance: TOLERANCE }));
    checkSameBits(solve(both[0]), solve(both[1]));
    yield gain(measure.name, solve);
  }
  for (const scenarios of both) scenarios.dispose();
}

/** Beyond one thread and one memory: the gain from threads, and an 8 GB file both streamed and held whole. */
export async function* storageSuite(): AsyncIterable<Finding> {
  yield* threadGains();
  const folder = scratchFolder();
  const { bavail, bsize } = statfsSync(folder);
  if (bavail * bsize < FILE_BYTES + SPARE_BYTES) {
    console.log(`  Skipped the 8 GB file, which needs 10 GB free in ${folder}. TMPDIR chooses another disk.`);
    return;
  }
  // The scratch folder goes at exit, which a signal would otherwise bypass.
  const exit = (): never => process.exit(1);
  for (const signal of SIGNALS) process.on(signal, exit);
  try {
    const path = join(folder, "scenarios.npy");
    await writeFile(path, npyPieces());
    yield* largeFile(path);
  } finally {
    rmSync(folder, { recursive: true, force: true });
    for (const signal of SIGNALS) process.off(signal, exit);
  }
}
