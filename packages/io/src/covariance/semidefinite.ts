import { checkedMoments, inputError, isInputError, listNames, quote, rounded } from "@riskbudget/core";

/** Beyond so many assets, finding the fewest that conflict would take long. */
const MOST_TO_THIN = 60;

/** Refuses a symmetric matrix that gives some portfolio a negative variance, naming assets whose entries conflict. */
export function checkSemidefinite(
  covariance: Float64Array,
  assets: readonly string[],
  placeOf: (row: number, column: number) => string,
  title: string,
): void {
  const size = assets.length;
  const holds = (members: readonly number[]): boolean => isSemidefinite(covariance, size, members);
  const all = [...assets.keys()];
  if (holds(all)) return;

  const spreads = all.map((i) => Math.sqrt(covariance[i * size + i]));
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const [value, most] = [covariance[i * size + j], spreads[i] * spreads[j]];
      if (Math.abs(value) <= most || holds([j, i])) continue;
      throw inputError(
        "invalid-covariance",
        `${placeOf(i, j)}: the matrix is not positive semidefinite, since the covariance of ${quote(assets[i])} and ${quote(assets[j])} is ${value}, but their variances allow at most ±${rounded(most)}. The diagonal must hold variances, and the rest covariances.`,
        { assets: [assets[j], assets[i]] },
      );
    }
  }
  const conflict = conflictAmong(all, holds).map((i) => assets[i]);
  throw inputError(
    "invalid-covariance",
    `${title}: the matrix is not positive semidefinite, since it gives some portfolio of ${listNames(conflict)} a negative variance. Check their entries, estimate all from the same rows, and do not round them.`,
    { assets: conflict },
  );
}

/** The shortest run of first assets that fails, without those that it does not need. */
function conflictAmong(all: readonly number[], holds: (members: readonly number[]) => boolean): number[] {
  let [sound, failing] = [1, all.length];
  while (failing - sound > 1) {
    const middle = (sound + failing) >> 1;
    if (holds(all.slice(0, middle))) sound = middle;
    else failing = middle;
  }
  let members = all.slice(0, failing);
  for (const member of failing <= MOST_TO_THIN ? members.slice(0, -1) : []) {
    const others = members.filter((other) => other !== member);
    if (!holds(others)) members = others;
  }
  return members;
}

/** By the solvers' own test, so that they take whatever passes here. */
function isSemidefinite(covariance: Float64Array, size: number, members: readonly number[]): boolean {
  const count = members.length;
  const block = new Float64Array(count * count);
  for (let i = 0; i < count; i++)
    for (let j = 0; j < count; j++) block[i * count + j] = covariance[members[i] * size + members[j]];
  try {
    checkedMoments({ covariance: block });
    return true;
  } catch (error) {
    if (isInputError(error)) return false;
    throw error;
  }
}
