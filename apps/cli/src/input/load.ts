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
import type { InputOptions } from "./options.ts";

/** What was read: rows, or else a covariance matrix. */
export interface LoadedData {
  readonly scenarios?: Scenarios;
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

/** The names in `A,B`. One that holds a comma goes in double quotes, inside which a quote is doubled. */
function splitNames(list: string): string[] {
  const names = Array.from(
    list.matchAll(/\s*"((?:[^"]|"")*)"\s*(?=,|$)|[^,]+/g),
    ([plain, quoted]) => quoted?.replaceAll('""', '"') ?? plain.trim(),
  );
  return names.filter((name) => name !== "");
}

/** The reading options among a command's own. */
export function readOptionsOf(options: InputOptions): ReadOptions {
  const assets = options.assets === undefined ? undefined : splitNames(options.assets);
  return { ...pickOptions(options, READ_OPTIONS), assets };
}

export async function loadScenarios(
  files: readonly string[],
  options: InputOptions,
  threads?: Threads,
): Promise<LoadedScenarios> {
  return described(await readScenarios(await fileSources(files), readOptionsOf(options), { threads }));
}

export function described(reading: ScenarioReading): LoadedScenarios {
  const { scenarios, provenance } = reading;
  return {
    scenarios,
    diagnostics: diagnosticsOf(reading),
    facts: provenanceFacts(provenance),
    data: provenanceToJson(provenance),
  };
}

export function provenanceToJson(provenance: Provenance): LoadedScenarios["data"] {
  return { ...provenance, files: provenance.files.map(({ name }) => name) };
}
