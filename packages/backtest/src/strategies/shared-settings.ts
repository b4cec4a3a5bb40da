import {
  type Diagnostic,
  entriesByName,
  inputError,
  joinWords,
  mention,
  phrase,
  printable,
  quote,
  warning,
} from "@riskbudget/core";
import {
  checkStrategy,
  DEFAULTS,
  hasNegative,
  honours,
  type LeverageSettings,
  plainCopy,
  type Setting,
  type Strategy,
  sectionOf,
  settingAt,
  strategySettings,
  withoutNegatives,
  withSetting,
} from "@riskbudget/strategies";
import { canonical } from "./definition.ts";
import type { ExtendedStandingMandate, StrategySettings } from "./given.ts";

/** What a backtest says for all its strategies. */
export interface Shared extends StrategySettings {
  readonly mandate?: ExtendedStandingMandate;
  readonly seed?: number;
  readonly sizing?: LeverageSettings;
  readonly modelOptions?: Readonly<Record<string, unknown>>;
  readonly views?: readonly string[];
  readonly objectiveOptions?: Readonly<Record<string, unknown>>;
}

/** The parts whose own parameters a backtest may give for all its strategies. */
export const PARTS = ["model", "objective"] as const;

type Placed = readonly [option: string, path: Setting["path"], value: unknown];
type Scalar = Exclude<keyof StrategySettings, "mandate">;

/** Where in a strategy each of a backtest's shared settings goes. */
const PLACES: Readonly<Record<Scalar, Setting["path"]>> = {
  horizon: ["model", "horizon"],
  scenarios: ["model", "scenarios"],
  sampling: ["model", "sampling"],
  commonDraws: ["model", "commonDraws"],
  demean: ["demean"],
  tolerance: ["tolerance"],
  maxIterations: ["maxIterations"],
};

const SCALARS = Object.keys(PLACES) as Scalar[];

export function isGiven(setting: unknown): boolean {
  if (typeof setting !== "object" || setting === null) return (setting ?? false) !== false;
  return Object.values(setting).some((value) => value !== undefined);
}

/** Whether a strategy has a use for a setting of the backtest. */
export function takes(
  strategy: Strategy,
  setting: keyof StrategySettings | "budgets" | "constraints" | "modelOptions",
): boolean {
  const { objective, model, algorithm } = checkStrategy(strategy);
  if (setting === "mandate") return takes(strategy, "constraints") || takes(strategy, "budgets");
  if (setting === "budgets" || setting === "constraints")
    return honours(objective.part, ["mandate", setting]);
  if (setting === "scenarios" || setting === "sampling" || setting === "commonDraws")
    return model !== undefined && !model.part.exhaustive;
  if (setting === "horizon" || setting === "modelOptions") return model !== undefined;
  return honours(objective.part, [setting]) && (setting === "demean" || !algorithm.part.stochastic);
}

const partTakes = (strategy: Strategy, part: (typeof PARTS)[number], option: string): boolean =>
  Object.hasOwn(checkStrategy(strategy)[part]?.part.parameters ?? {}, option);

/** The parts of the backtest's mandate that a strategy can honour. */
export function partsFor(strategy: Strategy, mandate: ExtendedStandingMandate = {}): ExtendedStandingMandate {
  const { part } = checkStrategy(strategy).objective;
  const parts: ExtendedStandingMandate = Object.fromEntries(
    Object.entries(plainCopy(mandate)).filter(([name]) => honours(part, ["mandate", name])),
  );
  const { short, factorBudgets } = { ...parts, ...strategy.mandate };
  // Asset budgets settle every sign, so only a list of shorts lets a weight be negative.
  const choosesSigns =
    part.name === DEFAULTS.objective ? factorBudgets !== undefined : honours(part, ["mandate", "allowShort"]);
  if (choosesSigns) return parts;
  const { allowShort: _, ...signed } = parts;
  if (short !== undefined) return signed;
  const { maxGross: __, normalise: ___, ...long } = signed;
  return hasNegative(long.minWeight) ? { ...long, minWeight: withoutNegatives(long.minWeight) } : long;
}

