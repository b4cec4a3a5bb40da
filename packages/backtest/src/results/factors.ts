import { sum } from "@riskbudget/numerics";
import { factorNames } from "../study/factors.ts";
import type { StudyHistory } from "../study/history.ts";
import type { StrategyDecisions } from "../tasks/executor.ts";
import type { StrategyResult } from "./result.ts";

/** Each factor's mean exposure and share of the risk, over the portfolios that a strategy bought. */
export function meanSplit(
  history: StudyHistory,
  parts: readonly StrategyDecisions[],
): Pick<StrategyResult, "factors" | "residual"> {
  const names = factorNames(history);
  const splits = parts.flatMap((part) => part.splits ?? []);
  if (!names || splits.length === 0) return {};
  const mean = (pick: (split: (typeof splits)[number]) => number): number =>
    sum(splits.map(pick)) / splits.length;
  return {
    factors: names.map((name, j) => ({
      name,
      exposure: mean(({ exposures }) => exposures[j]),
      share: mean(({ shares }) => shares[j]),
    })),
    residual: { share: mean(({ shares }) => shares[names.length]) },
  };
}
