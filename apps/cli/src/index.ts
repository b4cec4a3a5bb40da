import { isInputError, messageIn } from "@riskbudget/core";
import { CommanderError } from "commander";
import { EXIT_BAD_INPUT, EXIT_FAULT } from "./exit-codes.ts";
import { inFlags } from "./flag-words.ts";
import { printableLines } from "./output/lines.ts";
import { hidePasswords } from "./output/passwords.ts";
import { createProgram } from "./program.ts";

/** Runs the command, and sets the process's exit code. */
export async function main(args: readonly string[]): Promise<void> {
  // A reader such as `head` may close the pipe early, which is no error.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
    process.exit();
  });
  try {
    await createProgram().parseAsync(args, { from: "user" });
  } catch (error) {
    process.exitCode = report(error);
  }
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  const lines = (text: string): string => printableLines(hidePasswords(text));
  if (isInputError(error)) {
    process.stderr.write(`error: ${lines(messageIn(inFlags, error))}\n`);
    return EXIT_BAD_INPUT;
  }
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
  process.stderr.write(
    `error: riskbudget failed through a fault of its own. Please report this:\n${lines(detail)}\n`,
  );
  return EXIT_FAULT;
}
