import {
  checkOptions,
  type Diagnostic,
  InputError,
  inputError,
  type OptionTable,
  pickOptions,
  printable,
  quote,
  show,
  warning,
} from "@riskbudget/core";
import { scenarioModel } from "@riskbudget/models";
import {
  checkStrategy,
  honours,
  LEVERAGE_FIELDS,
  plainCopy,
  type Strategy,
  sectionOf,
  setsLeverage,
  strategyNamed,
  strategySettings,
} from "@riskbudget/strategies";
import { checkMandate, inStrategy } from "./check.ts";
import { type Definition, definitionOf, usualName } from "./definition.ts";
import {
  type AllocatingStrategy,
  type GivenStrategy,
  isFunctionStrategy,
  type NamedStrategy,
  STRATEGY_SETTINGS,
  type StrategySettings,
} from "./given.ts";
import { withSharedCovariance } from "./shared-covariance.ts";
import { halfLifeWarnings } from "./shared-half-life.ts";
import {
  completed,
  isGiven,
  overridden,
  PARTS,
  partsFor,
  refuseUnused,
  type Shared,
  takes,
} from "./shared-settings.ts";
import { withSharedSizing } from "./shared-sizing.ts";
import { withSharedViews } from "./shared-views.ts";
import { mandateWarnings, type Resolved } from "./warnings.ts";

const SETTING_NAMES = Object.keys(STRATEGY_SETTINGS) as (keyof StrategySettings)[];
const NAMED: OptionTable<NamedStrategy> = {
  strategy: true,
  name: true,
  modelOptions: true,
  ...STRATEGY_SETTINGS,
};
const WITH_FUNCTION: OptionTable<AllocatingStrategy> = {
  name: true,
  weights: true,
  signed: { type: "boolean", label: "option signed" },
};

/** Spells each strategy out. A shared setting that none of them can take is refused. */
export function resolveStrategies(
  given: readonly GivenStrategy[],
  shared: Shared,
  diagnostics: Diagnostic[],
): Definition[] {
  if (!Array.isArray(given) || given.length === 0)
    throw new InputError(
      "invalid-strategy",
      'Give an array of one or more strategies, such as ["ew", "sdrp"].',
    );
  if (shared.mandate !== undefined) checkMandate(shared.mandate);
  for (const part of PARTS) {
    const options = shared[`${part}Options`];
    const known = Object.fromEntries(strategySettings()[part].map(({ name }) => [name, true] as const));
    if (options !== undefined) checkOptions(options, known, `The option ${part}Options`);
  }
  const each = given.map((one: GivenStrategy, k) =>
    inStrategy(k, one, () => resolve(one, shared, diagnostics)),
  );
  const { resolved, unused } = withSharedCovariance(
    withSharedViews(withSharedSizing(each, shared.sizing, diagnostics), shared.views),
    shared,
    diagnostics,
  );
  const definitions = resolved.map(({ name, strategy }, k) =>
    strategy
      ? inStrategy(k, given[k], () => definitionOf(name, strategy))
      : ({
          name,
          kind: "function",
          ...((given[k] as AllocatingStrategy).signed && { signed: true }),
        } as const),
  );
  refuseUnused(
    resolved.flatMap(({ strategy }) => strategy ?? []),
    unused,
  );
  diagnostics.push(...halfLifeWarnings(resolved, shared), ...mandateWarnings(resolved, shared.mandate));
  return definitions;
}

function resolve(given: GivenStrategy, shared: Shared, diagnostics: Diagnostic[]): Resolved {
  if (typeof given === "function")
    throw new InputError(
      "invalid-strategy",
      "Give a function a name, as in { name, weights: (context) => … }.",
    );
  if (typeof given === "string") return fromName({ strategy: given }, shared);
  if (isFunctionStrategy(given)) return fromFunction(given);
  return typeof given !== "object" || given === null || Array.isArray(given) || "strategy" in given
    ? fromName(given as NamedStrategy, shared)
    : fromData(given, shared, diagnostics);
}

function fromFunction(given: AllocatingStrategy): Resolved {
  checkOptions(given, WITH_FUNCTION, "A strategy with a function");
  if (typeof given.weights === "function") return { name: given.name };
  throw new InputError(
    "invalid-strategy",
    `A strategy's weights are a function, not ${show(given.weights)}.`,
  );
}

function fromName(own: NamedStrategy, shared: Shared): Resolved {
  checkOptions(own, NAMED, "A strategy");
  if (own.mandate !== undefined) checkMandate(own.mandate);
  const named = strategyNamed(own.strategy);
  const unused = [...SETTING_NAMES, "modelOptions" as const].find(
    (key) => isGiven(own[key]) && !takes(named, key),
  );
  if (own.modelOptions && Object.hasOwn(own.modelOptions, "name")) {
    throw new InputError(
      "invalid-option",
      `The strategy ${quote(own.strategy)} settles the model, so its modelOptions take no name. Write MODEL/MEASURE instead.`,
    );
  }
  if (unused) {
    const message = `The strategy ${quote(own.strategy)} takes no ${unused}. Leave it out.`;
    throw inputError("invalid-option", message, { option: unused });
  }
  if (named.model) scenarioModel({ ...own.modelOptions, name: String(sectionOf(named, "model").name) });
  const strategy = overridden(named, {
    ...shared,
    ...Object.fromEntries(SETTING_NAMES.map((key) => [key, own[key] ?? shared[key]])),
    modelOptions: { ...shared.modelOptions, ...plainCopy(own.modelOptions) },
  });
  const mandate = own.mandate ? plainCopy(own.mandate) : partsFor(named, shared.mandate);
  const { name = own.strategy.trim() } = own;
  return { name, strategy: { ...strategy, mandate } };
}

function fromData(given: Strategy, shared: Shared, diagnostics: Diagnostic[]): Resolved {
  const { objective, covariance } = checkStrategy(given);
  // It would run risk budgeting under a name that promises something else.
  if (Object.keys(given).every((field) => field === "name")) {
    throw new InputError(
      "invalid-strategy",
      'A strategy needs more than what it is called. Give a text such as "gmv", or fields such as { objective: "gmv" }.',
    );
  }
  const { name = usualName(given) } = given;
  const { sizing, uncertainty, ...strategy } = given;
  // The rows as they are can be compounded too, as in a solve.
  const compounds =
    !given.model && !covariance && Number(shared.horizon) > 1 && honours(objective.part, ["model"]);
  const levers = setsLeverage(sizing);
  const changesWeights = uncertainty?.precision !== undefined;
  for (const [option, isIdle] of [
    ["sizing", isGiven(sizing) && !levers],
    ["uncertainty", uncertainty && !changesWeights],
  ] as const) {
    if (!isIdle) continue;
    const text = `The ${option} of ${printable(name)} does not change its weights, so a backtest leaves it out.`;
    diagnostics.push(warning("idle-in-backtest", text, { option }));
  }
  return {
    name,
    unnamed: given.name === undefined,
    strategy: completed(
      name,
      {
        ...strategy,
        ...(levers && { sizing: pickOptions(sizing ?? {}, LEVERAGE_FIELDS) }),
        ...(changesWeights && { uncertainty }),
        ...(compounds && { model: "historical" }),
      },
      shared,
      diagnostics,
    ),
  };
}
