import type { LpProblem, LpRow, LpVariable } from "../contracts/lp-solver.ts";
import { InputError } from "../messages/errors.ts";
import { show } from "../messages/text.ts";

function refuse(what: string, wanted: string, value: unknown): never {
  throw new InputError("invalid-lp", `${what} must be ${wanted}, not ${show(value)}.`);
}

function checkList(list: readonly unknown[], what: string): void {
  if (!Array.isArray(list)) refuse(what, "an array", list);
}

function checkBounds(bounded: LpVariable | LpRow, place: string): void {
  if (typeof bounded !== "object" || bounded === null) refuse(`The entry for ${place}`, "an object", bounded);
  const { lower, upper } = bounded;
  if (!Number.isFinite(lower) && lower !== -Infinity)
    refuse(`The lower bound of ${place}`, "a finite number or -Infinity", lower);
  if (!Number.isFinite(upper) && upper !== Infinity)
    refuse(`The upper bound of ${place}`, "a finite number or Infinity", upper);
}

const isIndex = (index: number, count: number): boolean =>
  Number.isInteger(index) && index >= 0 && index < count;

/** A checked copy of the variables, with the costs negated if the problem is to maximise. */
export function variablesToMinimise(problem: LpProblem): LpVariable[] {
  if (problem?.sense !== "minimise" && problem?.sense !== "maximise")
    refuse("A linear programme's sense", '"minimise" or "maximise"', problem?.sense);
  checkList(problem.variables, "A linear programme's variables");
  return Array.from(problem.variables, (variable, index) => {
    checkBounds(variable, `variable ${index}`);
    const { cost, lower, upper } = variable;
    if (!Number.isFinite(cost)) refuse(`The cost of variable ${index}`, "a finite number", cost);
    return { cost: problem.sense === "maximise" ? -cost : cost, lower, upper };
  });
}

/** Checked copies of the rows, without their zeros. Messages number them from `first`. */
export function checkedRows(rows: readonly LpRow[], first: number, variableCount: number): LpRow[] {
  checkList(rows, "The rows to add");
  const lastSeenIn = new Int32Array(variableCount).fill(-1);
  return Array.from(rows, (row, index) => {
    const place = `row ${first + index}`;
    checkBounds(row, place);
    const length = row.variables?.length;
    if (!Number.isInteger(length)) refuse(`The variables of ${place}`, "an array", row.variables);
    if (row.coefficients?.length !== length)
      refuse(
        `The number of coefficients in ${place}`,
        `${length}, one per variable`,
        row.coefficients?.length,
      );
    const variables: number[] = [];
    const coefficients: number[] = [];
    for (let entry = 0; entry < length; entry++) {
      const variable = row.variables[entry];
      const coefficient = row.coefficients[entry];
      if (!isIndex(variable, variableCount))
        refuse(`Each variable of ${place}`, `a whole number from 0 and below ${variableCount}`, variable);
      if (lastSeenIn[variable] === index)
        throw new InputError(
          "invalid-lp",
          `Variable ${variable} is in ${place} twice. Add up its coefficients.`,
        );
      lastSeenIn[variable] = index;
      if (!Number.isFinite(coefficient))
        refuse(`The coefficient of variable ${variable} in ${place}`, "a finite number", coefficient);
      if (coefficient === 0) continue;
      variables.push(variable);
      coefficients.push(coefficient);
    }
    return { variables, coefficients, lower: row.lower, upper: row.upper };
  });
}

/** The numbers of the rows to drop, checked. */
export function checkedDrops(rows: readonly number[], rowCount: number): Set<number> {
  checkList(rows, "The rows to drop");
  const dropped = new Set<number>();
  for (const row of rows) {
    if (!isIndex(row, rowCount)) refuse("A row to drop", `a whole number from 0 and below ${rowCount}`, row);
    if (dropped.has(row)) throw new InputError("invalid-lp", `Row ${row} is dropped twice. List it once.`);
    dropped.add(row);
  }
  return dropped;
}
