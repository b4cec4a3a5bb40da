import {
  type ByName,
  entriesByName,
  type Fact,
  type LinearConstraint,
  printable,
  rounded,
  type WeightBound,
} from "@riskbudget/core";
import type { Strategy, StrategyMandate } from "@riskbudget/strategies";

/** To every digit that was written. */
const inPercent = (fraction: number): string => `${rounded(100 * fraction, 15)}%`;

function listed<Value>(values: ByName<Value>, words: (value: Value) => string, separator = ", "): string {
  const entries = entriesByName(values, "the mandate");
  return entries.map(([name, value]) => `${name} ${words(value)}`).join(separator) || "none";
}

function boundWords(bound: WeightBound): string {
  return typeof bound === "number" ? inPercent(bound) : listed(bound as ByName<WeightBound>, boundWords);
}

function constraintWords(constraint: string | LinearConstraint): string {
  if (typeof constraint === "string") return constraint;
  const { name, terms, min, max, equals } = constraint;
  const sum = entriesByName(terms, "the mandate").map(([term, factor]) => `${factor} × ${term}`);
  const limits = Object.entries({ ">=": min, "<=": max, "=": equals }).flatMap(([sign, limit]) =>
    limit === undefined ? [] : [`${sign} ${limit}`],
  );
  return `${name === undefined ? "" : `${name}: `}${sum.join(" + ")} ${limits.join(" and ")}`;
}

function fact<Value>(label: string, value: Value | undefined, words: (value: Value) => string): Fact[] {
  return value === undefined ? [] : [[label, printable(words(value))]];
}

function mandateFacts(mandate: StrategyMandate): Fact[] {
  const amounts = (values: ByName): string => listed(values, String);
  return [
    ...fact("Groups", mandate.groups, (groups) =>
      listed(groups, (members) => `= ${members.join(", ")}`, "; "),
    ),
    ...fact("Group budgets", mandate.groupBudgets, amounts),
    ...fact("Budgets", mandate.budgets, amounts),
    ...fact("Factor budgets", mandate.factorBudgets, (budgets) =>
      budgets === "equal" ? budgets : amounts(budgets),
    ),
    ...fact("Factor importance", mandate.factorImportance, String),
    ...fact("Short", mandate.short, (names) => names.join(", ") || "none"),
    ...fact("Shorts", mandate.allowShort, (allowed) => (allowed ? "allowed" : "only by a negative minimum")),
    ...fact("Normalised", mandate.normalise, (kind) => `to a ${kind} exposure of 100%`),
    ...fact("Max gross", mandate.maxGross, inPercent),
    ...fact("Constraint method", mandate.constraintMethod, String),
    ...fact("Min weight", mandate.minWeight, boundWords),
    ...fact("Max weight", mandate.maxWeight, boundWords),
    ...(mandate.constraints ?? []).flatMap((constraint) => fact("Constraint", constraint, constraintWords)),
    ...fact(
      "Min return",
      mandate.minReturn,
      (least) => `${inPercent(least)} over the period of one scenario`,
    ),
    ...fact(
      "Turnover",
      mandate.turnover,
      ({ holdings, max }) =>
        `at most ${inPercent(max)}, from ${holdings ? listed(holdings, inPercent) : "what is held"}`,
    ),
  ];
}

const spaced = (field: string): string => field.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** A value, or a part's name and then its settings. */
export function settingWords(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value).trim().replace(/\s+/g, " ");
  if (Array.isArray(value)) return value.map(settingWords).join("; ") || "none";
  const settings = Object.entries(value).map(([key, one]) =>
    key === "name"
      ? one
      : `${spaced(key)} ${typeof one === "object" && one !== null ? listed(one, String) : one}`,
  );
  return settings.join(", ") || "as usual";
}

/** What a strategy or a mandate file says, in words, since the command line only names it. A result states its own covariance. @internal */
export function strategyFacts({ version: _, covariance: __, mandate = {}, ...settings }: Strategy): Fact[] {
  const facts = Object.entries(settings).flatMap(([field, value]) =>
    fact(field[0].toUpperCase() + spaced(field.slice(1)), value, settingWords),
  );
  return [...facts, ...mandateFacts(mandate)];
}
