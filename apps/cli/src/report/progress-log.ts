import type { Progress, Solution } from "@riskbudget/portfolios";

/** Keeps the iterations of every search, of which `--uncertainty` and `--precision` make many. */
export class ProgressLog {
  readonly #searches: Progress[][] = [];

  readonly onIteration = (progress: Progress): void => {
    const search = this.#searches.at(-1);
    if (search && progress.iteration > search[search.length - 1].iteration) search.push(progress);
    else this.#searches.push([progress]);
  };

  /** The search that ended at this solution's objective. Those on other scenarios end elsewhere. */
  of(solution: Solution): Progress[] | undefined {
    if (!("objective" in solution)) return undefined;
    const distance = (search: Progress[]): number =>
      Math.abs(search[search.length - 1].objective - solution.objective);
    return this.#searches.toSorted((a, b) => distance(a) - distance(b))[0];
  }
}
