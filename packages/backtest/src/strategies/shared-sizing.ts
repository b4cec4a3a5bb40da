import {
  checkOptions,
  type Diagnostic,
  inputError,
  mention,
  phrase,
  pickOptions,
  printable,
  warning,
} from "@riskbudget/core";
import {
  checkLeverage,
  LEVERAGE_FIELDS,
  type LeverageSettings,
  setsLeverage,
  targetOf,
} from "@riskbudget/strategies";
import type { Resolved } from "./warnings.ts";

/** The strategies with the backtest's sizing. A strategy's own target holds, and so does its own cap. */
export function withSharedSizing(
  resolved: readonly Resolved[],
  sizing: LeverageSettings | undefined,
  diagnostics: Diagnostic[],
): readonly Resolved[] {
  if (sizing === undefined) return resolved;
  checkOptions(sizing, LEVERAGE_FIELDS, "A backtest's sizing");
  checkLeverage(sizing);
  if (!setsLeverage(sizing)) return resolved;
  const shared: LeverageSettings = pickOptions(sizing, LEVERAGE_FIELDS);
  const target = targetOf(shared);
  const option = target ?? "maxLeverage";
  if (resolved.every(({ strategy }) => !strategy)) {
    const text = phrase`A function sizes its own weights, so none of the strategies takes ${mention(option)}. Leave it out.`;
    throw inputError("invalid-option", text, { option });
  }
  return resolved.map((one) => {
    const keepsOwn = (name: string): void => {
      const text = phrase`${printable(one.name)} has its own sizing, so the backtest's ${mention(name)} does not apply to it.`;
      diagnostics.push(warning("own-setting", text));
    };
    if (!one.strategy) {
      keepsOwn(option);
      return one;
    }
    const own = one.strategy.sizing ?? {};
    if (target && targetOf(own) && own[target] !== shared[target]) keepsOwn(target);
    if (shared.maxLeverage && own.maxLeverage && own.maxLeverage !== shared.maxLeverage)
      keepsOwn("maxLeverage");
    const open = targetOf(own) ? { maxLeverage: shared.maxLeverage } : shared;
    return { ...one, strategy: { ...one.strategy, sizing: { ...open, ...own } } };
  });
}
