/** The table has this many entries for each unit of the argument. */
const STEPS = 32;

const LEAST_EXPONENT = -200;

let table: Float64Array | undefined;

/**
 * Sets out = factors·exp(y) with y = rate·(values − top), to within a few units in the last place and about three times as
 * fast as `Math.exp`. Where y > 0 or y < −200 it sets 0, which also keeps out denormal numbers and their slow arithmetic.
 * Returns the sums of out·yᵏ for k = 0 to 3.
 */
export function tilt(
  values: Float64Array,
  factors: Float64Array,
  top: number,
  rate: number,
  out: Float64Array,
): [mass: number, first: number, second: number, third: number] {
  table ??= new Float64Array(1 - STEPS * LEAST_EXPONENT).map((_, k) => Math.exp(-k / STEPS));
  const powers = table;
  let mass = 0;
  let first = 0;
  let second = 0;
  let third = 0;
  for (let j = 0; j < values.length; j++) {
    const y = rate * (values[j] - top);
    if (!(y <= 0 && y >= LEAST_EXPONENT)) {
      out[j] = 0;
      continue;
    }
    // exp(y) = exp(−k/32)·exp(r) with |r| ≤ 1/64, where the series' first omitted term is below 5e-17.
    const k = (0.5 - STEPS * y) | 0;
    const r = y + k * (1 / STEPS);
    const square = r * r;
    const rest = r + square * (1 / 2 + r * (1 / 6) + square * (1 / 24 + r * (1 / 120) + square * (1 / 720)));
    const weight = factors[j] * powers[k] * (1 + rest);
    const moment = weight * y;
    out[j] = weight;
    mass += weight;
    first += moment;
    second += moment * y;
    third += moment * (y * y);
  }
  return [mass, first, second, third];
}
