// Products of a row-major matrix with a vector, two doubles per instruction. Positions count doubles from the
// start of memory. `src/kernels/kernels.ts` states the contract and `src/kernels/javascript.ts` is the fallback.

function address(position: i32): usize {
  return (<usize>position) << 3;
}

function total(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}

/**
 * Stores the products of four rows with the vector, `step` apart, but only the first `wanted`. The rows share each load of
 * the vector. Every row is summed in the same order, so that equal rows give equal results wherever they are.
 */
function multiplyFour(
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  width: usize,
  v: usize,
  to: usize,
  step: usize,
  wanted: i32,
): void {
  const paired = width & ~15;
  let sumA = f64x2.splat(0);
  let sumB = f64x2.splat(0);
  let sumC = f64x2.splat(0);
  let sumD = f64x2.splat(0);
  for (let at: usize = 0; at < paired; at += 16) {
    const pair = v128.load(v + at);
    sumA = f64x2.add(sumA, f64x2.mul(v128.load(a + at), pair));
    sumB = f64x2.add(sumB, f64x2.mul(v128.load(b + at), pair));
    sumC = f64x2.add(sumC, f64x2.mul(v128.load(c + at), pair));
    sumD = f64x2.add(sumD, f64x2.mul(v128.load(d + at), pair));
  }
  let totalA = total(sumA);
  let totalB = total(sumB);
  let totalC = total(sumC);
  let totalD = total(sumD);
  if (paired < width) {
    const odd = load<f64>(v + paired);
    totalA += load<f64>(a + paired) * odd;
    totalB += load<f64>(b + paired) * odd;
    totalC += load<f64>(c + paired) * odd;
    totalD += load<f64>(d + paired) * odd;
  }
  store<f64>(to, totalA);
  if (wanted > 1) store<f64>(to + step, totalB);
  if (wanted > 2) store<f64>(to + 2 * step, totalC);
  if (wanted > 3) store<f64>(to + 3 * step, totalD);
}

export function multiply(matrix: i32, rows: i32, columns: i32, vector: i32, out: i32): void {
  const width = address(columns);
  const v = address(vector);
  // Four places far apart are read at once, which keeps more of the processor's prefetchers busy than one would.
  const quarter = rows >> 2;
  const apart = <usize>quarter * width;
  for (let row = 0; row < quarter; row++) {
    const a = address(matrix) + <usize>row * width;
    multiplyFour(
      a,
      a + apart,
      a + 2 * apart,
      a + 3 * apart,
      width,
      v,
      address(out + row),
      address(quarter),
      4,
    );
  }
  for (let row = 4 * quarter; row < rows; row++) {
    const a = address(matrix) + <usize>row * width;
    multiplyFour(a, a, a, a, width, v, address(out + row), 0, 1);
  }
}

export function multiplyListed(matrix: i32, count: i32, columns: i32, vector: i32, list: i32): void {
  const width = address(columns);
  const x = address(matrix);
  const last = list + count - 1;
  for (let at = list; at <= last; at += 4) {
    const a = x + <usize>load<f64>(address(at)) * width;
    const b = x + <usize>load<f64>(address(min(at + 1, last))) * width;
    const c = x + <usize>load<f64>(address(min(at + 2, last))) * width;
    const d = x + <usize>load<f64>(address(min(at + 3, last))) * width;
    multiplyFour(a, b, c, d, width, address(vector), address(at), 8, last + 1 - at);
  }
}

function addSquare(squares: v128, x: usize, factors: v128): v128 {
  const scaled = f64x2.mul(v128.load(x), factors);
  return f64x2.add(squares, f64x2.mul(scaled, scaled));
}

function storeLength(to: i32, squares: v128, odd: f64): void {
  store<f64>(address(to), sqrt(total(squares) + odd * odd));
}

