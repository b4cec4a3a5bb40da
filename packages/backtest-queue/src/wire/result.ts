import type { FailureReason, Study, TaskResult } from "@riskbudget/backtest";
import type { Diagnostic } from "@riskbudget/core";
import { digest, encode, fieldsOf } from "./json.ts";

const REASONS: Readonly<Record<FailureReason, true>> = {
  "no-solution": true,
  infeasible: true,
  stopped: true,
  error: true,
};

/** Weights may miss a total of 1 by this much. */
const ROUNDING = 1e-6;

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === "string";
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);

function shape(checks: Readonly<Record<string, Check>>): Check {
  return (value) => {
    const fields: Record<string, unknown> = Object(value);
    return (
      Object.keys(fields).every((name) => Object.hasOwn(checks, name)) &&
      Object.entries(checks).every(([name, check]) => check(fields[name]))
    );
  };
}

/** The backtest itself checks that a result has its task's id, strategies and number of dates. */
function resultCheck({ assets, values }: Study["history"], levered: boolean): Check {
  const rows = values.length / assets.length;
  const isRows = listOf((row) => typeof row === "number" && Number.isInteger(row) && row >= 0 && row <= rows);
  const isVector = (value: unknown): value is number[] =>
    Array.isArray(value) && value.length === assets.length && value.every(Number.isFinite);
  const isWhole = (weights: readonly number[]): boolean =>
    Math.abs(weights.reduce((total, weight) => total + weight, 0) - 1) <= ROUNDING;
  // Under a gross normalisation it is the absolute weights that add up to 1, and under leverage neither do.
  const isWeights: Check = (value) =>
    isVector(value) && (levered || isWhole(value) || isWhole(value.map(Math.abs)));
  const isFailure = shape({
    reason: (reason) => typeof reason === "string" && Object.hasOwn(REASONS, reason),
    message: isText,
  });
  const isTexts = optional(listOf(isText));
  const isMention = shape({
    option: isText,
    value: (value) => typeof value !== "object",
    verb: optional(isText),
  });
  const isDiagnostic = shape({
    code: isText,
    message: isText,
    severity: optional((severity) => severity === "error"),
    option: optional(isText),
    assets: isTexts,
    constraints: isTexts,
    rows: isTexts,
    parts: optional(listOf((part) => isText(part) || isMention(part))),
  } satisfies Record<keyof Diagnostic, Check>);
  const isForecast: Check = (value) =>
    Array.isArray(value) && value.length === 5 && value.every(Number.isFinite) && isRows([value[0]]);
  const isStrategy = shape({
    decisions: listOf((decision) => decision === null || isWeights(decision) || isFailure(decision)),
    unconverged: isRows,
    notes: listOf(shape({ message: isText, rows: isRows, diagnostic: optional(isDiagnostic) })),
    causes: optional(listOf(isDiagnostic)),
    forecasts: optional(listOf(isForecast)),
    shrinkages: optional(listOf(Number.isFinite)),
    splits: optional(listOf(shape({ exposures: listOf(Number.isFinite), shares: listOf(Number.isFinite) }))),
  });
  const isPosition = shape({
    weights: isVector,
    shares: optional(isVector),
    orders: optional(listOf(shape({ row: (row) => isRows([row]), weights: isVector }))),
    proceeds: optional(Number.isFinite),
  });
  return shape({ id: isText, strategies: listOf(isStrategy), positions: optional(listOf(isPosition)) });
}

/** Puts a digest before the result, which ties it to its study's hash and its encoded task, and shows any damage. */
export function packResult(result: TaskResult, study: string, task: string): string {
  const body = encode(result);
  return `${digest(study, task, body)}\n${body}`;
}

/** Gives undefined for anything but a well-formed result of this task. */
export function unpackResult(
  packed: unknown,
  study: string,
  task: string,
  history: Study["history"],
  strategies: Study["strategies"] = [],
): TaskResult | undefined {
  if (typeof packed !== "string") return undefined;
  const body = packed.slice(packed.indexOf("\n") + 1);
  if (!packed.startsWith(`${digest(study, task, body)}\n`)) return undefined;
  const result: unknown = fieldsOf(body);
  const levered = strategies.some(
    (strategy) => "specification" in strategy && "sizing" in Object(strategy.specification),
  );
  return resultCheck(history, levered)(result) ? (result as TaskResult) : undefined;
}
