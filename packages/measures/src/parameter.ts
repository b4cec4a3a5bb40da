import { inputError, type RiskMeasure, show } from "@riskbudget/core";

/** Refuses a parameter that is no finite number or is not `allowed`. `rule` opens the message and `hint` closes it. */
export function checkParameter(
  value: number,
  allowed: boolean,
  { rule, hint, code = "invalid-measure" }: { rule: string; hint: string; code?: string },
): void {
  if (!(Number.isFinite(value) && allowed))
    throw inputError(code, `${rule}, not ${show(value)}. ${hint}`, { option: "measure" });
}

/** Refuses anything but a measure, such as a closed form or a measure's name. `user` is what it was given to. */
export function checkMeasure(measure: RiskMeasure, user: string): void {
  if (typeof measure?.prepare === "function") return;
  throw inputError(
    "invalid-measure",
    `${user} needs a measure over scenarios, such as expectedShortfall(0.95), not ${show(measure)}.`,
    { option: "measure" },
  );
}
