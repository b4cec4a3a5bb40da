import {
  checkOptions,
  InputError,
  inputError,
  isInputError,
  mention,
  phrase,
  quote,
  Scenarios,
  show,
} from "@riskbudget/core";
import {
  type DefinedMandate,
  EXTENDED_MANDATE_FIELDS,
  type Loadings,
  namedInViews,
} from "@riskbudget/portfolios";
import {
  allocate,
  type CheckedStrategy,
  checkStrategy,
  isSimulated,
  OBJECTIVE,
  type Strategy,
  withSetting,
} from "@riskbudget/strategies";
import { type Definition, strategyOf } from "./definition.ts";
import type { GivenStrategy, StandingMandate } from "./given.ts";

const KINDS = ["classical", "risk-budget", "function"];

interface Walk {
  readonly window: number;
  readonly universe: "fixed" | "changing";
  readonly loadings?: Loadings;
}

/**
 * Runs `use` for the strategy at a position. Where that was given as data, the path of bad input starts from the
 * backtest's options, so that a file can give the line.
 */
export function inStrategy<Value>(
  position: number,
  given: GivenStrategy | undefined,
  use: () => Value,
): Value {
  try {
    return use();
  } catch (error) {
    if (!(isInputError(error) && error.path)) throw error;
    const isData = typeof given === "object" && given !== null && !("strategy" in given);
    if (isData) error.path = ["strategies", position, ...error.path];
    // The path of a fault in a mandate that came with the options starts from that mandate.
    else if (error.path[0] === "mandate") error.path = error.path.slice(1);
    throw error;
  }
}

/**
 * Refuses now what would fail on every date alike: a misspelt asset, model or measure, or a bad setting. Only the calling
 * thread has the strategies as they were `given`, and knows the parts that its program registered.
 */
export function checkStrategies(
  definitions: readonly Definition[],
  assets: readonly string[],
  walk: Walk,
  given?: readonly GivenStrategy[],
): void {
  // Assets that move as one are solved at once, and are enough for the solvers to read a mandate against.
  const trial = Scenarios.fromReturns([assets.map(() => 1), assets.map(() => -1)], { assets });
  const names = new Set<string>();
  for (const [position, definition] of definitions.entries()) {
    if (!KINDS.includes(definition?.kind))
      throw new InputError(
        "invalid-strategy",
        `A study's strategy has no known kind: it is ${show(definition)}.`,
      );
    const { name } = definition;
    if (typeof name !== "string" || name === "")
      throw new InputError("invalid-strategy", `A strategy needs a name, but one has ${show(name)}.`);
    if (names.has(name))
      throw new InputError(
        "duplicate-strategy",
        `The strategy ${quote(name)} appears twice. Give each its own name.`,
      );
    names.add(name);
    const strategy = definition.local && !given ? undefined : strategyOf(definition);
    if (strategy) inStrategy(position, given?.[position], () => checkOnEveryDate(strategy, trial, walk));
  }
  trial.dispose();
}

export function checkMandate(mandate: StandingMandate): void {
  if (typeof mandate === "object" && mandate !== null && "turnover" in mandate) {
    throw inputError(
      "invalid-option",
      phrase`A turnover limit is measured from each strategy's own holdings, so the backtest's mandate takes none. Put it in a strategy file or a strategy's data, with a max and no holdings, or ${mention("maxTurnover", undefined, "use")}.`,
      { option: "turnover" },
    );
  }
  if ((mandate as Partial<DefinedMandate> | null)?.kind === "mandate") {
    throw new InputError(
      "invalid-option",
      "A backtest sends its mandate to workers as data. Give the plain object, without defineMandate.",
    );
  }
  checkOptions(mandate, EXTENDED_MANDATE_FIELDS, "A mandate");
}

function checkOnEveryDate(strategy: Strategy, trial: Scenarios, walk: Walk): void {
  const checked = checkStrategy(strategy);
  refuseUnrepeatable(strategy, checked, walk);
  const { objective, model, measure, algorithm } = checked;
  if (model?.scenarios !== undefined && model.scenarios < 2) {
    const message = "A backtest needs a number of scenarios of 2 or more, not 1.";
    throw inputError("invalid-option", message, { option: "scenarios", path: ["model", "scenarios"] });
  }
  const simulated = model !== undefined && isSimulated(model);
  measure.prepare({ count: model?.scenarios ?? walk.window, probabilities: undefined, simulated });
  namedInViews(strategy.views ?? [], trial.assets, strategy.mandate?.groups);
  // A user's objective is not run on made-up data.
  if (OBJECTIVE.registry.isRegistered(objective.part)) return;
  const { model: _, uncertainty: __, covariance: ___, views: _views, sizing: ____, ...plain } = strategy;
  const brief = algorithm.part.stochastic
    ? withSetting(withSetting(plain, ["algorithm", "draws"], 1000), ["algorithm", "batchSize"], 100)
    : plain;
  // Only an algorithm that was chosen may refuse a measure.
  const tried =
    strategy.algorithm === undefined && strategy.measure ? { ...brief, measure: "volatility" } : brief;
  const holdings = new Map([[trial.assets[0], 1]]);
  allocate(tried, { scenarios: trial, holdings, loadings: walk.loadings, onIteration: () => false });
}

function refuseUnrepeatable(strategy: Strategy, { algorithm }: CheckedStrategy, { universe }: Walk): void {
  const refusal = (path: readonly string[], message: string): InputError =>
    inputError("invalid-option", message, { option: path.at(-1), path });
  const { mandate = {}, timeLimitSeconds, uncertainty } = strategy;
  if (strategy.views?.length && universe === "changing")
    throw refusal(
      ["views"],
      "Views need their assets on every date, so they do not go with a changing universe. Leave one out.",
    );
  if (mandate.turnover?.holdings !== undefined) {
    throw refusal(
      ["mandate", "turnover", "holdings"],
      "A backtest measures turnover from what the strategy holds on each date. Leave the holdings out, and keep the max.",
    );
  }
  if (timeLimitSeconds !== undefined) {
    throw refusal(
      ["timeLimitSeconds"],
      "A time limit would make a backtest depend on the machine's speed. Limit the iterations instead.",
    );
  }
  if (
    universe === "changing" &&
    Object.keys(mandate).length > 0 &&
    (algorithm.part.stochastic || uncertainty)
  ) {
    throw refusal(
      [uncertainty ? "uncertainty" : "algorithm"],
      `In a changing universe a mandate keeps absent assets out by constraints, which ${uncertainty ? "a search for a precision" : "the algorithm sgd"} cannot add. Leave one of the two out, or keep the universe fixed.`,
    );
  }
}
