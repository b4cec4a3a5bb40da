import { checkValue, inputError, type Parameter, type StopReason, show } from "@riskbudget/core";

/** The state of the search after one evaluation of the risk. */
export interface Progress {
  /** The number of evaluations so far. */
  readonly iteration: number;
  /** The best objective so far. */
  readonly objective: number;
  /** The best proven bound so far; 0 until there is one. */
  readonly lowerBound: number;
  /** 1 − lowerBound / objective. */
  readonly gap: number;
  /** Since the search began. */
  readonly elapsedSeconds: number;
}

/** When the caller wants the search to stop. */
export interface SearchLimits {
  /** The most evaluations of the risk. The default is 1,000 plus 20 for each asset. */
  readonly maxIterations?: number;
  /** Checked after each iteration. There is no limit by default. */
  readonly timeLimitSeconds?: number;
  /** Called after each iteration. Return `false` to stop. */
  readonly onIteration?: (progress: Progress) => unknown;
}

const ITERATION_LIMIT: Parameter = { type: "integer", label: "limit on iterations", min: 1 };
const TIME_LIMIT: Parameter = { type: "number", label: "time limit", above: 0 };

/** `Infinity` stands for no limit. A parameter allows only finite numbers, so the table of options cannot check these. */
function checkLimit(option: keyof SearchLimits, parameter: Parameter, limit: number | undefined): void {
  if (limit !== undefined && limit !== Infinity) checkValue(option, parameter, limit);
}

/** Applies the caller's limits, and notices when the search has stalled. @internal */
export class StoppingRule {
  readonly #began: number;
  readonly #maxIterations: number;
  readonly #timeLimit: number;
  readonly #onIteration: SearchLimits["onIteration"];
  readonly #patience: number;
  #lastProgress = { iteration: 0, objective: Number.POSITIVE_INFINITY, gap: 1 };

  constructor({ maxIterations, timeLimitSeconds, onIteration }: SearchLimits, assets: number) {
    checkLimit("maxIterations", ITERATION_LIMIT, maxIterations);
    checkLimit("timeLimitSeconds", TIME_LIMIT, timeLimitSeconds);
    this.#maxIterations = maxIterations ?? 1000 + 20 * assets;
    this.#timeLimit = timeLimitSeconds ?? Infinity;
    if (onIteration !== undefined && typeof onIteration !== "function") {
      throw inputError("invalid-option", `onIteration must be a function, not ${show(onIteration)}.`, {
        option: "onIteration",
      });
    }
    this.#onIteration = onIteration;
    // Node takes a millisecond to load its clock, so it is read only if someone asks for the time.
    this.#began = onIteration || this.#timeLimit < Infinity ? performance.now() : 0;
    this.#patience = 30 + Math.ceil(assets / 4);
  }

  outOfTime(): boolean {
    return this.#timeLimit < Infinity && performance.now() - this.#began >= 1000 * this.#timeLimit;
  }

  /** Reports an iteration, and returns the reason to stop, if there is one. */
  check(
    iteration: number,
    objective: number,
    gap: number,
    lowerBound: number = objective * (1 - gap),
  ): StopReason | undefined {
    const elapsedSeconds = this.#onIteration ? (performance.now() - this.#began) / 1000 : 0;
    if (this.#onIteration?.({ iteration, objective, lowerBound, gap, elapsedSeconds }) === false)
      return "cancelled";
    if (iteration >= this.#maxIterations) return "iteration-limit";
    if (this.outOfTime()) return "time-limit";
    // Until there is a bound, the search may need a cut for each asset before it finds a better point.
    const unbounded = gap === 1;
    const last = this.#lastProgress;
    if (gap < 0.99 * last.gap || (gap > 0.5 && objective < last.objective))
      this.#lastProgress = { iteration, objective, gap };
    return iteration - this.#lastProgress.iteration > (unbounded ? 10 : 1) * this.#patience
      ? "stalled"
      : undefined;
  }
}
