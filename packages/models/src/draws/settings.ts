import type { DrawSettings, Parameter, VarianceReduction } from "@riskbudget/core";

/** @internal */
export const DRAW_FIELDS: Readonly<Record<keyof DrawSettings, Parameter>> = {
  sampling: {
    type: "choice",
    label: "sampling",
    help: "how the draws are spread; antithetic and sobol give the weights less noise",
    choices: ["independent", "antithetic", "sobol"],
    default: "independent",
  },
  commonDraws: {
    type: "boolean",
    label: "common draws",
    help: "give each asset the same random numbers on every date, which cuts turnover",
  },
};

/** The `varianceReduction` of a model that is driven by `random.normal()`. */
export const everyReduction = (): VarianceReduction[] => ["antithetic", "sobol", "common-draws"];

/** The settings that differ from the defaults, and no others. @internal */
export function drawSettingsOf({ sampling = "independent", commonDraws }: DrawSettings): DrawSettings {
  return { ...(sampling !== "independent" && { sampling }), ...(commonDraws && { commonDraws }) };
}

/** As in ["sobol", "common-draws"]. @internal */
export function reductionsIn(settings: DrawSettings): VarianceReduction[] {
  const { sampling = "independent", commonDraws } = settings;
  return [
    ...(sampling === "independent" ? [] : [sampling]),
    ...(commonDraws ? ["common-draws" as const] : []),
  ];
}
