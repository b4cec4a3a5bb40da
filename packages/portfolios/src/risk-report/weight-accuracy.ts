import { sum } from "@riskbudget/numerics";

/** How near, relatively, a solution at the default tolerance comes to the exact weights. */
const SOLVED = 1e-4;
/** A table prints weights in hundredths of a percent, which is four decimals; a spreadsheet may keep a few more. */
const DECIMALS = [4, 5, 6, 7, 8];
/** A weight too small for its table's decimals is printed with two digits. */
const TWO_DIGITS = 0.05;

/**
 * How far, relatively, each weight may lie from the one that it stands for: the accuracy of a solve, and half of the
 * last decimal if the weights look rounded.
 */
export function inferredAccuracy(weights: Float64Array): Float64Array {
  const sizes = weights.map(Math.abs);
  // The weights may be fractions, percentages or money.
  const whole = 10 ** Math.round(Math.log10(sum(sizes)));
  const unit = DECIMALS.map((decimals) => whole * 10 ** -decimals).find((candidate) =>
    sizes.every((size) => size < candidate / 2 || isWhole(size / candidate)),
  );
  if (unit === undefined) return sizes.fill(SOLVED);
  return sizes.map((size) => SOLVED + (size < unit / 2 ? TWO_DIGITS : unit / (2 * size)));
}

function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) < 1e-6;
}
