import {
  checkOptions,
  inputError,
  mention,
  type OptionTable,
  type Phrase,
  phrase,
  pickOptions,
} from "@riskbudget/core";
import { SOLVE_OPTION_TABLE } from "@riskbudget/cutting-plane";
import { type DefinedMandate, plainMandate } from "../mandate/define-mandate.ts";
import { MANDATE_FIELDS, type Mandate } from "../mandate/mandate.ts";
import { optionError } from "../option-error.ts";
import type { RiskSource } from "../risk-source.ts";
import type { ExtendedMandate, FrontierOptions, OptimiseProblem, SearchOptions } from "./problem.ts";

export const EXTENSIONS: OptionTable<Omit<ExtendedMandate, keyof Mandate>> = {
  short: true,
  normalise: { type: "choice", label: "normalisation", choices: ["net", "gross"] },
  allowShort: { type: "boolean", label: "option allowShort" },
  maxGross: {
    type: "number",
    label: "limit on gross exposure",
    min: 1,
    hint: "Weights add up to 1, so a 130/30 portfolio has 1.6.",
  },
  factorBudgets: true,
  factorImportance: { type: "number", label: "factor importance", min: 0, max: 1 },
  constraintMethod: { type: "choice", label: "constraint method", choices: ["ratio", "richard-roncalli"] },
};

/** The parts of an `ExtendedMandate`. @internal */
export const EXTENDED_MANDATE_FIELDS: OptionTable<ExtendedMandate> = /* @__PURE__ */ Object.assign(
  {},
  MANDATE_FIELDS,
  EXTENSIONS,
);

const MAX_RISK = { type: "number", label: "limit on risk" } as const;
const SOURCE: OptionTable<RiskSource> = { scenarios: true, measure: true, oracle: true };

export function checkOptimiseOptions(problem: OptimiseProblem): void {
  const table: OptionTable<OptimiseProblem> = {
    ...SOURCE,
    ...EXTENDED_MANDATE_FIELDS,
    ...SOLVE_OPTION_TABLE,
    mandate: true,
    investment: true,
    riskAppetite: true,
    objective: {
      type: "choice",
      label: "objective",
      choices: ["risk-budget", "min-risk", "max-ratio", "max-diversification", "max-return"],
    },
    maxRisk: MAX_RISK,
    riskFree: { type: "number", label: "risk-free return", above: -1 },
    loadings: true,
    start: true,
  };
  checkOptions(problem, table, "optimise");
  const { objective = "risk-budget", maxRisk, riskFree } = problem;
  if (objective === "max-return" && maxRisk === undefined)
    throw refusal(
      "maxRisk",
      phrase`The objective max-return needs a limit on risk. ${mention("maxRisk", undefined, "Give")}.`,
    );
  if (objective !== "max-return" && maxRisk !== undefined) throw unused("maxRisk", "max-return", objective);
  if (objective !== "max-ratio" && riskFree !== undefined) throw unused("riskFree", "max-ratio", objective);
}

export function checkFrontierOptions(problem: RiskSource & FrontierOptions): void {
  const { stress: _, ...search } = SOLVE_OPTION_TABLE;
  const table: OptionTable<RiskSource & FrontierOptions> = {
    ...SOURCE,
    ...EXTENDED_MANDATE_FIELDS,
    ...search,
    mandate: true,
    points: { type: "integer", label: "number of points", min: 2, max: 1000 },
    maxRisk: MAX_RISK,
  };
  checkOptions(problem, table, "frontier");
}

/** Joins the parts that are given directly to those in `mandate`. Those that say what is so anyway are left out. */
export function extendedMandateOf(options: SearchOptions): ExtendedMandate {
  const { mandate = {} } = options;
  const isDefined = (mandate as Partial<DefinedMandate> | null)?.kind === "mandate";
  const inner: ExtendedMandate = isDefined
    ? plainMandate(mandate as DefinedMandate)
    : (mandate as ExtendedMandate);
  checkOptions(inner, EXTENDED_MANDATE_FIELDS, "A mandate");
  const [whole, beside] = [inner, options].map((given) => pickOptions(given, EXTENDED_MANDATE_FIELDS));
  const twice = Object.keys(beside).find((part) => part in whole);
  if (twice !== undefined)
    throw optionError(twice, `Give ${twice} in the mandate or beside it, but not both.`);
  const isUsual = ([part, value]: [string, unknown]): boolean =>
    (part === "allowShort" && value === false) ||
    (part === "normalise" && value === "net") ||
    (part === "constraintMethod" && value === "ratio") ||
    (part === "short" && Array.isArray(value) && value.length === 0);
  return Object.fromEntries(Object.entries({ ...whole, ...beside }).filter((entry) => !isUsual(entry)));
}

export function refusal(option: string, text: Phrase): Error {
  return inputError("invalid-option", text, { option, path: [option] });
}

function unused(option: string, user: string, objective: string): Error {
  return refusal(
    option,
    phrase`${mention(option)} is for ${user}, and ${objective} has no use for it. Leave it out.`,
  );
}

/** Refuses the parts of a mandate that only risk budgeting can honour. */
export function refuseBudgets(mandate: ExtendedMandate, objective: string): void {
  if (mandate.short)
    throw refusal(
      "short",
      phrase`${mention("short")} fixes the signs for risk budgeting, and ${objective} chooses its own. ${mention("allowShort", undefined, "Use")}, or a negative ${mention("minWeight")}.`,
    );
  const parts = [
    "budgets",
    "groupBudgets",
    "factorBudgets",
    "factorImportance",
    "normalise",
    "constraintMethod",
  ] as const;
  const given = parts.find((part) => mandate[part] !== undefined);
  if (given) throw unused(given, "risk budgeting", objective);
}
