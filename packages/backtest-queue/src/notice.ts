import { InputError, printable, show } from "@riskbudget/core";

/** Takes a sentence for whoever is watching. It is safe for a terminal, and never holds a password. */
export type Notify = (message: string) => void;

export function notifier(onNotice: Notify = () => undefined): Notify {
  if (typeof onNotice === "function") return (message) => onNotice(printable(message));
  throw new InputError("invalid-option", `The option onNotice is a function, not ${show(onNotice)}.`);
}

/** Only an error's message is ever passed on: an error of ioredis also holds its command, which may be the password. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return printable(String(error));
  // A host with several addresses fails with one error for each, and no message of its own.
  if (error instanceof AggregateError && error.message === "") return reasonOf(error.errors[0]);
  return printable(error.message.trim().replace(/\.$/, ""));
}
