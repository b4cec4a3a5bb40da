import { isInputError } from "@riskbudget/core";

/** Runs `read`, and puts `path` before the path of any bad input that it finds, so that a file can give the line. */
export function at<Value>(path: readonly string[], read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (isInputError(error)) error.path = [...path, ...(error.path ?? [])];
    throw error;
  }
}

export function isMapping(value: unknown): value is Readonly<Record<string, unknown>> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** The same fields, without those that are undefined. */
export function defined<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}
