import { diagnosticsOf, InputError, reworded } from "@riskbudget/core";
import { type Dataset, type Inspection, provenanceFacts } from "@riskbudget/io";
import { horizonOf, ProgressLog, solutionLosses, strategyFacts } from "@riskbudget/report";
import { allocate, riskSourceOf, ScenarioCache, simulationFacts } from "@riskbudget/strategies";
import { loadBackend } from "@riskbudget/strategies/backends";
import { inControls, optionsNamed } from "../settings/page-words.ts";
import {
  type Answer,
  type ChosenFile,
  problemOf,
  type SolveRequest,
  type Stage,
  stageKey,
} from "./protocol.ts";
import { readFiles } from "./read-files.ts";

/** Past this, a browser is apt to end the whole tab rather than refuse the memory of a simulation. */
const MOST_BYTES = 2e9;

/**
 * Of the whole files, and once, since it takes many times as long as a solve. A fault is passed over here: it is
 * raised with the choice of rows, unless that leaves it out.
 */
function inspected(dataset: Dataset): Inspection | undefined {
  try {
    return dataset.inspect();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Answers requests about one set of files. Each stage keeps its last result, so a change costs only what it touches. */
export class Solver {
  readonly #files: readonly ChosenFile[];
  readonly #onStage: (stage: Stage) => void;
  readonly #kept = new Map<Stage, { key: string; value: unknown }>();

  constructor(files: readonly ChosenFile[], onStage: (stage: Stage) => void) {
    this.#files = files;
    this.#onStage = onStage;
  }

  async answer(request: SolveRequest): Promise<Answer> {
    const answer: Answer = { warnings: [] };
    try {
      await this.#fill(answer, request);
    } catch (error) {
      answer.problem = problemOf(error);
    }
    return answer;
  }

  async #stage<Value>(
    request: SolveRequest,
    stage: Stage,
    make: () => Value | Promise<Value>,
  ): Promise<Value> {
    const key = stageKey(request, stage);
    if (this.#kept.get(stage)?.key !== key) {
      // The old result goes first, so that the two are never in memory together.
      this.#kept.delete(stage);
      this.#onStage(stage);
      this.#kept.set(stage, { key, value: await make() });
    }
    return this.#kept.get(stage)?.value as Value;
  }

  async #fill(answer: Answer, request: SolveRequest): Promise<void> {
    const { format, rows, strategy } = request;
    const { dataset, inspection } = await this.#stage(request, "read", async () => {
      const dataset = await readFiles(this.#files, format);
      return { dataset, inspection: inspected(dataset) };
    });
    answer.found = { files: dataset.files, assets: dataset.assets, inspection };
    const { history, cache } = await this.#stage(request, "select", () => {
      const history = dataset.scenarios(rows);
      return {
        history,
        cache: new ScenarioCache(history.scenarios, { maxBytes: MOST_BYTES, onStage: this.#onStage }),
      };
    });
    answer.warnings = reworded(inControls, history).warnings;
    answer.options = optionsNamed(diagnosticsOf(history));

    // The chart needs the scenarios too, and making them first lets the page say which stage takes the time.
    riskSourceOf(strategy, { cache });
    await this.#stage(request, "load", () => loadBackend(strategy.solver));
    this.#onStage("solve");
    const log = new ProgressLog();
    // There is no warm start, so that the answer depends on the request alone, as the command's does.
    const solution = reworded(
      inControls,
      allocate(strategy, { scenarios: history.scenarios, cache, onIteration: log.onIteration }),
    );
    const { scenarios, measure } = riskSourceOf(strategy, { cache }, solution);
    answer.solved = {
      solution,
      progress: log.of(solution),
      losses: solutionLosses(solution, scenarios),
      // A drawdown is measured over the whole history.
      horizon: measure.pathDependent ? undefined : horizonOf(history.scenarios, solution.simulation?.horizon),
      amounts: format.input === "losses",
      facts: [
        ...provenanceFacts(history.provenance),
        ...simulationFacts(solution),
        ...strategyFacts(request.strategyFile ? strategy : {}),
      ],
    };
  }
}
