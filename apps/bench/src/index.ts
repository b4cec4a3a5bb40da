import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { rounded } from "@riskbudget/core";
import { Argument, Command } from "commander";
import { type Finding, meetsTarget, type Suite, type SuiteOptions } from "./suite.ts";
import { backendsSuite } from "./suites/backends.ts";
import { backtestSuite } from "./suites/backtest.ts";
import { constraintsSuite } from "./suites/constraints.ts";
import { memorySuite } from "./suites/memory.ts";
import { modelsSuite } from "./suites/models.ts";
import { readSuite } from "./suites/read.ts";
import { riskReportSuite } from "./suites/risk-report.ts";
import { sgdSuite } from "./suites/sgd.ts";
import { solveSuite } from "./suites/solve.ts";
import { startUpSuite } from "./suites/start-up.ts";

const SUITES: Readonly<Record<string, Suite>> = {
  memory: memorySuite,
  models: modelsSuite,
  sgd: sgdSuite,
  "risk-report": riskReportSuite,
  read: readSuite,
  solve: solveSuite,
  backends: backendsSuite,
  constraints: constraintsSuite,
  backtest: backtestSuite,
  "start-up": startUpSuite,
};

function line(finding: Finding): string {
  const { name, value, unit, atMost, atLeast, detail = "" } = finding;
  const met = meetsTarget(finding);
  const bound = atMost === undefined ? `≥ ${rounded(atLeast ?? 0, 3)}` : `≤ ${rounded(atMost, 3)}`;
  const verdict = met === undefined ? "" : `${met ? "met" : "MISSED"} (${bound})`;
  return `  ${name.padEnd(48)} ${`${rounded(value, 3)} ${unit}`.padEnd(20)} ${verdict.padEnd(17)} ${detail}`.trimEnd();
}

async function run(names: readonly string[], options: SuiteOptions & { json?: string }): Promise<void> {
  const machine = { processor: cpus()[0]?.model, cores: cpus().length, node: process.version };
  console.log(`${machine.processor}, ${machine.cores} cores, Node ${machine.node}`);
  const findings: (Finding & { suite: string })[] = [];
  for (const suite of names.length > 0 ? names : Object.keys(SUITES)) {
    console.log(`\n${suite}`);
    for await (const finding of SUITES[suite](options)) {
      console.log(line(finding));
      findings.push({ suite, ...finding });
    }
  }
  if (options.json) writeFileSync(options.json, `${JSON.stringify({ machine, findings }, undefined, 2)}\n`);
}

await new Command("npm run bench --")
  .description("Measures speed and memory against their targets. Run it on an otherwise idle machine.")
  .addArgument(new Argument("[suite...]", "the default is all").choices(Object.keys(SUITES)))
  .option("--file <prices>", "use your own price file where a suite reads one")
  .option("--json <file>", "also write the figures to this file")
  .action(run)
  .parseAsync();
