import { isFileUse, readNamedNumbers } from "../named-numbers.ts";

export interface FixedWeightFlags {
  /** Of the objective fixed: a list or a file. */
  readonly weights?: string;
  readonly encoding?: string;
}

/** The flags, with the weights in place of their file's name. The library reads a list itself. */
export async function withWeightsRead(flags: FixedWeightFlags): Promise<{ flags: object; files: string[] }> {
  const { weights, encoding } = flags;
  if (weights === undefined || !isFileUse(weights)) return { flags, files: [] };
  const { values, files } = await readNamedNumbers([weights], "weight", "--weights", encoding);
  return { flags: { ...flags, weights: Object.fromEntries(values) }, files };
}
