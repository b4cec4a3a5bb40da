import type { Diagnosed } from "@riskbudget/core";
import { formatCsv } from "@riskbudget/io";
import { writeFileWhole } from "@riskbudget/io/node";
import { findings } from "../flag-words.ts";
import { printableLines } from "./lines.ts";
import { namesFile, type OutputFormat, type OutputOptions, outputFormat } from "./options.ts";
import { print } from "./standard-streams.ts";

/** A command's result in each format. Only the chosen one is made. */
export interface Result {
  table(): string;
  json(): unknown;
  csv(): (string | number)[][];
}

function render(result: Result, format: OutputFormat): string {
  if (format === "csv") return formatCsv(result.csv());
  const text = format === "json" ? JSON.stringify(result.json(), undefined, 2) : result.table();
  // JSON escapes only some control characters. The others are spelled here in a way that JSON reads back.
  return `${printableLines(text.trimEnd())}\n`;
}

/** Writes to standard output, or to the file `output`: whole or not at all, and never over one of `inputs`. */
export async function write(
  contents: string | Iterable<string | Uint8Array>,
  output: string | undefined,
  inputs: readonly string[],
): Promise<void> {
  if (namesFile(output)) await writeFileWhole(output, contents, { inputs });
  else await print(typeof contents === "string" ? [contents] : contents);
}

/** Writes a result in the chosen format. */
export async function emit(result: Result, options: OutputOptions, inputs: readonly string[]): Promise<void> {
  await write(render(result, outputFormat(options)), options.output, inputs);
}

export function warn(...steps: readonly Diagnosed[]): void {
  for (const warning of findings(...steps).warnings)
    process.stderr.write(`warning: ${printableLines(warning)}\n`);
}
