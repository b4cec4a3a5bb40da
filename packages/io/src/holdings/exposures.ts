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

/** The leverage that a saved solution states. Its exposures may then be money, or of any size. */
async function leverageIn(file: Source): Promise<number | undefined> {
  const text = await readText(file);
  const leverage: unknown = isJson(text)
    ? leverageInJson(text)
    : (await columnIn(file, "leverage"))?.values().next().value;
  return typeof leverage === "number" && leverage > 0 ? leverage : undefined;
}

function leverageInJson(text: string): unknown {
  try {
    return JSON.parse(text.trim()).leverage;
  } catch {
    // Lines of JSON are a table, which no solution is saved as.
    return undefined;
  }
}

const isJson = (text: string): boolean => /^\s*\{/.test(text);

async function exposuresIn(file: Source): Promise<Map<string, number> | undefined> {
  return isJson(await readText(file)) ? readAmounts(file, ["exposure"]) : columnIn(file, "exposure");
}

async function columnIn(file: Source, column: string): Promise<Map<string, number> | undefined> {
  const [table] = (await holdingsSheet(file, {})).tables;
  const [names, numbers] = ["asset", column].map((heading) => table && columnNamed(table, heading));
  if (!names || !numbers) return undefined;
  return new Map(
    table.rows.map(({ cells }) => [nameOf(cells[names.index]), roughNumber(cells[numbers.index])]),
  );
}

/** A saved solution's weights add up to 1 whatever its size. If it was levered, the targets are its exposures. */
export async function leveredTargets(
  file: Source,
  weights: ReadonlyMap<string, number>,
): Promise<Holdings | undefined> {
  const exposures = await orFault(exposuresIn(file));
  if (!exposures || isInputError(exposures)) return undefined;
  const leverage = await leverageIn(file);
  const amounts = new Map(
    Array.from(weights, ([name, weight]) => [
      name,
      leverage ? leverage * weight : (exposures.get(name) ?? Number.NaN),
    ]),
  );
  const gross = [...amounts.values()].reduce((sum, exposure) => sum + Math.abs(exposure), 0);
  const differ = [...weights].some(([name, weight]) => Math.abs(weight - (amounts.get(name) ?? 0)) > 1e-9);
  if (!differ || !(leverage || gross <= MOST_LEVERAGE)) return undefined;
  const text = phrase`${file.name}: the targets are its exposures, which come to ${rounded(gross)} times the portfolio's value. For its weights, ${mention("rescale", true, "give")}.`;
  return { amounts, ...diagnosed([warning("exposures-taken", text)]) };
}
