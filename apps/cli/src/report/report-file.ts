import type { BacktestResult } from "@riskbudget/backtest";
import type { Fact, Scenarios } from "@riskbudget/core";
import { type History, provenanceFacts } from "@riskbudget/io";
import { writeFileWhole } from "@riskbudget/io/node";
import type { Progress, RiskMeasure, RiskReport, TradeList } from "@riskbudget/portfolios";
import {
  backtestPage,
  frontierPage,
  horizonOf,
  ProgressLog,
  type RiskPageOptions,
  riskPage,
  solutionPage,
  strategyFacts,
  tradesPage,
} from "@riskbudget/report";
import { createDocument } from "@riskbudget/report/node";
import {
  type Strategy,
  type StrategyFrontier,
  type StrategySolution,
  simulationFacts,
} from "@riskbudget/strategies";
import manifest from "../../package.json" with { type: "json" };
import { findings } from "../flag-words.ts";
import type { LoadedData, LoadedPrices } from "../input/load.ts";
import { commandLine } from "./command-line.ts";

/** The file of `--report`. */
export class ReportFile {
  readonly #path: string;
  readonly #inputs: readonly string[];
  readonly #log = new ProgressLog();
  /** For `allocate`, so that the report can show the convergence. */
  readonly onIteration: (progress: Progress) => void = this.#log.onIteration;

  constructor(path: string, inputs: readonly string[]) {
    this.#path = path;
    this.#inputs = inputs;
  }

  async writeSolution(
    solution: StrategySolution,
    source: RiskSource | undefined,
    loaded: LoadedData,
    fromFile: Strategy = {},
  ): Promise<void> {
    const facts = [...simulationFacts(solution), ...strategyFacts(fromFile)];
    const options = portfolioOptions(loaded, source, facts, solution.simulation?.horizon);
    await this.#write(solutionPage(solution, { ...options, progress: this.#log.of(solution) }));
  }

  async writeFrontier(
    frontier: StrategyFrontier,
    measure: RiskMeasure,
    loaded: LoadedData,
    fromFile: Strategy = {},
  ): Promise<void> {
    const facts = [...simulationFacts(frontier), ...strategyFacts(fromFile)];
    const source = loaded.scenarios && { scenarios: loaded.scenarios, measure };
    const { scenarios: _, ...options } = portfolioOptions(
      loaded,
      source,
      facts,
      frontier.simulation?.horizon,
    );
    await this.#write(frontierPage(frontier, options));
  }

  async writeRisk(report: RiskReport, source: RiskSource | undefined, loaded: LoadedData): Promise<void> {
    await this.#write(riskPage(report, portfolioOptions(loaded, source)));
  }

  async writeTrades(list: TradeList, loaded: LoadedPrices): Promise<void> {
    const facts: Fact[] = [["Prices of", loaded.pricesOf], ...loaded.facts, ...runFacts()];
    const { warnings } = findings(loaded);
    await this.#write(tradesPage(list, { facts, warnings, document: createDocument() }));
  }

  async writeBacktest(
    result: BacktestResult,
    history: History,
    fromFiles: readonly Strategy[],
  ): Promise<void> {
    const facts = [
      ...provenanceFacts(history.provenance),
      ...fromFiles.flatMap(strategyFacts),
      ...runFacts(),
    ];
    const { warnings } = findings(history);
    await this.#write(backtestPage(result, { facts, warnings, document: createDocument() }));
  }

  #write(page: string): Promise<void> {
    return writeFileWhole(this.#path, page, { inputs: this.#inputs });
  }
}

function runFacts(): Fact[] {
  return [
    ["Command", commandLine(process.argv.slice(2))],
    ["Made by", `riskbudget ${manifest.version}`],
  ];
}

interface RiskSource {
  readonly scenarios: Scenarios;
  readonly measure: RiskMeasure;
}

function portfolioOptions(
  loaded: LoadedData,
  source: RiskSource | undefined,
  facts: readonly Fact[] = [],
  horizon?: number,
): RiskPageOptions {
  return {
    scenarios: source?.scenarios,
    // A drawdown is measured over the whole history.
    horizon: source?.measure.pathDependent
      ? undefined
      : loaded.scenarios && horizonOf(loaded.scenarios, horizon),
    amounts: loaded.data.input === "losses",
    facts: [...loaded.facts, ...facts, ...runFacts()],
    warnings: findings(loaded).warnings,
    document: createDocument(),
  };
}