export function rowLengths(matrix: i32, rows: i32, columns: i32, factors: i32, out: i32): void {
  const width = address(columns);
  const paired = width & ~15;
  const f = address(factors);
  const isOdd = paired < width;
  // Four rows share each load of the factors. At the end the last row stands in for those that are missing.
  for (let row = 0; row < rows; row += 4) {
    const second = min(row + 1, rows - 1);
    const third = min(row + 2, rows - 1);
    const fourth = min(row + 3, rows - 1);
    const a = address(matrix) + <usize>row * width;
    const b = address(matrix) + <usize>second * width;
    const c = address(matrix) + <usize>third * width;
    const d = address(matrix) + <usize>fourth * width;
    let sumA = f64x2.splat(0);
    let sumB = f64x2.splat(0);
    let sumC = f64x2.splat(0);
    let sumD = f64x2.splat(0);
    for (let at: usize = 0; at < paired; at += 16) {
      const pair = v128.load(f + at);
      sumA = addSquare(sumA, a + at, pair);
      sumB = addSquare(sumB, b + at, pair);
      sumC = addSquare(sumC, c + at, pair);
      sumD = addSquare(sumD, d + at, pair);
    }
    const last = isOdd ? load<f64>(f + paired) : 0;
    storeLength(out + row, sumA, isOdd ? load<f64>(a + paired) * last : 0);
    storeLength(out + second, sumB, isOdd ? load<f64>(b + paired) * last : 0);
    storeLength(out + third, sumC, isOdd ? load<f64>(c + paired) * last : 0);
    storeLength(out + fourth, sumD, isOdd ? load<f64>(d + paired) * last : 0);
  }
}

export function negate(values: i32, count: i32): void {
  const zero = f64x2.splat(0);
  const end = address(values + count);
  let at = address(values);
  for (; at + 64 <= end; at += 64) {
    v128.store(at, f64x2.sub(zero, v128.load(at)));
    v128.store(at, f64x2.sub(zero, v128.load(at, 16)), 16);
    v128.store(at, f64x2.sub(zero, v128.load(at, 32)), 32);
    v128.store(at, f64x2.sub(zero, v128.load(at, 48)), 48);
  }
  for (; at < end; at += 8) store<f64>(at, f64x2.extract_lane(f64x2.sub(zero, v128.load64_zero(at)), 0));
}

function nextUsedRow(weights: usize, from: i32, rows: i32): i32 {
  let row = from;
  while (row < rows && load<f64>(weights + address(row)) === 0) row++;
  return row;
}

export function addRows(matrix: i32, rows: i32, columns: i32, weights: i32, out: i32): void {
  const width = address(columns);
  const paired = width & ~15;
  const x = address(matrix);
  const q = address(weights);
  const result = address(out);
  // Four rows, one from each quarter, share each load and store of the result. A quarter that has run out adds zero.
  const quarter = (rows + 3) >> 2;
  const endA = min(quarter, rows);
  const endB = min(2 * quarter, rows);
  const endC = min(3 * quarter, rows);
  let first = nextUsedRow(q, 0, endA);
  let second = nextUsedRow(q, endA, endB);
  let third = nextUsedRow(q, endB, endC);
  let fourth = nextUsedRow(q, endC, rows);
  while (first < endA || second < endB || third < endC || fourth < rows) {
    const used = first < endA ? first : second < endB ? second : third < endC ? third : fourth;
    const a = x + <usize>used * width;
    const b = second < endB ? x + <usize>second * width : a;
    const c = third < endC ? x + <usize>third * width : a;
    const d = fourth < rows ? x + <usize>fourth * width : a;
    const weightA = first < endA ? load<f64>(q + address(first)) : 0;
    const weightB = second < endB ? load<f64>(q + address(second)) : 0;
    const weightC = third < endC ? load<f64>(q + address(third)) : 0;
    const weightD = fourth < rows ? load<f64>(q + address(fourth)) : 0;
    const pairA = f64x2.splat(weightA);
    const pairB = f64x2.splat(weightB);
    const pairC = f64x2.splat(weightC);
    const pairD = f64x2.splat(weightD);
    for (let at: usize = 0; at < paired; at += 16) {
      const front = f64x2.add(f64x2.mul(v128.load(a + at), pairA), f64x2.mul(v128.load(b + at), pairB));
      const back = f64x2.add(f64x2.mul(v128.load(c + at), pairC), f64x2.mul(v128.load(d + at), pairD));
      v128.store(result + at, f64x2.add(v128.load(result + at), f64x2.add(front, back)));
    }
    if (paired < width) {
      const front = load<f64>(a + paired) * weightA + load<f64>(b + paired) * weightB;
      const back = load<f64>(c + paired) * weightC + load<f64>(d + paired) * weightD;
      store<f64>(result + paired, load<f64>(result + paired) + (front + back));
    }
    first = nextUsedRow(q, first + 1, endA);
    second = nextUsedRow(q, second + 1, endB);
    third = nextUsedRow(q, third + 1, endC);
    fourth = nextUsedRow(q, fourth + 1, rows);
  }
}

