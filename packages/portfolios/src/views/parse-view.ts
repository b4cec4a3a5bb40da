import { inputError, quote, rounded, show } from "@riskbudget/core";
import { type Groups, namesOf, resolveGroups } from "../mandate/groups.ts";
import { type Dialect, parseConstraint, type Reader } from "../mandate/parse-constraint.ts";
import type { ViewOptions } from "./problem.ts";

export type Kind = "mean" | "volatility" | "variance" | "correlation" | "var" | "es";

/** A figure of one asset or group, or of two for a correlation. */
export interface Statistic {
  readonly kind: Kind;
  readonly names: readonly string[];
  /** That of a VaR or an ES, and otherwise 0. */
  readonly level: number;
}

export interface Term extends Statistic {
  /** It includes the factor that makes the statistic annual. */
  readonly coefficient: number;
}

/** min ≤ Σ coefficient × statistic ≤ max. One bound is infinite, or else the two are equal. */
export interface Comparison {
  readonly view: string;
  readonly quantity: string;
  readonly annual: boolean;
  readonly terms: readonly Term[];
  readonly min: number;
  readonly max: number;
}

const KINDS: Readonly<Record<string, Kind>> = {
  mean: "mean",
  volatility: "volatility",
  vol: "volatility",
  variance: "variance",
  correlation: "correlation",
  corr: "correlation",
  var: "var",
  es: "es",
  cvar: "es",
};

/** The power of time with which each grows. The tails follow no such rule. */
const GROWTH: Partial<Record<Kind, number>> = { mean: 1, variance: 1, volatility: 0.5, correlation: 0 };
const ANNUAL = /^\s*annual\s|\s(?:annual|(?:a|per) year)\s*$/gi;

/** @internal */
export const isAnnual = (view: string): boolean => view.search(ANNUAL) >= 0;

/** @internal */
export function checkViews(views: readonly string[]): void {
  if (Array.isArray(views) && views.every((view) => typeof view === "string")) return;
  const fault = Array.isArray(views) ? views.find((view) => typeof view !== "string") : views;
  throw inputError(
    "invalid-view",
    `Views are a list of texts such as "mean(A) = 0.0002", not ${show(fault)}.`,
    {
      option: "views",
      path: ["views"],
    },
  );
}

function readStatistic({ text, at }: { text: string; at: number }, reader: Reader): Statistic {
  const word = text.toLowerCase();
  if (!(Object.hasOwn(KINDS, word) && reader.take("("))) {
    const known = "mean(A), vol(A), variance(A), corr(A, B), var(A, 95%) or es(A, 95%)";
    reader.refuse(at, `Expected one of ${known}, not ${quote(text)}.`);
  }
  const kind = KINDS[word];
  const name = (): string => {
    const token = reader.token();
    if (token.kind !== "name") return reader.refuse(token.at, "The name of an asset or a group is missing.");
    reader.members(token.text, token.at);
    return token.text;
  };
  const names = [name()];
  let level = 0;
  if (kind === "correlation") {
    if (!reader.take(",")) reader.refuse(at, "A correlation is of two names, as in corr(A, B).");
    names.push(name());
  } else if (kind === "var" || kind === "es") {
    const token = reader.take(",") ? reader.token() : undefined;
    level = token?.kind === "number" ? token.value : 0;
    const hint = kind === "var" ? " This is the value at risk; for a variance, write variance(A)." : "";
    if (!(level > 0 && level < 1))
      reader.refuse(at, `Give a level between 0 and 1, as in ${word}(A, 95%).${hint}`);
  }
  if (!reader.take(")")) reader.refuse(reader.token().at, "Expected a closing bracket.");
  return { kind, names, level };
}

export const nameOf = ({ kind, names, level }: Statistic): string =>
  `${kind}(${[...names, ...(level ? [rounded(level, 10)] : [])].join(", ")})`;

function sumInWords(terms: readonly Term[]): string {
  const parts = terms.map((term) => {
    const size = Math.abs(term.coefficient);
    return `${term.coefficient < 0 ? "-" : "+"} ${size === 1 ? "" : `${rounded(size, 6)} * `}${nameOf(term)}`;
  });
  return parts.join(" ").replace(/^\+ /, "");
}

/** The comparisons of a view: the grammar of constraints, with a statistic in the place of each name. */
export function parseView(view: string, names: Groups, periodsPerYear: number | undefined): Comparison[] {
  const statistics: Statistic[] = [];
  const dialect: Dialect = {
    noun: "view",
    unknown: "statistic",
    terms(opening, reader) {
      const statistic = readStatistic(opening, reader);
      const known = statistics.findIndex((other) => nameOf(other) === nameOf(statistic));
      return new Map([[known < 0 ? statistics.push(statistic) - 1 : known, 1]]);
    },
  };
  const refuse = (complaint: string): never => {
    throw inputError("invalid-view", `In the view ${quote(view)}: ${complaint}`);
  };
  const annual = isAnnual(view);
  const inPeriods = (term: Term): Term => {
    const power =
      GROWTH[term.kind] ??
      refuse("A VaR or an ES cannot be scaled to a year. State it over the period of one scenario.");
    if (periodsPerYear !== undefined)
      return { ...term, coefficient: term.coefficient * periodsPerYear ** power };
    throw inputError(
      "unknown-year",
      `The view ${quote(view)} is annual, but it is not known how many scenarios' periods make a year. Give \`periodsPerYear\`.`,
      { option: "periodsPerYear" },
    );
  };
  return parseConstraint(view.replace(ANNUAL, "").trim(), names, 0, dialect).map((range) => {
    const terms = Array.from(range.terms, ([i, coefficient]) => ({ ...statistics[i], coefficient })).filter(
      ({ coefficient }) => coefficient !== 0,
    );
    if (terms.length > 1 && terms.some(({ kind }) => kind === "var"))
      refuse("A VaR can be compared only with a number. To compare tails, use es.");
    const { min, max } = range;
    return {
      view,
      quantity: sumInWords(terms),
      annual,
      terms: annual ? terms.map(inPeriods) : terms,
      min,
      max,
    };
  });
}

/** The assets that views name, also through groups. It refuses a view that cannot be read. @internal */
export function namedInViews(
  views: readonly string[],
  assets: readonly string[],
  groups?: ViewOptions["groups"],
): string[] {
  const names = namesOf(assets, resolveGroups(groups, assets));
  const terms = views.flatMap((view) => parseView(view, names, 1)).flatMap((comparison) => comparison.terms);
  const positions = terms.flatMap((term) => term.names).flatMap((name) => names.get(name) ?? []);
  return Array.from(new Set(positions), (i) => assets[i]);
}
