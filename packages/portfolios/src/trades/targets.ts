import {
  type Diagnostic,
  inputError,
  mention,
  phrase,
  rounded,
  roundedPercent,
  warning,
} from "@riskbudget/core";
import { sum } from "@riskbudget/numerics";

/** Rounded weights add up to between these. A cash buffer is larger, and so is any leverage worth having. */
const ROUNDED_WHOLE = [0.999 - 1e-12, 1.01 + 1e-12];
/** Weights that are larger together are money, or percentages without their sign. */
const MOST_GROSS = 10;

const isWhole = (total: number): boolean => total >= ROUNDED_WHOLE[0] && total <= ROUNDED_WHOLE[1];

/** The weights to aim at, and what they leave for cash. They are rescaled only if they are plainly meant to make 1. */
export function targetsOf(
  weights: readonly number[],
  rescale: boolean,
): { targets: number[]; cashWeight: number; warnings: Diagnostic[] } {
  const total = sum(weights);
  const gross = sum(weights.map(Math.abs));
  const addUp = `The weights add up to ${rounded(total, 8)}`;
  if (rescale && !(total > 1e-9 * gross))
    throw inputError(
      "invalid-weights",
      phrase`${addUp}, so ${mention("rescale", true)} cannot make them add up to 1.`,
    );
  if (rescale || isWhole(total) || isWhole(total / 100)) {
    const notice = warning("weights-rescaled", `${addUp}, and are rescaled to 1.`, { option: "weights" });
    const warnings = Math.abs(total - 1) > 1e-8 ? [notice] : [];
    return { targets: weights.map((weight) => weight / total), cashWeight: 0, warnings };
  }
  const advice = total > 0 ? phrase` To make them add up to 1, ${mention("rescale", true, "give")}.` : "";
  if (gross > MOST_GROSS) {
    throw inputError(
      "invalid-weights",
      phrase`${addUp}, and their sizes to ${rounded(gross, 8)}. Give fractions of the portfolio's value.${advice}`,
      { option: "weights" },
    );
  }
  const share = roundedPercent(Math.abs(1 - total), 4);
  const notice =
    total < 1
      ? warning(
          "weights-leave-cash",
          phrase`${addUp}, so ${share} of the portfolio is kept in cash.${advice}`,
          { option: "weights" },
        )
      : warning(
          "weights-borrow",
          phrase`${addUp}, so up to ${share} of the portfolio's value is borrowed.${advice}`,
          { option: "weights" },
        );
  return { targets: [...weights], cashWeight: 1 - total, warnings: [notice] };
}
