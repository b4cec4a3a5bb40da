// Work on a lower triangle in tiles of 4 × 4, whose sums stay in registers. `src/kernels/tiles.ts` states the contract.

/** The bytes in one column of a strip. */
const COLUMN: usize = 32;
/** So many strips stay in the cache while each earlier one is read once for all of them. */
const GROUP = 8;

function stripAt(strip: i32): usize {
  return 2 * COLUMN * <usize>strip * <usize>(strip + 1);
}

/** Takes from a tile the products of the first columns of two strips, `length` bytes of each. */
function reduce(tile: usize, own: usize, other: usize, length: usize): void {
  const end = own + length;
  let topA = v128.load(tile);
  let lowA = v128.load(tile, 16);
  let topB = v128.load(tile, 32);
  let lowB = v128.load(tile, 48);
  let topC = v128.load(tile, 64);
  let lowC = v128.load(tile, 80);
  let topD = v128.load(tile, 96);
  let lowD = v128.load(tile, 112);
  for (let x = own, y = other; x < end; x += COLUMN, y += COLUMN) {
    const top = v128.load(x);
    const low = v128.load(x, 16);
    const a = v128.load64_splat(y);
    topA = f64x2.sub(topA, f64x2.mul(top, a));
    lowA = f64x2.sub(lowA, f64x2.mul(low, a));
    const b = v128.load64_splat(y, 8);
    topB = f64x2.sub(topB, f64x2.mul(top, b));
    lowB = f64x2.sub(lowB, f64x2.mul(low, b));
    const c = v128.load64_splat(y, 16);
    topC = f64x2.sub(topC, f64x2.mul(top, c));
    lowC = f64x2.sub(lowC, f64x2.mul(low, c));
    const d = v128.load64_splat(y, 24);
    topD = f64x2.sub(topD, f64x2.mul(top, d));
    lowD = f64x2.sub(lowD, f64x2.mul(low, d));
  }
  v128.store(tile, topA);
  v128.store(tile, lowA, 16);
  v128.store(tile, topB, 32);
  v128.store(tile, lowB, 48);
  v128.store(tile, topC, 64);
  v128.store(tile, lowC, 80);
  v128.store(tile, topD, 96);
  v128.store(tile, lowD, 112);
}

/** Takes from a column of a tile the products of the tile's earlier columns with a row of the diagonal tile. */
function reduceColumn(tile: usize, diagonal: usize, column: usize): void {
  const to = tile + column * COLUMN;
  for (let k: usize = 0; k < column; k++) {
    const entry = v128.load64_splat(diagonal + k * COLUMN + 8 * column);
    v128.store(to, f64x2.sub(v128.load(to), f64x2.mul(v128.load(tile + k * COLUMN), entry)));
    v128.store(to, f64x2.sub(v128.load(to, 16), f64x2.mul(v128.load(tile + k * COLUMN, 16), entry)), 16);
  }
}

export function subtractProduct(strips: i32, left: i32, right: i32, depth: i32): void {
  const length = COLUMN * <usize>depth;
  for (let own = 0; own < strips; own++) {
    const x = 8 * <usize>left + length * <usize>own;
    for (let other: usize = 0; other <= <usize>own; other++)
      reduce(stripAt(own) + 4 * COLUMN * other, x, 8 * <usize>right + length * other, length);
  }
}

export function factorise(strips: i32, least: f64): bool {
  // The least squared pivots of one strip are kept after the last.
  const floors = stripAt(strips);
  for (let first = 0; first < strips; first += GROUP) {
    const end = min(first + GROUP, strips);
    for (let other = 0; other < end; other++) {
      const length = 4 * COLUMN * <usize>other;
      const diagonal = stripAt(other) + length;
      for (let own = max(first, other); own < end; own++) {
        const tile = stripAt(own) + length;
        if (own === other)
          for (let i: usize = 0; i < 4; i++)
            store<f64>(floors + 8 * i, least * load<f64>(diagonal + i * (COLUMN + 8)));
        reduce(tile, stripAt(own), stripAt(other), length);
        for (let column: usize = 0; column < 4; column++) {
          reduceColumn(tile, diagonal, column);
          // The diagonal holds the pivots' inverses.
          const pivotAt = diagonal + column * (COLUMN + 8);
          let inverse = load<f64>(pivotAt);
          if (own === other) {
            if (!(inverse > load<f64>(floors + 8 * column) && inverse > 0)) return false;
            inverse = 1 / sqrt(inverse);
          }
          const to = tile + column * COLUMN;
          v128.store(to, f64x2.mul(v128.load(to), f64x2.splat(inverse)));
          v128.store(to, f64x2.mul(v128.load(to, 16), f64x2.splat(inverse)), 16);
          if (own === other) store<f64>(pivotAt, inverse);
        }
      }
    }
  }
  return true;
}
