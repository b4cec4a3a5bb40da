import { stat } from "node:fs/promises";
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
  readPrices,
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
  /** The annual rate of `--risk-free` on the last row. */
  readonly riskFree?: number;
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

export interface LoadedPrices extends LoadedData {
  /** Each asset's last price. */
  readonly prices: ReadonlyMap<string, number>;
  /** The date of the newest, or its row. */
  readonly pricesOf: string;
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
  return described(await readScenarios(await fileSources(files), reading, { threads }, factors));
}

/** Standard input and pipes can be read only once. */
export async function canReadTwice(files: readonly string[]): Promise<boolean> {
  const kinds = await Promise.all(files.map((file) => stat(file).catch(() => undefined)));
  return kinds.every((kind) => kind?.isFile() || kind?.isDirectory());
}

/** The last prices of the assets that `pick` chooses, and their scenarios if they have rows in common. */
export async function loadPrices(
  files: readonly string[],
  options: InputOptions,
  pick: (offered: readonly string[]) => readonly string[],
): Promise<LoadedPrices> {
  const reopen = (await canReadTwice(files)) ? () => fileSources(files) : undefined;
  const choice = { pick, reopen, now: Date.now() };
  const { prices, provenance, scenarios, diagnostics } = await readPrices(
    await fileSources(files),
    readOptionsOf(options),
    choice,
  );
  const rows = scenarios
    ? described(scenarios)
    : { diagnostics: [], facts: provenanceFacts(provenance), data: provenanceToJson(provenance) };
  return { ...rows, prices, pricesOf: provenance.last, diagnostics: [...rows.diagnostics, ...diagnostics] };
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
