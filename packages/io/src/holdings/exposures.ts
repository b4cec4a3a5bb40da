import { diagnosed, isInputError, mention, phrase, rounded, warning } from "@riskbudget/core";
import { nameOf } from "../cells/cell.ts";
import { roughNumber } from "../cells/number.ts";
import { readAmounts } from "../read-amounts.ts";
import { readText } from "../read-text.ts";
import type { Source } from "../source.ts";
import type { Holdings } from "./holdings.ts";
import { holdingsSheet, orFault } from "./sheet.ts";
import { columnNamed } from "./tables.ts";

/** Exposures that are larger together are money, not multiples of the portfolio's value. */
const MOST_LEVERAGE = 10;

async function exposuresIn(file: Source): Promise<Map<string, number> | undefined> {
  if (/^\s*\{/.test(await readText(file))) return readAmounts(file, ["exposure"]);
  const [table] = (await holdingsSheet(file, {})).tables;
  const [names, exposures] = ["asset", "exposure"].map((heading) => table && columnNamed(table, heading));
  if (!names || !exposures) return undefined;
  return new Map(
    table.rows.map(({ cells }) => [nameOf(cells[names.index]), roughNumber(cells[exposures.index])]),
  );
}

/** A saved solution's weights add up to 1 whatever its size. If it was levered, the targets are its exposures. */
export async function leveredTargets(
  file: Source,
  weights: ReadonlyMap<string, number>,
): Promise<Holdings | undefined> {
  const exposures = await orFault(exposuresIn(file));
  if (!exposures || isInputError(exposures)) return undefined;
  const amounts = new Map([...weights.keys()].map((name) => [name, exposures.get(name) ?? Number.NaN]));
  const gross = [...amounts.values()].reduce((sum, exposure) => sum + Math.abs(exposure), 0);
  const differ = [...weights].some(([name, weight]) => Math.abs(weight - (amounts.get(name) ?? 0)) > 1e-9);
  if (!differ || !(gross <= MOST_LEVERAGE)) return undefined;
  const text = phrase`${file.name}: the targets are its exposures, which come to ${rounded(gross)} times the portfolio's value. For its weights, ${mention("rescale", true, "give")}.`;
  return { amounts, ...diagnosed([warning("exposures-taken", text)]) };
}
