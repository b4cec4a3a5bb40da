import { type InputError, inputError } from "@riskbudget/core";

/** Bad input in one option, which the error gives as its `option` and its `path`. */
export function optionError(
  option: string,
  message: string,
  { code = "invalid-option" }: { code?: string } = {},
): InputError {
  return inputError(code, message, { option, path: [option] });
}
