import { isInputError } from "@riskbudget/core";

/** A figure that cannot be had is left out, since it must not cost a finished backtest its result. */
export function unlessRefused<Value>(find: () => Value): Value | undefined {
  try {
    return find();
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}
