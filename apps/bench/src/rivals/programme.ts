import { type Problem, rowCount } from "../grid/problem.ts";
import { product, rankWeights } from "../judge/measures.ts";
import { sortingNetwork } from "./sorting-network.ts";

export type Term = readonly [variable: number, coefficient: number];

export interface Variable {
  readonly cost: number;
  /** Its value at v = 1, for a solver that takes a starting point. */
  readonly start: number;
  readonly nonNegative?: boolean;
  /** A lower bound other than 0. */
  readonly least?: number;
}

/** Linear forms in the variables, stored as triplets. */
export class SparseRows {
  readonly rows: number[] = [];
  readonly columns: number[] = [];
  readonly values: number[] = [];
  count = 0;

  add(terms: readonly Term[]): void {
    for (const [variable, coefficient] of terms) {
      this.rows.push(this.count);
      this.columns.push(variable);
      this.values.push(coefficient);
    }
    this.count++;
  }
}

/** ρ(v) as the least cost of a programme in which the exposures v are the first variables. */
export class Programme {
  readonly variables: Variable[];
  /** Each is zero. */
  readonly equalities: SparseRows = new SparseRows();
  /** Each is at least zero. */
  readonly inequalities: SparseRows = new SparseRows();
  /** Each three in a row, (x, y, z), meet y·exp(x/y) ≤ z. */
  readonly cones: SparseRows = new SparseRows();

  constructor(dimension: number) {
    this.variables = Array.from({ length: dimension }, () => ({ cost: 0, start: 1 }));
  }

  add(variable: Variable): number {
    return this.variables.push(variable) - 1;
  }
}

function lossTerms({ matrix, dimension }: Problem, row: number, sign: number): Term[] {
  return Array.from({ length: dimension }, (_, i) => [i, sign * matrix[row * dimension + i]]);
}

function startingLosses(problem: Problem): Float64Array {
  return product(problem, new Float64Array(problem.dimension).fill(1));
}

/** Rockafellar and Uryasev: the least t + mean(excess) / (1 − level), with each excess ≥ loss − t and ≥ 0. */
function shortfallProgramme(problem: Problem, level: number): Programme {
  const programme = new Programme(problem.dimension);
  const losses = startingLosses(problem);
  const valueAtRisk = losses.toSorted()[Math.floor(level * losses.length)];
  const threshold = programme.add({ cost: 1, start: valueAtRisk });
  const cost = 1 / (losses.length * (1 - level));
  for (const [row, loss] of losses.entries()) {
    const excess = programme.add({ cost, start: Math.max(0, loss - valueAtRisk), nonNegative: true });
    programme.inequalities.add([...lossTerms(problem, row, -1), [threshold, 1], [excess, 1]]);
  }
  return programme;
}

/** The least s − t·log(1 − level) with mean(u) ≤ t, and t·exp((loss − s)/t) ≤ u in each scenario. */
function entropicProgramme(problem: Problem, level: number): Programme {
  const programme = new Programme(problem.dimension);
  const count = rowCount(problem);
  const shift = programme.add({ cost: 1, start: 0 });
  const scale = programme.add({ cost: -Math.log1p(-level), start: 1 });
  const balance: Term[] = [[scale, 1]];
  for (let row = 0; row < count; row++) {
    const bound = programme.add({ cost: 0, start: 1 });
    balance.push([bound, -1 / count]);
    programme.cones.add([...lossTerms(problem, row, 1), [shift, -1]]);
    programme.cones.add([[scale, 1]]);
    programme.cones.add([[bound, 1]]);
  }
  programme.inequalities.add(balance);
  return programme;
}

/**
 * A distortion as a mixture of N shortfalls takes N² rows. Goemans's form takes N·log²N: the losses pass through a
 * sorting network in which each comparison is relaxed to high ≥ a, high ≥ b and high + low = a + b. That can only
 * raise the sum of the first k outputs, so under falling rank weights the least cost is the exact risk.
 */
function distortionProgramme(problem: Problem): Programme {
  const programme = new Programme(problem.dimension);
  const { variables, equalities, inequalities } = programme;
  const wires = Array.from(startingLosses(problem), (start, row) => {
    const loss = programme.add({ cost: 0, start });
    equalities.add([...lossTerms(problem, row, -1), [loss, 1]]);
    return loss;
  });
  for (const [upper, lower] of sortingNetwork(wires.length)) {
    const inputs = [wires[upper], wires[lower]];
    const starts = inputs.map((input) => variables[input].start);
    const high = programme.add({ cost: 0, start: Math.max(...starts) });
    const low = programme.add({ cost: 0, start: Math.min(...starts) });
    const negated = inputs.map((input): Term => [input, -1]);
    for (const term of negated) inequalities.add([term, [high, 1]]);
    equalities.add([...negated, [high, 1], [low, 1]]);
    [wires[upper], wires[lower]] = [high, low];
  }
  for (const [rank, cost] of rankWeights(problem.measure, wires.length).entries())
    variables[wires[rank]] = { ...variables[wires[rank]], cost };
  return programme;
}

export function programmeOf(problem: Problem): Programme {
  const { measure } = problem;
  if (measure.kind === "es") return shortfallProgramme(problem, measure.level);
  if (measure.kind === "evar") return entropicProgramme(problem, measure.level);
  return distortionProgramme(problem);
}
