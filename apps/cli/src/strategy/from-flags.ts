import { InputError, quote } from "@riskbudget/core";
import {
  type CheckedModel,
  checkedModel,
  IDLE_SEED,
  type Setting,
  type Strategy,
  settingAt,
  settingPath,
  withSetting,
} from "@riskbudget/strategies";
import { flagOf, givenTwice, keyOf } from "../flag-words.ts";
import { warn } from "../output/emit.ts";
import { SETTINGS } from "./flags.ts";
import type { ChosenStrategy } from "./load.ts";

const PARTS = ["objective", "model", "algorithm", "solver"] as const;
/** A name has the paper's values for these, which flags may change. */
const LEFT_OPEN = ["horizon", "scenarios"];

export const flagValue = (flags: object, option: string): unknown =>
  (flags as Readonly<Record<string, unknown>>)[keyOf(option)];

/** What the flags say, added to what `--strategy` says. Nothing but views may come from both. */
export function strategyFrom(flags: object, chosen?: ChosenStrategy): Strategy {
  let strategy = chosen?.strategy ?? {};
  const set = (option: string, path: Setting["path"] | undefined): void => {
    const value = flagValue(flags, option);
    if (value === undefined) return;
    if (chosen && path) refuseTwice(chosen, option, path);
    if (path) strategy = withSetting(strategy, path, value);
    else warn({ diagnostics: [IDLE_SEED] });
  };
  for (const part of PARTS) set(part, [part]);
  const views = flagValue(flags, "views") as readonly string[] | undefined;
  if (views) strategy = { ...strategy, views: [...(strategy.views ?? []), ...views] };
  if (flagValue(flags, "uncertainty") || flagValue(flags, "precision"))
    strategy = { uncertainty: {}, ...strategy };
  if (
    !strategy.uncertainty &&
    (flagValue(flags, "resamples") ?? flagValue(flags, "confidence")) !== undefined
  )
    throw new InputError("invalid-option", "--resamples and --confidence need --uncertainty or --precision.");
  // A precision finds its own number of scenarios.
  if (chosen && !chosen.file && strategy.model && flagValue(flags, "precision"))
    strategy = withSetting(strategy, ["model", "scenarios"], undefined);

  const names = new Set(Object.values(SETTINGS).flatMap((settings) => settings.map(({ name }) => name)));
  // Where a half-life goes depends on the covariance, and where the seed goes on all the others.
  names.delete("covariance");
  if (flagValue(flags, "covariance") !== undefined) set("covariance", settingPath(strategy, "covariance"));
  names.delete("seed");
  for (const name of names.add("seed"))
    if (flagValue(flags, name) !== undefined) set(name, settingPath(strategy, name));
  return strategy;
}

/** For the commands that need `--model`, and take no other part of a strategy. */
export const modelFrom = (flags: object): CheckedModel => checkedModel(strategyFrom(flags).model ?? "");

function refuseTwice({ name, strategy, file }: ChosenStrategy, option: string, path: Setting["path"]): void {
  const own = settingAt(strategy, path);
  const flag = flagOf(option);
  if (file && own !== undefined)
    throw givenTwice(file.placeOf(path) ?? file.placeOf([path[0]]), option, flag);
  const isSettled =
    own !== undefined || (strategy.measure !== undefined && (option === "model" || option === "objective"));
  if (file || !isSettled || LEFT_OPEN.includes(option)) return;
  throw new InputError(
    "invalid-option",
    `The strategy ${quote(name)} settles the ${option}, so give --strategy or ${flag}, not both.`,
  );
}
