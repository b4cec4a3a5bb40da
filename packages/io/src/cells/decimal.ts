/** Every power of ten that a double holds exactly. */
const POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Multiplying by 2²⁷ + 1 splits a double into halves whose products are exact (Dekker, 1971). */
const SPLITTER = 134_217_729;
/** Far above the relative error of the correction below, which is a few times 2⁻⁵³. */
const MARGIN = 1e-9;

/** a·b − product, exactly, where product is a·b rounded. */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/**
 * The double nearest to (head·10ᵗ + tail) / 10ᵈ, with t = `tailDigits` and d = `decimals`, for a head below 10¹⁵.
 * It is NaN where that cannot be had cheaply and surely. This is several times as fast as `Number` on 17 digits.
 */
export function decimalValue(head: number, tail: number, tailDigits: number, decimals: number): number {
  if (decimals < 0 || decimals >= POWERS.length || tailDigits > 5) return Number.NaN;
  const divisor = POWERS[decimals];
  // One division of exact numbers is rounded correctly.
  if (tailDigits === 0) return head / divisor;
  // The digits are exactly high + low. The quotient of the first is corrected by what it leaves over.
  const high = head * POWERS[tailDigits];
  const low = productError(head, POWERS[tailDigits], high) + tail;
  const quotient = high / divisor;
  const back = quotient * divisor;
  const correction = (high - back - productError(quotient, divisor, back) + low) / divisor;
  const value = quotient + correction * (1 + MARGIN);
  return value === quotient + correction * (1 - MARGIN) ? value : Number.NaN;
}
