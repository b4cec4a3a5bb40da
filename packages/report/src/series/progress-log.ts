import type { Progress } from "@riskbudget/portfolios";
import type { StrategySolution } from "@riskbudget/strategies";

/** Keeps the iterations of every search, of which standard errors take many. @internal */
export class ProgressLog {
  readonly #searches: Progress[][] = [];

  readonly onIteration = (progress: Progress): void => {
    const search = this.#searches.at(-1);
    if (search && progress.iteration > search[search.length - 1].iteration) search.push(progress);
    else this.#searches.push([progress]);
  };

  /** The search that ended at this solution's objective. Those on other scenarios end elsewhere. */
  of(solution: StrategySolution): Progress[] | undefined {
    const objective = "objective" in solution ? solution.objective : undefined;
    if (objective === undefined) return undefined;
    const distance = (search: Progress[]): number =>
      Math.abs(search[search.length - 1].objective - objective);
    return this.#searches.toSorted((a, b) => distance(a) - distance(b))[0];
  }
}
