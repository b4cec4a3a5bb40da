import { normalised } from "@riskbudget/numerics";
import { InputError } from "./errors.ts";
import { show } from "./text.ts";

/** Probabilities in any scale, checked and scaled to add up to 1. Undefined stands for equal ones. */
export function checkedProbabilities(
  given: ArrayLike<number> | undefined,
  count: number,
  rowName: (row: number) => string,
): Float64Array | undefined {
  if (given === undefined) return undefined;
  if (given?.length !== count) {
    throw new InputError(
      "invalid-probabilities",
      `There are ${given?.length ?? "no"} probabilities for ${count} scenarios. Give an array with one per row.`,
    );
  }
  let largest = 0;
  let equal = true;
  for (let row = 0; row < count; row++) {
    const value = given[row];
    if (!(Number.isFinite(value) && value >= 0)) {
      throw new InputError(
        "invalid-probabilities",
        `The probability of ${rowName(row)} is ${show(value)}. Give a finite number of 0 or more.`,
      );
    }
    largest = Math.max(largest, value);
    equal &&= value === given[0];
  }
  if (largest === 0) {
    throw new InputError("invalid-probabilities", "Every probability is 0. At least one must be positive.");
  }
  return equal ? undefined : normalised(Float64Array.from(given, (value) => value / largest));
}