function addDeviation(sum: v128, x: v128, centre: v128, weight: v128): v128 {
  const deviation = f64x2.sub(x, centre);
  return f64x2.add(sum, f64x2.mul(f64x2.mul(deviation, deviation), weight));
}

export function addSquares(matrix: i32, rows: i32, columns: i32, weights: i32, centre: i32, out: i32): void {
  const width = address(columns);
  const paired = width & ~15;
  const m = address(centre);
  const result = address(out);
  // Four rows share each load and store of the result, and are added in their order.
  const grouped = rows & ~3;
  for (let row = 0; row < grouped; row += 4) {
    const a = address(matrix) + <usize>row * width;
    const b = a + width;
    const c = b + width;
    const d = c + width;
    const weightA = v128.load64_splat(address(weights + row));
    const weightB = v128.load64_splat(address(weights + row), 8);
    const weightC = v128.load64_splat(address(weights + row), 16);
    const weightD = v128.load64_splat(address(weights + row), 24);
    for (let at: usize = 0; at < paired; at += 16) {
      const mean = v128.load(m + at);
      let sum = addDeviation(v128.load(result + at), v128.load(a + at), mean, weightA);
      sum = addDeviation(sum, v128.load(b + at), mean, weightB);
      sum = addDeviation(sum, v128.load(c + at), mean, weightC);
      v128.store(result + at, addDeviation(sum, v128.load(d + at), mean, weightD));
    }
  }
  // What is left: an odd column, and up to three rows.
  for (let row = paired < width ? 0 : grouped; row < rows; row++) {
    const x = address(matrix) + <usize>row * width;
    const weight = load<f64>(address(weights + row));
    for (let at: usize = row < grouped ? paired : 0; at < width; at += 8) {
      const deviation = load<f64>(x + at) - load<f64>(m + at);
      store<f64>(result + at, load<f64>(result + at) + deviation * deviation * weight);
    }
  }
}

/** For `src/threshold.ts`. The memory holds a `piece` of values, one of lengths, and then the list. */
export function listReaching(piece: i32, first: i32, count: i32, floor: f64, ratio: f64, radius: f64): i32 {
  const lengths = address(piece);
  let to = 2 * lengths;
  // Every position is written and only some are kept, since a branch here could not be predicted.
  if (ratio === 1 && radius === 0) {
    for (let j = 0; j < count; j++) {
      store<i32>(to, first + j);
      to += 4 - 4 * <usize>(load<f64>(address(j)) < floor);
    }
  } else {
    for (let j = 0; j < count; j++) {
      const estimate = ratio * load<f64>(address(j));
      store<f64>(address(j), estimate);
      store<i32>(to, first + j);
      to += 4 - 4 * <usize>(estimate + radius * load<f64>(lengths + address(j)) < floor);
    }
  }
  return <i32>((to - 2 * lengths) >> 2);
}
