// Exponential weights, two at a time. `src/tilt.ts` describes them, and holds the fallback, which gives the same bits.

/** The first lanes of two vectors, or their second lanes. */
function firsts(left: v128, right: v128): v128 {
  return v128.shuffle<f64>(left, right, 0, 2);
}

function seconds(left: v128, right: v128): v128 {
  return v128.shuffle<f64>(left, right, 1, 3);
}

/**
 * Replaces an even `count` of values by their weights, and adds to the four sums. The table of powers starts the memory,
 * and other positions count doubles from there. The engine would build a literal vector anew in every round of the loop,
 * so the constants are read from memory, each twice over.
 */
export function tilt(
  values: i32,
  factors: i32,
  count: i32,
  constants: i32,
  sums: i32,
  top: f64,
  rate: f64,
): void {
  const c = (<usize>constants) << 3;
  const total = (<usize>sums) << 3;
  const tops = f64x2.splat(top);
  const rates = f64x2.splat(rate);
  const zero = f64x2.splat(0);
  let lower = v128.load(total);
  let higher = v128.load(total, 16);
  const end = (<usize>(values + count)) << 3;
  for (let at = (<usize>values) << 3, factor = (<usize>factors) << 3; at < end; at += 16, factor += 16) {
    const raw = f64x2.mul(rates, f64x2.sub(v128.load(at), tops));
    const inside = v128.and(f64x2.le(raw, zero), f64x2.ge(raw, v128.load(c)));
    const y = v128.and(raw, inside);
    const half = v128.load(c, 16);
    const k = f64x2.floor(f64x2.sub(half, f64x2.mul(v128.load(c, 32), y)));
    const r = f64x2.add(y, f64x2.mul(k, v128.load(c, 48)));
    // Adding 2⁵² leaves a whole number in the low bits.
    const index = f64x2.add(k, v128.load(c, 64));
    const power = firsts(
      v128.load64_zero((<usize>i32x4.extract_lane(index, 0)) << 3),
      v128.load64_zero((<usize>i32x4.extract_lane(index, 2)) << 3),
    );
    const square = f64x2.mul(r, r);
    const near = f64x2.add(half, f64x2.mul(r, v128.load(c, 80)));
    const far = f64x2.add(
      f64x2.add(v128.load(c, 96), f64x2.mul(r, v128.load(c, 112))),
      f64x2.mul(square, v128.load(c, 128)),
    );
    const rest = f64x2.add(r, f64x2.mul(square, f64x2.add(near, f64x2.mul(square, far))));
    const scaled = f64x2.mul(f64x2.mul(v128.load(factor), power), f64x2.add(v128.load(c, 144), rest));
    const weight = v128.and(scaled, inside);
    v128.store(at, weight);
    const first = f64x2.mul(weight, y);
    const second = f64x2.mul(first, y);
    const third = f64x2.mul(first, f64x2.mul(y, y));
    lower = f64x2.add(f64x2.add(lower, firsts(weight, first)), seconds(weight, first));
    higher = f64x2.add(f64x2.add(higher, firsts(second, third)), seconds(second, third));
  }
  v128.store(total, lower);
  v128.store(total, higher, 16);
}
