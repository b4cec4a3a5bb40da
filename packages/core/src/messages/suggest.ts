import { looksGarbled } from "./garbled.ts";
import { listNames, quote } from "./text.ts";

/** Edits that turn one text into the other; swapping neighbouring letters counts as one. */
function editDistance(from: string, to: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, j) => j);
  for (let i = 1; i <= from.length; i++) {
    const current = [i];
    for (let j = 1; j <= to.length; j++) {
      const replace = previous[j - 1] + (from[i - 1] === to[j - 1] ? 0 : 1);
      current[j] = Math.min(previous[j] + 1, current[j - 1] + 1, replace);
      const swapped = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      if (swapped) current[j] = Math.min(current[j], twoBack[j - 2] + 1);
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[to.length];
}

/** The known name that `name` is most likely a slip for, if any is close. */
export function nearest(name: string, known: readonly string[]): string | undefined {
  const typed = name.trim().toLowerCase();
  let best: string | undefined;
  let least = Math.min(4, Math.floor(typed.length / 3) + 1) + 0.5;
  for (const candidate of known) {
    const lower = candidate.toLowerCase();
    const begun = typed.length >= 3 && lower.startsWith(typed);
    if (!begun && Math.abs(lower.length - typed.length) > least) continue;
    const distance = Math.min(editDistance(typed, lower), begun ? 1.25 : Number.POSITIVE_INFINITY);
    if (distance < least && distance < Math.max(typed.length, lower.length))
      [best, least] = [candidate, distance];
  }
  return best;
}

/** The sentence that follows "unknown name": the nearest name, or else the names there are. @internal */
export function suggestion(name: string, known: readonly string[]): string {
  const near = nearest(name, known);
  const advice =
    near === undefined ? `The choices are ${listNames(known, 24)}.` : `Did you mean ${quote(near)}?`;
  const garbled = /[^ -~]/.test(name) && [name, ...known].some(looksGarbled);
  return garbled ? `${advice} A name looks garbled, so give the encoding of its file.` : advice;
}
