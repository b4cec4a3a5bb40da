import type { ScenarioSpace } from "../contracts/risk-measure.ts";

/** Whether `TailScreen` saves time. It reads a few numbers for every row, so the rows must be long and many. */
export function repaysScreening({
  assets,
  count,
  probabilities,
}: ScenarioSpace & { readonly assets: readonly string[] }): boolean {
  return assets.length >= 24 && count >= 500 && !probabilities;
}
