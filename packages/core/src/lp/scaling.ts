import type { LpRow, LpVariable } from "../contracts/lp-solver.ts";
import type { Programme } from "./proofs.ts";

/** Powers of two, so that scaling rounds nothing. */
export interface Scaling {
  /** A variable is its scaled value times its unit. */
  readonly units: Float64Array;
  /** The scaled objective is the objective times this. */
  readonly objective: number;
  /** Each scaled row's largest coefficient is about 1. */
  rowFactor(row: LpRow): number;
}

const BALANCING_PASSES = 6;

const powerOfTwo = (size: number): number =>
  size > 0 ? 2 ** Math.max(-900, Math.min(900, Math.round(Math.log2(size)))) : 1;

function largestEntry({ variables, coefficients }: LpRow, units: Float64Array): number {
  let largest = 0;
  for (let entry = 0; entry < variables.length; entry++)
    largest = Math.max(largest, Math.abs(coefficients[entry]) * units[variables[entry]]);
  return largest;
}

function costRow(variables: readonly LpVariable[]): LpRow {
  const costed = variables.map((_, j) => j).filter((j) => variables[j].cost !== 0);
  return { variables: costed, coefficients: costed.map((j) => variables[j].cost), lower: 0, upper: 0 };
}

/** Curtis and Reid's least squares on log |aᵢⱼ|, by turns over rows and columns. The costs count as a row. */
function balancedUnits({ variables, rows }: Programme): Float64Array {
  const lines = [...rows, costRow(variables)];
  const counts = new Float64Array(variables.length);
  const columnLogs = new Float64Array(variables.length);
  const rowLogs = lines.map(({ variables: columns, coefficients }) => {
    let total = 0;
    for (let entry = 0; entry < columns.length; entry++) {
      const logarithm = Math.log(Math.abs(coefficients[entry]));
      total += logarithm;
      columnLogs[columns[entry]] += logarithm;
      counts[columns[entry]]++;
    }
    return total;
  });
  const logUnits = new Float64Array(variables.length);
  for (let pass = 0; pass < BALANCING_PASSES; pass++) {
    const totals = columnLogs.slice();
    for (let i = 0; i < lines.length; i++) {
      const columns = lines[i].variables;
      let total = rowLogs[i];
      for (let entry = 0; entry < columns.length; entry++) total += logUnits[columns[entry]];
      for (let entry = 0; entry < columns.length; entry++) totals[columns[entry]] -= total / columns.length;
    }
    for (let j = 0; j < logUnits.length; j++) logUnits[j] = -totals[j] / Math.max(1, counts[j]);
  }
  return logUnits.map(Math.exp);
}

/** The lower quartile of the bounds' sizes, since a huge bound often stands for none at all. */
function typicalBound({ variables, rows }: Programme, units: Float64Array): number {
  const sizes: number[] = [];
  const note = ({ lower, upper }: LpRow | LpVariable, unit: number): void => {
    if (lower !== 0 && lower > -Infinity) sizes.push(Math.abs(lower) / unit);
    if (upper !== 0 && upper < Infinity) sizes.push(Math.abs(upper) / unit);
  };
  for (let j = 0; j < variables.length; j++) note(variables[j], units[j]);
  for (const row of rows) note(row, largestEntry(row, units));
  return Float64Array.from(sizes).sort()[sizes.length >> 2] ?? 1;
}

/**
 * A scaling that brings typical values, and the largest cost, to about `magnitude`. Columns are balanced or left in
 * the caller's units; the nonzero values of a `guess` at the solution overrule either.
 */
export function chooseScaling(
  programme: Programme,
  magnitude: number,
  balanced: boolean,
  guess?: Float64Array,
): Scaling {
  const relative = balanced ? balancedUnits(programme) : new Float64Array(programme.variables.length).fill(1);
  const typical = typicalBound(programme, relative);
  const units = relative.map((unit, j) =>
    powerOfTwo((Math.abs(guess?.[j] ?? 0) || unit * typical) / magnitude),
  );
  return {
    units,
    objective: powerOfTwo(magnitude / (largestEntry(costRow(programme.variables), units) || 1)),
    rowFactor: (row) => 1 / powerOfTwo(largestEntry(row, units)),
  };
}

export function scaledVariables(
  variables: readonly LpVariable[],
  { units, objective }: Scaling,
): LpVariable[] {
  return variables.map(({ cost, lower, upper }, j) => ({
    cost: cost * units[j] * objective,
    lower: lower / units[j],
    upper: upper / units[j],
  }));
}

export function scaledRow(row: LpRow, factor: number, { units }: Scaling): LpRow {
  const { variables } = row;
  const coefficients: number[] = [];
  for (let entry = 0; entry < variables.length; entry++)
    coefficients.push(row.coefficients[entry] * units[variables[entry]] * factor);
  return { variables, coefficients, lower: row.lower * factor, upper: row.upper * factor };
}
