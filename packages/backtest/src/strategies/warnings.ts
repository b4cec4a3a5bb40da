import {
  type Diagnostic,
  inputError,
  joinWords,
  mention,
  phrase,
  printable,
  warning,
} from "@riskbudget/core";
import { extendedIn, hasNegative, type Strategy, settingAt } from "@riskbudget/strategies";
import type { ExtendedStandingMandate } from "./given.ts";
import { isGiven, partsFor, takes } from "./shared-settings.ts";

/** A strategy with the backtest's settings applied. A user's function has only its name. */
export interface Resolved {
  readonly name: string;
  readonly strategy?: Strategy;
  /** Set where the name only describes the strategy, and so must follow it. */
  readonly unnamed?: boolean;
}

const CONSTRAINTS: readonly (keyof ExtendedStandingMandate)[] = [
  "minWeight",
  "maxWeight",
  "constraints",
  "minReturn",
];

const namesOf = (some: readonly Resolved[]): string => joinWords(some.map(({ name }) => printable(name)));

/** Where the backtest's mandate does not hold as it may seem to. Budgets that no strategy takes are refused. */
export function mandateWarnings(
  all: readonly Resolved[],
  shared: ExtendedStandingMandate | undefined,
): Diagnostic[] {
  const functions = all.filter(({ strategy }) => !strategy);
  const bound = all.filter(({ strategy }) => strategy && takes(strategy, "constraints"));
  const others = all.filter(({ strategy }) => strategy);
  const free = others.filter((one) => !bound.includes(one));
  const diagnostics = [
    ...idleBudgets(others, shared),
    ...idleExtensions(others, shared),
    ...idleNegatives(bound, shared),
  ];
  if (isGiven(shared) && functions.length > 0) {
    const text = `The mandate does not apply to ${namesOf(functions)}: a function's weights are taken as given.`;
    diagnostics.push(warning("idle-mandate", text, { option: "mandate" }));
  }
  if (CONSTRAINTS.some((part) => shared?.[part] !== undefined) && free.length > 0) {
    const text = `The mandate's constraints do not apply to ${namesOf(free)}, whose objective takes none.`;
    diagnostics.push(warning("idle-mandate", text, { option: "mandate" }));
  }
  return [...diagnostics, ...replacedMandates(bound, shared), ...horizonWarnings(bound)];
}

function idleBudgets(bound: readonly Resolved[], shared: ExtendedStandingMandate | undefined): Diagnostic[] {
  const without = bound.filter(({ strategy }) => strategy && !takes(strategy, "budgets"));
  if ((shared?.budgets ?? shared?.groupBudgets) === undefined || without.length === 0) return [];
  const complaint = `The budgets do not apply to ${namesOf(without)}: only risk budgeting shares out risk.`;
  if (without.length < bound.length) return [warning("idle-budgets", complaint, { option: "budgets" })];
  throw inputError("invalid-option", `${complaint} Leave them out, or add sdrp.`, { option: "budgets" });
}

const SHORT_SELLERS = "min-risk, max-ratio, max-diversification, max-return and factor budgets";

/** Shorts and the like hold for the strategies that can take them. One that none can take is refused. */
function idleExtensions(all: readonly Resolved[], shared: ExtendedStandingMandate | undefined): Diagnostic[] {
  return extendedIn(shared).flatMap((option) => {
    const without = all.filter(({ strategy = {} }) => partsFor(strategy, shared)[option] === undefined);
    if (without.length === 0) return [];
    const complaint = phrase`${mention(option)} does not apply to ${namesOf(without)}.`;
    if (without.length < all.length) return warning("idle-mandate", complaint, { option });
    const users =
      option === "allowShort" || option === "maxGross"
        ? phrase`${SHORT_SELLERS}; asset budgets need ${mention("short")}`
        : phrase`risk budgeting${option === "normalise" ? " with shorts" : ""}`;
    throw inputError("invalid-option", phrase`${complaint} It is for ${users}.`, { option });
  });
}

function idleNegatives(
  bound: readonly Resolved[],
  shared: ExtendedStandingMandate | undefined,
): Diagnostic[] {
  if (!hasNegative(shared?.minWeight)) return [];
  const long = bound.filter(({ strategy = {} }) => !hasNegative(partsFor(strategy, shared).minWeight));
  if (long.length === 0) return [];
  const complaint = `A minimum weight is negative, but ${namesOf(long)} ${long.length === 1 ? "is" : "are"} long-only`;
  const subject = { option: "minWeight", path: ["minWeight"] };
  if (long.length < bound.length)
    return [warning("idle-mandate", `${complaint}, so there it counts as 0.`, { option: "minWeight" })];
  throw inputError(
    "negative-bound",
    `${complaint}. Give 0 or more: only ${SHORT_SELLERS} choose what to sell short.`,
    subject,
  );
}

/** The mandate of a strategy by name replaces the whole of the backtest's, which is easy to take for adding to it. */
function replacedMandates(
  bound: readonly Resolved[],
  shared: ExtendedStandingMandate | undefined,
): Diagnostic[] {
  return bound.flatMap(({ name, strategy }) => {
    const lost = CONSTRAINTS.filter(
      (part) => shared?.[part] !== undefined && strategy?.mandate?.[part] === undefined,
    );
    if (lost.length === 0) return [];
    return warning(
      "replaced-mandate",
      `${printable(name)} has a mandate of its own, so it is not held to the backtest's ${joinWords(lost)}. If it should be, repeat that in its mandate.`,
      { option: "mandate" },
    );
  });
}

/** A minimum return is over one scenario, so the same number asks less of a strategy that looks further ahead. */
function horizonWarnings(bound: readonly Resolved[]): Diagnostic[] {
  const longer = bound.filter(
    ({ strategy }) =>
      strategy?.mandate?.minReturn !== undefined && Number(settingAt(strategy, ["model", "horizon"])) > 1,
  );
  if (longer.length === 0) return [];
  return [
    warning(
      "return-over-horizon",
      `For ${namesOf(longer)} the minimum return is over the whole horizon, not over one row. To have it per row, set the horizon to 1.`,
      { option: "horizon" },
    ),
  ];
}
