import { type Diagnostic, type Fact, InputError, joinWords } from "@riskbudget/core";
import {
  type FactorFiles,
  type ReadOptions,
  readFactors,
  readLoadings,
  sharedWithFactors,
} from "@riskbudget/io";
import { fileSources } from "@riskbudget/io/node";
import { type ModelSpecification, usesFactors } from "@riskbudget/models";
import type { Loadings } from "@riskbudget/portfolios";
import { flagOf } from "../flag-words.ts";
import { splitNames } from "../input/names.ts";
import { singleSource } from "../input/single-source.ts";
import type { FactorFlags } from "./options.ts";

const invalid = (message: string): InputError => new InputError("invalid-option", message);

const namesOf = ({ factorNames }: FactorFlags): string[] | undefined =>
  factorNames === undefined ? undefined : splitNames(factorNames);

/** Refuses flags that would do nothing, before any file is read. */
export function checkFactorFlags(flags: FactorFlags & { readonly input?: string }): void {
  if (flags.factors && flags.loadings !== undefined)
    throw invalid("Loadings are fitted to --factors or given by --loadings. Give one of the two.");
  if (flags.factors && flags.input === "covariance")
    throw invalid(
      "--factors is fitted to rows of returns, and a covariance matrix has none. Give --loadings instead.",
    );
  if (flags.factors) return;
  if (flags.factorInput !== undefined)
    throw invalid("--factor-input is for --factors. Give that too, or leave it out.");
  const idle = (["factorNames", "factorSheet"] as const).find((name) => flags[name] !== undefined);
  if (idle && flags.loadings === undefined)
    throw invalid(`${flagOf(idle)} is for --factors or --loadings. Give one of them too, or leave it out.`);
}

/** The same, for a command in which only the model can use the factors. */
export function checkModelFactors(flags: FactorFlags, model: ModelSpecification): void {
  if (flags.factors && !usesFactors(model))
    throw invalid("Here --factors is for --model factor, without --components. Use that, or leave it out.");
  const idle = (["factorNames", "factorSheet", "factorInput"] as const).find(
    (name) => flags[name] !== undefined,
  );
  if (idle && !flags.factors)
    throw invalid(`${flagOf(idle)} is for --factors. Give that too, or leave it out.`);
}

/** The files of `--factors`, to be joined with the assets that `reading` is for. */
export async function loadFactors(
  flags: FactorFlags,
  reading: ReadOptions,
): Promise<FactorFiles | undefined> {
  const { factors, factorInput, factorSheet } = flags;
  if (!factors) return undefined;
  return readFactors(await fileSources(factors), {
    ...sharedWithFactors(reading),
    factorInput,
    factorSheet,
    factorNames: namesOf(flags),
  });
}

export interface LoadedLoadings {
  readonly loadings?: Loadings;
  readonly diagnostics: readonly Diagnostic[];
  readonly facts: readonly Fact[];
}

/** The file of `--loadings`, if there is one. */
export async function loadLoadings(
  flags: FactorFlags & Pick<ReadOptions, "decimal" | "encoding">,
  assets: readonly string[],
): Promise<LoadedLoadings> {
  const { loadings: file, factorSheet, decimal } = flags;
  if (file === undefined) return { diagnostics: [], facts: [] };
  const options = { assets, factorSheet, decimal, factorNames: namesOf(flags) };
  const { loadings, diagnostics } = await readLoadings(await singleSource(file, flags.encoding), options);
  return {
    loadings,
    diagnostics,
    facts: [["Factors", `${joinWords(loadings.factors)}, with the loadings in ${file}`]],
  };
}

/** What was loaded, with any `--loadings` and what there is to say of them. */
export async function withLoadings<
  Loaded extends { readonly diagnostics: Diagnostic[]; readonly facts: Fact[] },
>(
  loaded: Loaded,
  flags: Parameters<typeof loadLoadings>[0],
  assets: readonly string[],
): Promise<Loaded & Pick<LoadedLoadings, "loadings">> {
  const { loadings, diagnostics, facts } = await loadLoadings(flags, assets);
  return {
    ...loaded,
    loadings,
    diagnostics: [...loaded.diagnostics, ...diagnostics],
    facts: [...loaded.facts, ...facts],
  };
}
