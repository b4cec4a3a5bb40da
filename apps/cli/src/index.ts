import { asTooLarge, isInputError, messageIn } from "@riskbudget/core";
import { CommanderError } from "commander";
import { EXIT_BAD_INPUT, EXIT_FAULT } from "./exit-codes.ts";
import { inFlags } from "./flag-words.ts";
import { printableLines } from "./output/lines.ts";
import { hidePasswords } from "./output/passwords.ts";
import { print, surviveClosedStreams } from "./output/standard-streams.ts";
import { createProgram } from "./program.ts";

/** Runs the command, and sets the process's exit code. */
export async function main(args: readonly string[]): Promise<void> {
  surviveClosedStreams();
  try {
    await run(args);
  } catch (error) {
    process.exitCode = report(error);
  }
}

async function run(args: readonly string[]): Promise<void> {
  const help: string[] = [];
  try {
    await createProgram((text) => help.push(text)).parseAsync(args, { from: "user" });
  } finally {
    if (help.length > 0) await print(help);
  }
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  // Several outputs failed. A fault of our own, which has the lower code, outweighs bad input.
  if (error instanceof AggregateError && error.errors.length > 0)
    return Math.min(...error.errors.map(report));
  const lines = (text: string): string => printableLines(hidePasswords(text));
  const refusal = isInputError(error) ? error : asTooLarge(error);
  if (refusal) {
    process.stderr.write(`error: ${lines(messageIn(inFlags, refusal))}\n`);
    return EXIT_BAD_INPUT;
  }
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
  process.stderr.write(
    `error: riskbudget failed through a fault of its own. Please report this:\n${lines(detail)}\n`,
  );
  return EXIT_FAULT;
}
