import { normalised } from "@riskbudget/numerics";
import type { ScenarioSpace } from "../contracts/risk-measure.ts";
import { inputError } from "../messages/diagnostics.ts";
import { show } from "../messages/text.ts";
import { rowLabel, rowName } from "./checks.ts";

/** Probabilities in any scale, checked and scaled to add up to 1. Undefined stands for equal ones. */
export function checkedProbabilities(
  given: ArrayLike<number> | undefined,
  count: number,
  labels: readonly string[] | undefined,
): Float64Array | undefined {
  if (given === undefined) return undefined;
  if (given?.length !== count) {
    throw inputError(
      "invalid-probabilities",
      `There are ${given?.length ?? "no"} probabilities for ${count} scenarios. Give an array with one per row.`,
      { option: "probabilities" },
    );
  }
  let largest = 0;
  let equal = true;
  for (let row = 0; row < count; row++) {
    const value = given[row];
    if (!(Number.isFinite(value) && value >= 0)) {
      throw inputError(
        "invalid-probabilities",
        `The probability of ${rowName(row, labels)} is ${show(value)}. Give a finite number of 0 or more.`,
        { option: "probabilities", rows: [rowLabel(row, labels)] },
      );
    }
    largest = Math.max(largest, value);
    equal &&= value === given[0];
  }
  if (largest === 0) {
    throw inputError("invalid-probabilities", "Every probability is 0. At least one must be positive.", {
      option: "probabilities",
    });
  }
  return equal ? undefined : normalised(Float64Array.from(given, (value) => value / largest));
}

/**
 * The inverse of the rows' distribution function: the row at a position in [0, 1).
 * @internal
 */
export function rowFinder({ count, probabilities }: ScenarioSpace): (position: number) => number {
  if (!probabilities) return (position) => Math.floor(position * count);
  let total = 0;
  const cumulative = probabilities.map((probability) => {
    total += probability;
    return total;
  });
  return (position) => {
    let low = 0;
    let high = count - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (cumulative[middle] > position * total) high = middle;
      else low = middle + 1;
    }
    return low;
  };
}
