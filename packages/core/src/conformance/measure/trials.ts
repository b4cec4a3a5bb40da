import { largestAbsolute, normalised, Random } from "@riskbudget/numerics";
import type { RiskFunction, RiskMeasure, ScenarioSpace } from "../../contracts/risk-measure.ts";
import { InputError } from "../../messages/errors.ts";

/** What rounding may amount to, relative to the size of the losses and of their weights. */
const ROUNDING = 1e-9;
export const MOST_SCENARIOS = 250;

/** One portfolio's losses on one set of scenarios. */
export interface Trial {
  /** Names it in a failure's reason. */
  readonly label: string;
  readonly space: ScenarioSpace;
  readonly losses: Float64Array;
  readonly random: Random;
}

export interface Outcome {
  readonly risk: number;
  readonly weights: Float64Array;
}

type Draw = (random: Random, row: number) => number;

const LOSSES: Readonly<Record<string, Draw>> = {
  "Gaussian losses": (random) => 0.01 * random.normal(),
  "heavy-tailed losses": (random) => random.studentT(2),
  "tied losses": (random) => random.integer(5) - 2,
  "losses with a large mean": (random) => 100 + random.normal(),
  "gains only": (random) => -random.uniform() - 0.1,
  "one outlier": (random, row) => (row === 0 ? 1000 : random.normal()),
  "constant losses": () => 0.1,
  "zero losses": () => 0,
};

const MASSES: Readonly<Record<string, Draw>> = {
  "unequal probabilities": (random) => 0.1 + random.uniform(),
  "probabilities over six orders of magnitude": (random) => 10 ** (-6 * random.uniform()),
  "some probabilities of zero": (random, row) => (row % 3 === 0 ? 0 : 1 + random.uniform()),
};

export function spaceOf(count: number, masses?: ArrayLike<number>): ScenarioSpace {
  return { count, probabilities: masses && normalised(masses), simulated: false };
}

/** Each kind of losses on few and on many scenarios, always the same ones. */
export function* trials(): Generator<Trial> {
  const random = new Random(1);
  const drawn = (count: number, draw: Draw): Float64Array =>
    Float64Array.from({ length: count }, (_, row) => draw(random, row));
  for (const count of [1, 2, 7, 30, MOST_SCENARIOS]) {
    const spaces: [string, ScenarioSpace][] = [["equal probabilities", spaceOf(count)]];
    for (const [kind, draw] of count === 1 || count === MOST_SCENARIOS ? [] : Object.entries(MASSES))
      spaces.push([kind, spaceOf(count, drawn(count, draw))]);
    for (const [probabilities, space] of spaces) {
      for (const [kind, draw] of Object.entries(LOSSES))
        yield { label: `${kind}, N = ${count}, ${probabilities}`, space, losses: drawn(count, draw), random };
    }
  }
}

/** Calls a risk function on a copy of the losses, with weights that show any entry it leaves unwritten. */
export function call(riskOf: RiskFunction, losses: Float64Array): Outcome {
  const weights = new Float64Array(losses.length).fill(Number.NaN);
  return { risk: riskOf(losses.slice(), weights), weights };
}

/** The contract lets a measure refuse scenarios that it does not apply to. A trial on those is passed over. */
export class Refusal extends Error {}

export function prepared(measure: RiskMeasure, space: ScenarioSpace): RiskFunction {
  try {
    return measure.prepare(space);
  } catch (error) {
    throw error instanceof InputError ? new Refusal(error.message) : error;
  }
}

export function measured(measure: RiskMeasure, space: ScenarioSpace, losses: Float64Array): Outcome {
  return call(prepared(measure, space), losses);
}

/** How far two computations of the same risk may differ. */
export function allowance(losses: Float64Array, weights: Float64Array): number {
  return weightAllowance(weights) * largestAbsolute(losses);
}

export function weightAllowance(weights: Float64Array): number {
  return ROUNDING * weights.reduce((total, weight) => total + Math.abs(weight), 1);
}
