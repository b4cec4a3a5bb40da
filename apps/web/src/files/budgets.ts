import { inAssetOrder, quote } from "@riskbudget/core";
import { readAmounts } from "@riskbudget/io";
import { checkReadable } from "../work/read-files.ts";

/** Each asset's budget from a file that `--budget` would take. One that it lacks is left empty, for the user to give. */
export async function readBudgets(
  file: File,
  assets: readonly string[],
  encoding?: string,
): Promise<Map<string, string>> {
  const source = { name: file.name, contents: file, encoding };
  await checkReadable(source);
  const amounts = await readAmounts(source, ["budget", "weight"]);
  const budgets = inAssetOrder(amounts, assets, quote(file.name));
  return new Map(assets.map((asset, i) => [asset, String(budgets[i] ?? "")]));
}
