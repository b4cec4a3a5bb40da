import { InputError } from "@riskbudget/core";

/** Runs `read`, and marks any bad input that it finds with the part of the mandate that it came from. */
export function within<Value>(path: readonly (string | number)[], read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) error.path ??= path;
    throw error;
  }
}
