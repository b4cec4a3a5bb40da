// The DCC correlation likelihood, four periods at a time: each number of the scalar algorithm becomes a cell of four
// doubles. `src/dcc/kernel.ts` states the mathematics and the layout; `src/dcc/javascript-kernel.ts` is the fallback.

const CELL: usize = 32;
const DETERMINANT_UNIT: f64 = 1e300;

/** Where row `row` of a packed lower triangle of cells begins. */
function rowAt(row: usize): usize {
  return ((row * (row + 1)) >> 1) * CELL;
}

/** Fills the cells of Q, S and D for four periods, and carries S and D on to the next four. */
function advance(
  size: usize,
  shocks: usize,
  stride: usize,
  state: usize,
  matrix: usize,
  slopes: usize,
  a: f64,
  b: f64,
): void {
  const weight = f64x2.splat(a);
  for (let i: usize = 0; i < size; i++) {
    const early = v128.load(shocks + i * stride);
    const late = v128.load(shocks + i * stride, 16);
    for (let j: usize = 0; j <= i; j++) {
      const target = v128.load64_splat(state);
      const newsEarly = f64x2.sub(f64x2.mul(early, v128.load(shocks + j * stride)), target);
      const newsLate = f64x2.sub(f64x2.mul(late, v128.load(shocks + j * stride, 16)), target);
      const s0 = load<f64>(state, 8);
      const s1 = b * s0 + f64x2.extract_lane(newsEarly, 0);
      const s2 = b * s1 + f64x2.extract_lane(newsEarly, 1);
      const s3 = b * s2 + f64x2.extract_lane(newsLate, 0);
      store<f64>(state, b * s3 + f64x2.extract_lane(newsLate, 1), 8);
      const d0 = load<f64>(state, 16);
      const d1 = b * d0 + s0;
      const d2 = b * d1 + s1;
      const d3 = b * d2 + s2;
      store<f64>(state, b * d3 + s3, 16);
      const sumEarly = f64x2(s0, s1);
      const sumLate = f64x2(s2, s3);
      v128.store(slopes, sumEarly);
      v128.store(slopes, sumLate, 16);
      v128.store(slopes, f64x2(d0, d1), 32);
      v128.store(slopes, f64x2(d2, d3), 48);
      v128.store(matrix, f64x2.add(target, f64x2.mul(weight, sumEarly)));
      v128.store(matrix, f64x2.add(target, f64x2.mul(weight, sumLate)), 16);
      state += 24;
      matrix += CELL;
      slopes += 2 * CELL;
    }
  }
}

/** Writes y as the last row of the matrix, and keeps y and 1/Qᵢᵢ in `kept`. */
function border(size: usize, shocks: usize, stride: usize, matrix: usize, kept: usize): void {
  const last = matrix + rowAt(size);
  for (let half: usize = 0; half < CELL; half += 16) {
    for (let i: usize = 0; i < size; i++) {
      const diagonal = v128.load(matrix + rowAt(i) + i * CELL + half);
      const scaled = f64x2.mul(v128.load(shocks + i * stride + half), f64x2.sqrt(diagonal));
      v128.store(last + i * CELL + half, scaled);
      v128.store(kept + 2 * i * CELL + half, scaled);
      v128.store(kept + 2 * i * CELL + half, f64x2.div(f64x2.splat(1), diagonal), 32);
    }
    v128.store(last + size * CELL + half, f64x2.splat(0));
  }
}

function entryAt(i: usize, j: usize): usize {
  return i > j ? rowAt(i) + j * CELL : rowAt(j) + i * CELL;
}

