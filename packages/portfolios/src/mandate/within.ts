import { InputError } from "@riskbudget/core";

/** Runs `read`, and marks any bad input that it finds with the part of the mandate that it came from. */
export function within<Value>(path: readonly [part: string, index?: number], read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A message that names an option keeps that one, which is its remedy.
    const option = error.parts ? error.option : path[0];
    throw Object.assign(error, { option, path: [...path, ...(error.path ?? [])] });
  }
}
