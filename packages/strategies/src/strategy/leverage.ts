import { inputError, mention, phrase } from "@riskbudget/core";
import type { LeverageSettings, SizingSettings } from "./strategy.ts";

const TARGETS = ["targetVolatility", "targetRisk", "leverage"] as const;

/** The setting that settles the leverage, if one does. @internal */
export function targetOf(sizing: LeverageSettings = {}): (typeof TARGETS)[number] | undefined {
  return TARGETS.find((name) => sizing[name] !== undefined);
}

/** @internal */
export function setsLeverage(sizing: LeverageSettings = {}): boolean {
  return targetOf(sizing) !== undefined || sizing.maxLeverage !== undefined;
}

/** @internal */
export function checkLeverage(sizing: SizingSettings): void {
  const [first, second] = [...TARGETS, "riskAppetite" as const].filter((name) => sizing[name] !== undefined);
  if (second) {
    const text = phrase`${mention(first)} and ${mention(second)} each settle the size. Give one of the two.`;
    throw inputError("invalid-option", text, { option: second });
  }
  if (first !== "riskAppetite" || sizing.maxLeverage === undefined) return;
  throw inputError(
    "invalid-option",
    phrase`${mention("maxLeverage")} is a multiple of the capital, which ${mention("riskAppetite")} leaves open. ${mention("targetRisk", undefined, "Use")} instead.`,
    { option: "maxLeverage" },
  );
}
