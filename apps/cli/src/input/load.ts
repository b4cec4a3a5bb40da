import {
  type Diagnostic,
  diagnosticsOf,
  type Fact,
  pickOptions,
  type Scenarios,
  type Threads,
} from "@riskbudget/core";
import {
  type Provenance,
  provenanceFacts,
  READ_OPTIONS,
  type ReadOptions,
  readScenarios,
  type ScenarioReading,
} from "@riskbudget/io";
import { fileSources } from "@riskbudget/io/node";
import type { Loadings } from "@riskbudget/portfolios";
import { loadFactors } from "../factors/load.ts";
import type { FactorFlags } from "../factors/options.ts";
import { currencyOptionsOf } from "./currency.ts";
import { splitNames } from "./names.ts";
import type { InputOptions } from "./options.ts";

/** What was read: rows, or else a covariance matrix. */
export interface LoadedData {
  readonly scenarios?: Scenarios;
  /** The returns of `--factors`, on the same rows. */
  readonly factors?: Scenarios;
  /** Those that were given, or fitted to `factors`. */
  readonly loadings?: Loadings;
  readonly diagnostics: Diagnostic[];
  /** What was read and which rows were used, for a table. */
  readonly facts: Fact[];
  /** The same, for JSON. */
  readonly data: { readonly files: string[]; readonly input: string; readonly means?: string };
}

export interface LoadedScenarios extends LoadedData {
  readonly scenarios: Scenarios;
  readonly data: Omit<Provenance, "files"> & { readonly files: string[] };
}

/** The reading options among a command's own. */
export function readOptionsOf(options: InputOptions): ReadOptions {
  const assets = options.assets === undefined ? undefined : splitNames(options.assets);
  const { currency, fx } = currencyOptionsOf(options);
  return { ...pickOptions(options, READ_OPTIONS), currency, fx, assets };
}

export async function loadScenarios(
  files: readonly string[],
  options: InputOptions & FactorFlags,
  threads?: Threads,
): Promise<LoadedScenarios> {
  const reading = readOptionsOf(options);
  const factors = await loadFactors(options, reading);
  return described(await readScenarios(await fileSources(files), reading, { threads, factors }));
}

export function described(reading: ScenarioReading): LoadedScenarios {
  const { scenarios, factors, provenance } = reading;
  return {
    scenarios,
    factors,
    diagnostics: diagnosticsOf(reading),
    facts: provenanceFacts(provenance),
    data: provenanceToJson(provenance),
  };
}

export function provenanceToJson(provenance: Provenance): LoadedScenarios["data"] {
  return { ...provenance, files: provenance.files.map(({ name }) => name) };
}
