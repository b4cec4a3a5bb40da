import { InputError, quote } from "@riskbudget/core";
import { checkOutputs as checkPlanned, type PlannedOutput } from "@riskbudget/io/node";
import { flagOf } from "../flag-words.ts";
import { namesFile } from "./options.ts";

/** The flags that name a file or a folder to write, in any command. */
export interface OutputPaths {
  readonly output?: string;
  readonly export?: string;
  readonly report?: string;
  readonly saveStrategy?: string;
  readonly checkpoint?: string;
}

type Contents = Pick<PlannedOutput, "files" | "pattern">;

function endingIn(ending: RegExp, wanted: string): (path: string) => Contents {
  return (path) => {
    if (ending.test(path)) return {};
    throw new InputError("invalid-option", `${wanted}, not ${quote(path)}.`);
  };
}

/** What each flag writes. A file may go into a new folder only if that comes before it here. */
const OUTPUTS: Record<
  Exclude<keyof OutputPaths, "output">,
  (path: string) => Contents | Promise<Contents>
> = {
  export: async () => ({ files: (await import("./export.ts")).EXPORTED_FILES }),
  report: endingIn(/\.html?$/i, "--report writes a web page, so it needs a file whose name ends in .html"),
  saveStrategy: endingIn(
    /\.(ya?ml|json)$/i,
    "--save-strategy needs a file whose name ends in .yaml, .yml or .json",
  ),
  checkpoint: async () => (await import("@riskbudget/backtest/node")).CHECKPOINT_CONTENTS,
};

/**
 * Every command calls this before its work, with the files that it reads. It refuses an output that cannot be written,
 * that collides with another, or that would replace an input.
 */
export async function checkOutputs(options: OutputPaths, inputs: readonly string[]): Promise<void> {
  const { output } = options;
  const planned: PlannedOutput[] = [
    namesFile(output) ? { label: "--output", path: output } : { label: "standard output", path: "-" },
  ];
  for (const [name, contentsOf] of Object.entries(OUTPUTS)) {
    const path = options[name as keyof OutputPaths];
    if (path !== undefined) planned.push({ label: flagOf(name), path, ...(await contentsOf(path)) });
  }
  if (planned.length > 1 || namesFile(output)) await checkPlanned(planned, inputs);
}
