import {
  type ByName,
  entriesByName,
  InputError,
  isInputError,
  placed,
  quote,
  unquoted,
} from "@riskbudget/core";
import type { MandateFile } from "@riskbudget/io/mandate";
import type { Mandate, WeightBound } from "@riskbudget/portfolios";
import { MANDATE_PARAMETERS, type StrategyMandate } from "@riskbudget/strategies";
import type { StrategyFile } from "@riskbudget/strategies/file";
import { flagOf, givenTwice } from "../flag-words.ts";
import { singleSource } from "../input/single-source.ts";
import { readNamedNumbers, readNumbersForAll } from "../named-numbers.ts";
import type { MandateOptions } from "./options.ts";

export interface LoadedMandate {
  readonly mandate: Mandate;
  /** The files that were read, which output must not overwrite. */
  readonly files: readonly string[];
  /** The error, with its line if the part at `path` came from a file. The default is the error's own path. */
  located(error: unknown, path?: InputError["path"]): unknown;
}

const PLAIN_PARTS = Object.keys(MANDATE_PARAMETERS) as (keyof typeof MANDATE_PARAMETERS)[];

function parseGroup(text: string): [string, string[]] {
  const [, name, members] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!members)
    throw new InputError(
      "invalid-option",
      `--group ${quote(text)} needs a name and its assets, as in Tech=AAPL,MSFT.`,
    );
  return [unquoted(name), namesIn(members)];
}

const namesIn = (list: string): string[] => (list.match(/\s*"(?:[^"]|"")*"\s*|[^,]+/g) ?? []).map(unquoted);

function mergedGroups(fromFile: Mandate["groups"], uses: readonly string[]): ByName<readonly string[]> {
  const groups = new Map(fromFile && entriesByName(fromFile, "the groups"));
  for (const [name, members] of uses.map(parseGroup)) {
    if (groups.has(name))
      throw new InputError("invalid-group", `The group ${quote(name)} is defined twice. Define it once.`);
    groups.set(name, members);
  }
  return groups;
}

function equalFactors({ factorBudget = [] }: MandateOptions): "equal" | undefined {
  if (!factorBudget.includes("equal")) return undefined;
  if (factorBudget.every((use) => use === "equal")) return "equal";
  throw new InputError(
    "invalid-option",
    "--factor-budget equal gives every factor its budget. Give it alone.",
  );
}

/** The parts of a mandate that options give whole, with the name of the option for each. */
async function partsFromOptions(
  options: MandateOptions,
  files: string[],
  wantsHoldings: boolean,
  holdings: ByName | undefined,
): Promise<[keyof StrategyMandate, string, unknown][]> {
  const named = async (
    uses: readonly string[] | undefined,
    what: string,
    option: string,
  ): Promise<ByName | undefined> => {
    const read = uses && (await readNamedNumbers(uses, what, option, options.encoding));
    files.push(...(read?.files ?? []));
    return read?.values;
  };
  const bound = async (
    uses: readonly string[] | undefined,
    option: string,
  ): Promise<WeightBound | undefined> => {
    if (!uses) return undefined;
    const what = option === "--min-weight" ? "minimum" : "maximum";
    const {
      all,
      values: except,
      files: read,
    } = await readNumbersForAll(uses, what, option, options.encoding);
    files.push(...read);
    return all === undefined ? except : { all, except };
  };
  if (!wantsHoldings && (options.holdings === undefined) !== (options.maxTurnover === undefined)) {
    throw new InputError(
      "invalid-option",
      "--max-turnover and --holdings go together: the one is measured from the other.",
    );
  }
  return [
    ["budgets", "--budget", await named(options.budget, "budget", "--budget")],
    ["groupBudgets", "--group-budget", await named(options.groupBudget, "budget", "--group-budget")],
    [
      "factorBudgets",
      "--factor-budget",
      equalFactors(options) ?? (await named(options.factorBudget, "budget", "--factor-budget")),
    ],
    ["factorImportance", "--factor-importance", options.factorImportance],
    ["minWeight", "--min-weight", await bound(options.minWeight, "--min-weight")],
    ["maxWeight", "--max-weight", await bound(options.maxWeight, "--max-weight")],
    ["minReturn", "--min-return", options.minReturn],
    ["short", "--short", options.short?.flatMap(namesIn)],
    ...PLAIN_PARTS.map((part): [keyof StrategyMandate, string, unknown] => [
      part,
      flagOf(part),
      options[part],
    ]),
    [
      "turnover",
      options.maxTurnover === undefined ? "--holdings" : "--max-turnover",
      holdings && { holdings, max: options.maxTurnover },
    ],
  ];
}

/** The mandate of `--mandate`, or else that of a strategy file. */
async function fileMandate(
  { mandate: path, encoding }: MandateOptions,
  strategyFile?: StrategyFile,
): Promise<MandateFile | undefined> {
  const placeOf: MandateFile["placeOf"] = (inner) => strategyFile?.placeOf(["mandate", ...inner]);
  const own = strategyFile?.strategy.mandate as Mandate | undefined;
  if (path === undefined) return own && { mandate: own, placeOf };
  if (own) throw givenTwice(placeOf([]), "mandate", "--mandate");
  const { readMandate } = await import("@riskbudget/io/mandate");
  return readMandate(await singleSource(path, encoding));
}

/**
 * A file's mandate and the options together. Groups and constraints add up; nothing else may come from both.
 * `holdings` are those of `--holdings`.
 */
export async function loadMandate(
  options: MandateOptions,
  strategyFile?: StrategyFile,
  holdings?: ByName,
): Promise<LoadedMandate> {
  const file = await fileMandate(options, strategyFile);
  const files = options.mandate === undefined ? [] : [options.mandate];
  const mandate: Record<string, unknown> = { ...file?.mandate };
  // A strategy's turnover limit may leave the holdings to the day on which it is run.
  const { turnover } = file?.mandate ?? {};
  const wantsHoldings =
    turnover !== undefined && turnover.holdings === undefined && options.maxTurnover === undefined;
  for (const [key, option, value] of await partsFromOptions(options, files, wantsHoldings, holdings)) {
    if (value === undefined) continue;
    const place = file?.placeOf([key]);
    if (key === "turnover" && wantsHoldings) mandate[key] = { ...(value as object), ...turnover };
    else if (place === undefined) mandate[key] = value;
    else throw givenTwice(place, key, option);
  }
  if (options.group) mandate.groups = mergedGroups(file?.mandate.groups, options.group);
  if (options.constraint) mandate.constraints = [...(file?.mandate.constraints ?? []), ...options.constraint];
  const located: LoadedMandate["located"] = (error, given) => {
    if (!isInputError(error)) return error;
    const path = given ?? error.path;
    const place = path?.[0] === "turnover" && options.holdings ? undefined : path && file?.placeOf(path);
    return place === undefined ? error : placed(error, place);
  };
  return { mandate, files, located };
}
