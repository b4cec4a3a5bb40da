import { resolve } from "node:path";
import { InputError } from "@riskbudget/core";
import { checkOutputPath } from "@riskbudget/io/node";
import { Argument, Command } from "commander";
import { checkedBaseline } from "./baseline.ts";
import { planOptions } from "./grid/options.ts";
import { FULL, type Plan, QUICK } from "./grid/plan.ts";
import { describeMachine, thisMachine } from "./output/machine.ts";
import { type OutputFiles, Recorder } from "./output/recorder.ts";
import type { Suite } from "./suite.ts";
import { backendsSuite } from "./suites/backends.ts";
import { backtestSuite } from "./suites/backtest.ts";
import { constraintsSuite } from "./suites/constraints.ts";
import { gridSuite } from "./suites/grid.ts";
import { hedgedSuite } from "./suites/hedged.ts";
import { largeSuite } from "./suites/large.ts";
import { leverageSuite } from "./suites/leverage.ts";
import { mandatesSuite } from "./suites/mandates.ts";
import { mapSuite } from "./suites/map.ts";
import { memorySuite } from "./suites/memory.ts";
import { modelsSuite } from "./suites/models.ts";
import { noiseSuite } from "./suites/noise.ts";
import { objectivesSuite } from "./suites/objectives.ts";
import { queueSuite } from "./suites/queue.ts";
import { readSuite } from "./suites/read.ts";
import { riskReportSuite } from "./suites/risk-report.ts";
import { sgdSuite } from "./suites/sgd.ts";
import { solveSuite } from "./suites/solve.ts";
import { startUpSuite } from "./suites/start-up.ts";
import { storageSuite } from "./suites/storage.ts";
import { tradesSuite } from "./suites/trades.ts";
import { viewsSuite } from "./suites/views.ts";
import { volatilitySuite } from "./suites/volatility.ts";
import { waitsSuite } from "./suites/waits.ts";
import { webSuite } from "./suites/web.ts";
import { wideDccSuite } from "./suites/wide-dcc.ts";

const SUITES: Readonly<Record<string, Suite>> = {
  memory: memorySuite,
  map: mapSuite,
  hedged: hedgedSuite,
  models: modelsSuite,
  "wide-dcc": wideDccSuite,
  noise: noiseSuite,
  sgd: sgdSuite,
  objectives: objectivesSuite,
  "risk-report": riskReportSuite,
  views: viewsSuite,
  trades: tradesSuite,
  leverage: leverageSuite,
  read: readSuite,
  solve: solveSuite,
  waits: waitsSuite,
  large: largeSuite,
  backends: backendsSuite,
  constraints: constraintsSuite,
  mandates: mandatesSuite,
  backtest: backtestSuite,
  queue: queueSuite,
  "start-up": startUpSuite,
  volatility: volatilitySuite,
  storage: storageSuite,
  web: webSuite,
  grid: gridSuite,
};

const QUICK_SUITES = ["solve", "start-up", "volatility", "grid"];

interface Options extends Partial<Plan>, OutputFiles {
  readonly full?: boolean;
  readonly file?: string;
  readonly baseline?: string;
}

function chooseSuites(names: readonly string[], full: boolean, narrowed: boolean): readonly string[] {
  if (names.length === 0) return narrowed ? ["grid"] : full ? Object.keys(SUITES) : QUICK_SUITES;
  if (!narrowed || names.includes("grid")) return names;
  throw new InputError(
    "invalid-option",
    "These options are for the suite grid. Name it too, or leave them out.",
  );
}

async function checkOutputs({ json, html }: OutputFiles, inputs: readonly string[]): Promise<void> {
  if (json && html && resolve(json) === resolve(html))
    throw new InputError("invalid-option", "--json and --html name the same file. Give each its own.");
  for (const path of [json, html]) if (path !== undefined) await checkOutputPath(path, { inputs });
}

async function run(
  names: readonly string[],
  { full = false, file, baseline, json, html, ...changes }: Options,
): Promise<void> {
  const suites = chooseSuites(names, full, Object.keys(changes).length > 0);
  await checkOutputs({ json, html }, file === undefined ? [] : [file]);
  const plan = { ...(full ? FULL : QUICK), ...changes };
  const machine = thisMachine();
  const command = ["npm run bench --", ...process.argv.slice(2)].join(" ");
  const recorder = new Recorder(
    { command, machine, plan: suites.includes("grid") ? plan : undefined },
    { json, html },
  );
  console.log(describeMachine(machine));
  for (const suite of suites) {
    console.log(`\n${suite}`);
    for await (const finding of SUITES[suite]({ file, baseline, full, plan, recorder }))
      await recorder.finding(suite, finding);
  }
  await recorder.finish();
}

const program = new Command("npm run bench --")
  .description("Measures speed and memory against their targets. Run it on an otherwise idle machine.")
  .addArgument(
    new Argument("[suite...]", `the default is ${QUICK_SUITES.join(", ")}`).choices(Object.keys(SUITES)),
  )
  .option("--full", "every suite and the whole grid, which takes days, in place of the quick preset")
  .option("--file <prices>", "use your own price file where a suite reads one")
  .option(
    "--baseline <folder>",
    "a built checkout of 0.1.0, for the targets that are set against it",
    checkedBaseline,
  )
  .option("--json <file>", "also write the figures to this file, as they come")
  .option("--html <file>", "also write a page with charts")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .action(run);
for (const option of planOptions()) program.addOption(option);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  program.error(`error: ${error.message}`);
}