/** Sweeps the bordered matrix on one pivot. Rows go in pairs, which share each load of the pivot's column. */
function sweep(size: usize, pivot: usize, matrix: usize, column: usize): void {
  for (let i: usize = 0; i <= size; i++) {
    const from = matrix + entryAt(i, pivot);
    v128.store(column + i * CELL, v128.load(from));
    v128.store(column + i * CELL, v128.load(from, 16), 16);
  }
  const inverseEarly = f64x2.div(f64x2.splat(1), v128.load(column + pivot * CELL));
  const inverseLate = f64x2.div(f64x2.splat(1), v128.load(column + pivot * CELL, 16));
  // With an odd number of rows, the last is paired with a spare one.
  for (let i: usize = 0; i <= size; i += 2) {
    const end = column + i * CELL;
    const upperEarly = f64x2.mul(v128.load(end), inverseEarly);
    const upperLate = f64x2.mul(v128.load(end, 16), inverseLate);
    const lowerEarly = f64x2.mul(v128.load(end, 32), inverseEarly);
    const lowerLate = f64x2.mul(v128.load(end, 48), inverseLate);
    let upper = matrix + rowAt(i);
    let lower = upper + (i + 1) * CELL;
    for (let at = column; at <= end; at += CELL) {
      const early = v128.load(at);
      const late = v128.load(at, 16);
      v128.store(upper, f64x2.sub(v128.load(upper), f64x2.mul(upperEarly, early)));
      v128.store(upper, f64x2.sub(v128.load(upper, 16), f64x2.mul(upperLate, late)), 16);
      v128.store(lower, f64x2.sub(v128.load(lower), f64x2.mul(lowerEarly, early)));
      v128.store(lower, f64x2.sub(v128.load(lower, 16), f64x2.mul(lowerLate, late)), 16);
      upper += CELL;
      lower += CELL;
    }
    v128.store(lower, f64x2.sub(v128.load(lower), f64x2.mul(lowerEarly, v128.load(end, 32))));
    v128.store(lower, f64x2.sub(v128.load(lower, 16), f64x2.mul(lowerLate, v128.load(end, 48))), 16);
  }
  for (let i: usize = 0; i <= size; i++) {
    const to = matrix + entryAt(i, pivot);
    v128.store(to, f64x2.mul(v128.load(column + i * CELL), inverseEarly));
    v128.store(to, f64x2.mul(v128.load(column + i * CELL, 16), inverseLate), 16);
  }
  const corner = matrix + entryAt(pivot, pivot);
  v128.store(corner, f64x2.neg(inverseEarly));
  v128.store(corner, f64x2.neg(inverseLate), 16);
}

/** Stores, for two periods, the products of the likelihood's derivative in Q with S and with D. */
function score(size: usize, matrix: usize, slopes: usize, kept: usize, toA: usize, toB: usize): void {
  const solved = matrix + rowAt(size);
  let alongA = f64x2.splat(0);
  let alongB = f64x2.splat(0);
  for (let i: usize = 0; i < size; i++) {
    const own = v128.load(solved + i * CELL);
    for (let j: usize = 0; j <= i; j++) {
      let slope = f64x2.add(v128.load(matrix), f64x2.mul(own, v128.load(solved + j * CELL)));
      if (j === i) {
        const excess = f64x2.sub(f64x2.mul(own, v128.load(kept)), f64x2.splat(1));
        slope = f64x2.mul(f64x2.splat(0.5), f64x2.sub(slope, f64x2.mul(excess, v128.load(kept, 32))));
      }
      alongA = f64x2.sub(alongA, f64x2.mul(slope, v128.load(slopes)));
      alongB = f64x2.sub(alongB, f64x2.mul(slope, v128.load(slopes, 32)));
      matrix += CELL;
      slopes += 2 * CELL;
    }
    kept += 2 * CELL;
  }
  v128.store(toA, alongA);
  v128.store(toB, alongB);
}

/** Positions are in bytes. `stride` is the length of one series, a whole number of cells. */
export function correlationTerms(
  size: usize,
  stride: usize,
  shocks: usize,
  state: usize,
  terms: usize,
  matrix: usize,
  a: f64,
  b: f64,
): void {
  const slopes = matrix + rowAt(size + 2);
  const kept = slopes + 2 * rowAt(size);
  const column = kept + 2 * size * CELL;
  for (let period: usize = 0; period < stride; period += CELL) {
    advance(size, shocks + period, stride, state, matrix, slopes, a, b);
    border(size, shocks + period, stride, matrix, kept);
    const to = terms + period;
    for (let pivot: usize = 0; pivot < size; pivot++) {
      sweep(size, pivot, matrix, column);
      for (let half: usize = 0; half < CELL; half += 16) {
        const unexplained = f64x2.mul(
          v128.load(column + pivot * CELL + half),
          v128.load(kept + 2 * pivot * CELL + half, 32),
        );
        const before = pivot === 0 ? f64x2.splat(DETERMINANT_UNIT) : v128.load(to + half);
        v128.store(to + half, f64x2.mul(before, f64x2.pmax(unexplained, f64x2.splat(0))));
      }
    }
    for (let half: usize = 0; half < CELL; half += 16) {
      v128.store(to + stride + half, f64x2.neg(v128.load(matrix + rowAt(size) + size * CELL + half)));
      score(size, matrix + half, slopes + half, kept + half, to + 2 * stride + half, to + 3 * stride + half);
    }
  }
}
