import type { Random } from "@riskbudget/numerics";
import { inputError } from "../messages/diagnostics.ts";
import { show } from "../messages/text.ts";

/** The mean length of a block: as given, or else the cube root of the number of rows, rounded. @internal */
export function checkedBlockLength(given: number | undefined, count: number): number {
  if (given === undefined) return Math.round(Math.cbrt(count));
  if (Number.isFinite(given) && given >= 1) return given;
  throw inputError("invalid-option", `The block length must be a number of 1 or more, not ${show(given)}.`, {
    option: "blockLength",
  });
}

/**
 * A step of Politis and Romano's stationary bootstrap: a new block begins with probability 1 / `blockLength`, and
 * otherwise the next row follows. The first row follows the last, so that all rows are equally likely.
 * @internal
 */
export function nextBootstrapRow(row: number, count: number, blockLength: number, random: Random): number {
  return random.uniform() * blockLength < 1 ? random.integer(count) : (row + 1) % count;
}
