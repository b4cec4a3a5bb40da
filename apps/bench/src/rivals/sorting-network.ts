/** Batcher's odd–even merge sort for any count: about count·log₂²(count)/4 comparisons of two places, in order. */
export function* sortingNetwork(count: number): Iterable<[upper: number, lower: number]> {
  for (let run = 1; run < count; run *= 2) {
    const mergeOf = (place: number): number => Math.floor(place / (2 * run));
    for (let stride = run; stride >= 1; stride /= 2) {
      for (let start = stride % run; start + stride < count; start += 2 * stride) {
        for (let upper = start; upper < Math.min(start + stride, count - stride); upper++) {
          if (mergeOf(upper) === mergeOf(upper + stride)) yield [upper, upper + stride];
        }
      }
    }
  }
}
