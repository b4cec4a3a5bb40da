import { type Diagnostic, type Fact, InputError, parsePairs, pickOptions } from "@riskbudget/core";
import {
  HOLDINGS_CHOICES,
  type HoldingsChoices,
  type HoldingsFile,
  type HoldingsOptions,
  type HoldingsSummary,
  holdingsFact,
  openHoldings,
} from "@riskbudget/io";
import { flagOf } from "../flag-words.ts";
import { isFileUse, mergedByName } from "../named-numbers.ts";
import { type OutputOptions, outputFormat } from "../output/options.ts";
import { formatFacts } from "../output/table.ts";
import type { InputOptions } from "./options.ts";
import { singleSource } from "./single-source.ts";

export interface LoadedHoldings {
  readonly values: Map<string, number>;
  /** One for each export of a broker or a fund. */
  readonly summaries: HoldingsSummary[];
  readonly facts: Fact[];
  readonly diagnostics: Diagnostic[];
}

/** The uses of an option such as `--weights`, read but not yet matched with the assets that have prices. */
export interface OpenedHoldings {
  /** The files that were read, which output must not overwrite. */
  readonly files: string[];
  /** Whether they read the same whatever the assets are. */
  readonly isPlain: boolean;
  match(assets?: readonly string[]): LoadedHoldings;
}

/** An option for holdings files would otherwise do nothing, in silence. */
export function refuseIdleChoices(options: HoldingsChoices, wanted: string): void {
  const [idle] = Object.keys(pickOptions(options, HOLDINGS_CHOICES));
  if (idle) throw new InputError("invalid-option", `${flagOf(idle)} is for a file given as ${wanted}.`);
}

/** `option` is the name of the flag, such as "weights". Each use is a list `A=2,B=1`, or a file. */
export async function openHoldingsOption(
  uses: readonly string[],
  option: string,
  options: HoldingsChoices & InputOptions,
  take: HoldingsOptions["take"] = "weights",
): Promise<OpenedHoldings> {
  const choices = { ...pickOptions(options, HOLDINGS_CHOICES), decimal: options.decimal, take };
  const opened: HoldingsFile[] = [];
  for (const use of uses) {
    if (isFileUse(use)) opened.push(await openHoldings(await singleSource(use, options.encoding), choices));
    else {
      const amounts = mergedByName([parsePairs(use, flagOf(option))], flagOf(option), nounOf(take));
      opened.push({ isPlain: true, match: () => ({ amounts, warnings: [], diagnostics: [] }) });
    }
  }
  return {
    files: uses.filter(isFileUse),
    isPlain: opened.every(({ isPlain }) => isPlain),
    match(assets) {
      const all = opened.map((file) => file.match(assets));
      const summaries = all.flatMap(({ summary }) => summary ?? []);
      const label = option[0].toUpperCase() + option.slice(1);
      return {
        values: mergedByName(
          all.map(({ amounts }) => amounts),
          flagOf(option),
          nounOf(take),
        ),
        summaries,
        facts: summaries.map((summary) => holdingsFact(label, summary)),
        diagnostics: all.flatMap(({ diagnostics }) => diagnostics),
      };
    },
  };
}

/** The data's facts and warnings, with those of the holdings. */
export function withHoldings<Loaded extends Pick<LoadedHoldings, "facts" | "diagnostics">>(
  loaded: Loaded,
  ...held: readonly (LoadedHoldings | undefined)[]
): Loaded {
  const all = [loaded, ...held];
  return {
    ...loaded,
    facts: all.flatMap((one) => one?.facts ?? []),
    diagnostics: all.flatMap((one) => one?.diagnostics ?? []),
  };
}

/** A CSV file has no place to say which columns were read. */
export function noteInCsv(held: Pick<LoadedHoldings, "facts"> | undefined, options: OutputOptions): void {
  if (held?.facts.length && outputFormat(options) === "csv")
    process.stderr.write(`${formatFacts(held.facts)}\n`);
}

const nounOf = (take: HoldingsOptions["take"]): string => (take === "quantities" ? "quantity" : "weight");
