import {
  type Diagnosed,
  diagnosed,
  diagnosticsOf,
  InputError,
  type ModelFit,
  quote,
  scenarioOracle,
  show,
} from "@riskbudget/core";
import type { ObjectiveDescriptor, ObjectiveInput, ObjectiveProblem } from "../objectives/objective.ts";
import type { simulationOptions } from "./scenarios.ts";
import type { Simulation, StrategySolution, StrategyUncertainty } from "./solution.ts";
import { checkedWeights, riskUnder } from "./weights.ts";

type Answer = ReturnType<ObjectiveDescriptor["solve"]>;
type Weighted = Extract<Answer, { weights: unknown }>;

const STATUSES: readonly StrategySolution["status"][] = [
  "optimal",
  "approximate",
  "stopped",
  "no-solution",
  "infeasible",
];

/** An objective's answer in the form that all share. */
export function solutionOf(
  objective: ObjectiveDescriptor,
  input: ObjectiveProblem,
  answer: Answer,
): StrategySolution {
  if (!STATUSES.includes(answer?.status)) {
    throw new InputError(
      "invalid-weights",
      `The objective ${objective.name} must return { status, weights } or a solution, not ${show(answer)}.`,
    );
  }
  const {
    status,
    strategy: _,
    uncertainty,
    ...fields
  } = answer as Answer & {
    strategy?: string;
    uncertainty?: StrategyUncertainty & Diagnosed;
  };
  const { warnings: __, diagnostics: ___, ...errors } = uncertainty ?? {};
  const { oracle } = input.source;
  // Sampling leaves the scenarios unread, and gives a whole solution.
  const assets = input.sampling?.simulator.assets ?? (oracle ?? input.scenarios).assets;
  if ("assets" in answer) checkAssets(objective, answer.assets, assets);
  const hasWeights = status !== "infeasible" && status !== "no-solution";
  const lacksRisk = hasWeights && !("measure" in answer && "shares" in answer);
  return {
    status,
    objectiveName: objective.name,
    measure: (oracle ?? input.measure).name,
    assets,
    iterations: 0,
    ...fields,
    ...(lacksRisk && measured(objective, answer as Weighted, input)),
    ...(uncertainty && { uncertainty: errors }),
    ...diagnosed([...diagnosticsOf(uncertainty ?? {}), ...diagnosticsOf(answer)]),
  } as StrategySolution;
}

function checkAssets(
  { name }: ObjectiveDescriptor,
  answered: readonly string[],
  assets: readonly string[],
): void {
  const other = assets.find((asset, i) => answered[i] !== asset);
  if (other === undefined && answered.length === assets.length) return;
  throw new InputError(
    "invalid-weights",
    `The objective ${name} answered for other assets than those of its scenarios${other === undefined ? "" : `, with another in the place of ${quote(other)}`}.`,
  );
}

/** The weights of our own solvers are taken as they are, since scaling them again would move their last digits. */
function measured(
  { name }: ObjectiveDescriptor,
  answer: Weighted,
  { source }: ObjectiveProblem,
): ReturnType<typeof riskUnder> {
  const oracle = source.oracle ?? scenarioOracle(source.scenarios, source.measure);
  const weights =
    "strategy" in answer
      ? Float64Array.from(answer.weights)
      : checkedWeights(answer.weights, oracle.assets, `objective ${name}`);
  return riskUnder(weights, oracle);
}

/** The half-life of a weighted history, as a field of a `Simulation`. @internal */
export function halfLifeOf({
  exhaustive,
  halfLife,
}: ModelFit & Pick<Simulation, "halfLife">): Pick<Simulation, "halfLife"> {
  return exhaustive && halfLife !== undefined ? { halfLife } : {};
}

/** Stochastic gradient that ends without weights has no count of its draws, so those that it was `allowed` stand in. */
export function simulationOf(
  fit: ModelFit,
  { horizon, seed, scenarios: usual, ...arrangement }: ReturnType<typeof simulationOptions>,
  input: ObjectiveInput,
  solution: StrategySolution,
  allowed: unknown,
): Simulation {
  const { uncertainty } = solution;
  const draws = ("draws" in solution && solution.draws) || Number(allowed ?? usual);
  const scenarios = input.sampling ? (uncertainty?.scenarios ?? draws) : input.scenarios.count;
  const drawn = uncertainty !== undefined || !fit.exhaustive;
  return {
    model: fit.model,
    converged: fit.converged,
    ...halfLifeOf(fit),
    scenarios,
    horizon,
    ...(drawn && { seed }),
    ...arrangement,
  };
}