/** The backtest's settings, but for its mandate, each with its place in a strategy that takes it. */
function placed(strategy: Strategy, { ...settings }: Shared): Placed[] {
  // A strategy is JSON, in which no limit is said by leaving it out.
  if (settings.maxIterations === Number.POSITIVE_INFINITY) settings.maxIterations = undefined;
  // Beside a covariance the half-life is that estimate's, and history stays as it is.
  if (settings.modelOptions?.covariance !== undefined && !partTakes(strategy, "model", "covariance"))
    settings.modelOptions = { ...settings.modelOptions, halfLife: undefined };
  const general = SCALARS.filter((name) => isGiven(settings[name]) && takes(strategy, name));
  const own = PARTS.flatMap((part) =>
    Object.entries(settings[`${part}Options`] ?? {})
      .filter(([name, value]) => value !== undefined && partTakes(strategy, part, name))
      .map(([name, value]): Placed => [name, [part, name], value]),
  );
  return [...general.map((name): Placed => [name, PLACES[name], settings[name]]), ...own];
}

const withAll = (strategy: Strategy, settings: readonly Placed[]): Strategy =>
  settings.reduce((changed, [, path, value]) => withSetting(changed, path, value), strategy);

/** A strategy with each of the settings that it takes, in place of what it had. The 2 of mmv:2 was asked for, and stays. */
export const overridden = (strategy: Strategy, settings: Shared): Strategy =>
  withAll(
    strategy,
    placed(strategy, settings).filter(
      ([, path]) => path[0] !== "objective" || settingAt(strategy, path) === undefined,
    ),
  );

/**
 * A strategy with the backtest's settings wherever it leaves them open. Constraints and groups add up. Where both say
 * something else, the strategy's own holds, and `diagnostics` is told.
 */
export function completed(
  name: string,
  strategy: Strategy,
  shared: Shared,
  diagnostics: Diagnostic[],
): Strategy {
  const keepsOwn = (option: string, own: unknown, given: unknown, what = option): boolean => {
    if (own !== undefined && given !== undefined && canonical(own) !== canonical(given)) {
      const text = phrase`${printable(name)} has its own ${what}, so the backtest's ${mention(option)} does not apply to it.`;
      diagnostics.push(warning("own-setting", text));
    }
    return own !== undefined;
  };
  const open = placed(strategy, shared).filter(
    ([option, path, value]) => !keepsOwn(option, settingAt(strategy, path), value),
  );
  keepsOwn("seed", ownSeed(strategy), shared.seed);

  const [own, common] = [plainCopy(strategy.mandate ?? {}), partsFor(strategy, shared.mandate)];
  const { constraints, groups, ...whole } = common;
  for (const [part, value] of Object.entries(whole))
    keepsOwn(part, own[part as keyof ExtendedStandingMandate], value);
  const ownGroups = new Map(own.groups && entriesByName(own.groups, "the groups"));
  for (const [group, members] of entriesByName(groups ?? {}, "the groups"))
    keepsOwn("groups", ownGroups.get(group), members, `group ${quote(group)}`);
  const ownConstraints = new Set([own.constraints ?? []].flat().map(canonical));
  const addsConstraints = [constraints ?? []].flat().some((one) => !ownConstraints.has(canonical(one)));
  const mandate = {
    ...common,
    ...own,
    ...(groups && own.groups && { groups: { ...groups, ...own.groups } }),
    ...(addsConstraints && { constraints: [own.constraints ?? [], constraints ?? []].flat() }),
  };
  return { ...withAll(strategy, open), mandate };
}

/** Refuses a shared setting that none of the strategies takes. */
export function refuseUnused(strategies: readonly Strategy[], shared: Shared): void {
  const unused = (["mandate", ...SCALARS] as const).find(
    (name) => isGiven(shared[name]) && !strategies.some((strategy) => takes(strategy, name)),
  );
  if (unused) {
    const message = `None of the strategies takes the option ${unused}. Leave it out.`;
    throw inputError("invalid-option", message, { option: unused });
  }
  for (const part of PARTS) {
    for (const { name, takenBy = [] } of strategySettings()[part]) {
      const value = shared[`${part}Options`]?.[name];
      if (value === undefined || strategies.some((one) => partTakes(one, part, name))) continue;
      const others = name === "covariance" ? ", and for those with no model, such as sdrp and gmv" : "";
      throw inputError(
        "invalid-option",
        phrase`${mention(name)} has no effect on these strategies. It is for those on ${joinWords(takenBy)}${others}: leave it out, or add one.`,
      );
    }
  }
}

/** The seed from which a strategy's dates get theirs, if it has one in place of the backtest's. @internal */
export function ownSeed(strategy: Strategy): number | undefined {
  const [model, algorithm] = [sectionOf(strategy, "model"), sectionOf(strategy, "algorithm")];
  return (model.seed ?? algorithm.seed) as number | undefined;
}
