import { InputError, quote } from "@riskbudget/core";
import type { Source } from "@riskbudget/io";
import { fileSources } from "@riskbudget/io/node";

/** The one file that an option names. */
export async function singleSource(path: string, encoding?: string): Promise<Source> {
  const [source] = await fileSources([path]);
  if (path === "-" || source.name === path) return { ...source, encoding };
  throw new InputError("invalid-option", `${quote(path)} is a folder. Name a file.`);
}
