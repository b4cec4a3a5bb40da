import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { rounded } from "@riskbudget/core";
import { formatCsv } from "@riskbudget/io";
import { clusteredHistory } from "../clustered-history.ts";
import { COMMAND, runNode, scratchFolder } from "../command.ts";
import type { Finding, SuiteOptions } from "../suite.ts";
import { milliseconds } from "../timing.ts";

/** Makes the command print what its whole process used, threads included. */
const METER = `data:text/javascript,process.on("exit", () => console.log(JSON.stringify(process.resourceUsage())))`;

/** As many assets and returns as the paper's study has. */
export function writeReturns(): string {
  const history = clusteredHistory(11, 4402);
  const rows = Array.from({ length: history.count }, (_, row) => Array.from(history.readReturns(row)));
  const file = join(scratchFolder(), "11-simulated-assets.csv");
  writeFileSync(file, formatCsv([history.assets, ...rows]));
  return file;
}

interface Run {
  readonly seconds: number;
  readonly processorSeconds: number;
  readonly megabytes: number;
  readonly json: string;
}

function runStudy(input: readonly string[], workers: number): Run {
  const output = join(scratchFolder(), "study.json");
  const options = ["--preset", "paper", "--workers", String(workers), "--no-series", "--output", output];
  let printed = "";
  const elapsed = milliseconds(() => {
    printed = runNode(["--import", METER, COMMAND, "backtest", ...input, ...options]);
  });
  const { userCPUTime, systemCPUTime, maxRSS }: NodeJS.ResourceUsage = JSON.parse(printed);
  return {
    seconds: elapsed / 1000,
    processorSeconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: maxRSS / 1024,
    json: readFileSync(output, "utf8"),
  };
}

/** The paper's study through the built command, on two workers and then on one. */
export function* backtestSuite({ file }: SuiteOptions): Iterable<Finding> {
  const input = file === undefined ? [writeReturns(), "--input", "returns"] : [file];
  const two = runStudy(input, 2);
  const strategies: { periods: number; failures: unknown[] }[] = Object.values(
    JSON.parse(two.json).strategies,
  );
  const failures = strategies.reduce((total, strategy) => total + strategy.failures.length, 0);
  const work = `${strategies.length} portfolios × ${strategies[0].periods} dates, ${failures} failed`;
  yield {
    name: `${basename(input[0])}, 2 workers`,
    value: two.seconds,
    unit: "s",
    atMost: 90,
    detail: `${work}; ${rounded(two.processorSeconds, 3)} s of CPU`,
  };
  yield { name: "peak memory", value: two.megabytes, unit: "MB", atMost: 1000 };
  const one = runStudy(input, 1);
  if (one.json !== two.json) throw new Error("One worker and two gave different results.");
  yield {
    name: "2 workers against 1, with the same result",
    value: one.seconds / two.seconds,
    unit: "× as fast",
    atLeast: 1.7,
    detail: `1 worker takes ${rounded(one.seconds, 3)} s, and ${rounded(one.processorSeconds, 3)} s of CPU`,
  };
}
