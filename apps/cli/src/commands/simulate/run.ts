import { InputError, printable, type Scenarios } from "@riskbudget/core";
import { scenariosToCsv, scenariosToNpy } from "@riskbudget/io";
import { describeSimulation } from "@riskbudget/models";
import { viewFacts } from "@riskbudget/portfolios";
import { idleSettings, ScenarioCache, simulationOptions, viewSummary, viewsOn } from "@riskbudget/strategies";
import { checkModelFactors } from "../../factors/load.ts";
import { type FactorFlags, factorFiles } from "../../factors/options.ts";
import { findings } from "../../flag-words.ts";
import { loadScenarios } from "../../input/load.ts";
import type { InputOptions } from "../../input/options.ts";
import { loadMandate } from "../../mandate/load.ts";
import type { GroupOptions } from "../../mandate/options.ts";
import { checkOutputs } from "../../output/check.ts";
import { warn, write } from "../../output/emit.ts";
import type { OutputFormat } from "../../output/options.ts";
import { namesFile } from "../../output/options.ts";
import { notice } from "../../output/progress.ts";
import { formatFacts, formatTable, percent } from "../../output/table.ts";
import { reportUnmet } from "../../output/unmet-views.ts";
import { modelFrom } from "../../strategy/from-flags.ts";
import type { ViewFlags } from "../../strategy/view-options.ts";

export interface SimulateOptions extends InputOptions, ViewFlags, Pick<GroupOptions, "group">, FactorFlags {
  readonly format?: OutputFormat | "npy";
  readonly output?: string;
}

export async function runSimulate(files: readonly string[], options: SimulateOptions): Promise<void> {
  const model = modelFrom(options);
  const format = formatOf(options);
  checkModelFactors(options, model.specification);
  const { view: views, rowsPerYear } = options;
  if (views && format === "npy")
    throw new InputError(
      "invalid-option",
      "A .npy file cannot hold the probabilities that --view gives. Write CSV.",
    );
  if (options.group && !views)
    throw new InputError("invalid-option", "Here --group serves only --view. Leave it out.");
  const { mandate } = await loadMandate({ group: options.group });
  const inputs = [...files, ...factorFiles(options)];
  await checkOutputs(options, inputs);
  if (!namesFile(options.output) && format === "npy" && process.stdout.isTTY) {
    throw new InputError(
      "invalid-option",
      "A .npy file is binary, so it cannot go to a terminal. Give --output.",
    );
  }
  const loaded = await loadScenarios(files, options);
  warn(loaded);
  const cache = new ScenarioCache(loaded.scenarios, { factors: loaded.factors });
  const fit = cache.fit(model.specification);
  warn(fit, { diagnostics: idleSettings(model) });
  const drawn = cache.simulate(model.specification, simulationOptions(model));
  const simulation = { ...simulationOptions(model), scenarios: drawn.count };
  process.stderr.write(`${describeSimulation(fit, simulation)}\n`);
  const viewed = viewsOn(drawn, { views, mandate }, { model }, { scenarios: loaded.scenarios, rowsPerYear });
  if (viewed?.status === "infeasible") return reportUnmet(viewed);
  const scenarios = viewed?.scenarios ?? drawn;
  if (viewed) {
    warn(viewed);
    process.stderr.write(`${formatFacts(viewFacts(viewed))}\n`);
  }
  if (scenarios.probabilities && format === "csv")
    notice(
      "The scenarios are not equally likely. Read them back with --input returns --probabilities probability.",
    );

  const pieces = {
    csv: () => scenariosToCsv(scenarios),
    npy: () => scenariosToNpy(scenarios),
    json: () =>
      toJson(scenarios, {
        model: fit.model,
        ...simulation,
        views: viewed && viewSummary(viewed),
        data: loaded.data,
        ...findings(loaded, fit, viewed ?? {}),
      }),
    table: () => [summaryOf(scenarios)],
  }[format]();
  await write(pieces, options.output, inputs);
}

function formatOf({ format, output = "" }: SimulateOptions): NonNullable<SimulateOptions["format"]> {
  if (format) return format;
  if (/\.npy$/i.test(output)) return "npy";
  return /\.json$/i.test(output) ? "json" : "csv";
}

/** In pieces, since a large simulation exceeds the longest string. */
function* toJson(scenarios: Scenarios, description: object): Iterable<string> {
  const { assets, probabilities, count } = scenarios;
  const head = { ...description, assets, probabilities: probabilities && Array.from(probabilities) };
  let piece = `${printable(JSON.stringify(head)).slice(0, -1)},"returns":[`;
  for (let row = 0; row < count; row++) {
    piece += `${row === 0 ? "" : ","}\n[${scenarios.readReturns(row).join(",")}]`;
    if (piece.length < 2 ** 16) continue;
    yield piece;
    piece = "";
  }
  yield `${piece}\n]}\n`;
}

function summaryOf({ assets, meanLosses, spreads }: Scenarios): string {
  const rows = assets.map((asset, i) => [asset, percent(0 - meanLosses[i], 3), percent(spreads[i], 3)]);
  return `${formatTable([["Asset", "Mean", "Volatility"], ...rows])}\n`;
}
