/** The simple return over two spans, (1 + first)(1 + second) − 1. Nothing recovers from a total loss, or exceeds one. */
export function compound(first: number, second: number): number {
  return first <= -1 || second <= -1 ? -1 : first + second + first * second;
}
