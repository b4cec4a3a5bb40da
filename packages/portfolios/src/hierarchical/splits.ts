import type { Merge } from "./linkage.ts";

/** The places `from` to just before `to` in the order of the leaves. */
export type Span = readonly [from: number, to: number];

/** A span, and the place at which its second part starts. */
export type Split = readonly [from: number, middle: number, to: number];

/** The leaves from left to right, as SciPy's `leaves_list` gives them, and the tree's splits from the root down. */
export function layOut(merges: readonly Merge[]): { order: number[]; splits: Split[] } {
  const leaves = merges.length + 1;
  const starts = new Int32Array(2 * leaves - 1);
  const splits = merges.toReversed().map(({ left, right, size }, k): Split => {
    const from = starts[starts.length - 1 - k];
    starts[left] = from;
    starts[right] = from + (left < leaves ? 1 : merges[left - leaves].size);
    return [from, starts[right], from + size];
  });
  const order = new Array<number>(leaves);
  for (let leaf = 0; leaf < leaves; leaf++) order[starts[leaf]] = leaf;
  return { order, splits };
}

/** López de Prado's bisection of a span, down to single leaves. The first half is the smaller. */
export function halves(from: number, to: number): Split[] {
  if (to - from < 2) return [];
  const middle = (from + to) >> 1;
  return [[from, middle, to], ...halves(from, middle), ...halves(middle, to)];
}

/** The spans that some splits from the root down leave, from left to right. */
export function spansAfter(splits: readonly Split[], leaves: number): Span[] {
  const starts = [0, ...splits.map(([, middle]) => middle)].sort((a, b) => a - b);
  return starts.map((from, k) => [from, starts[k + 1] ?? leaves]);
}
