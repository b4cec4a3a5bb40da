import { assetFinder, diagnosed, diagnosticsOf, isInputError, listNames, warning } from "@riskbudget/core";
import { checkedTables } from "./checked-tables.ts";
import type { FactorFiles } from "./factors/options.ts";
import type { ReadOptions } from "./options.ts";
import { type ScenarioReading, scenariosFrom } from "./read-scenarios.ts";
import { offeredAssets } from "./select/choose.ts";
import type { Source } from "./source.ts";

/** @internal */
export interface HeldReading extends ScenarioReading {
  /** The assets of the files that were left out. */
  readonly leftOut: readonly string[];
}

/** The names of the assets in some files. @internal */
export async function assetsOffered(sources: readonly Source[], options: ReadOptions): Promise<string[]> {
  return offeredAssets(await checkedTables("readScenarios", sources, options), options);
}

/**
 * Scenarios for a portfolio of some assets, which a function may pick from those that the files offer. The others are
 * there too, for their marginal risks, unless they would change which rows are used, or cannot be read.
 * @internal
 */
export async function readHeld(
  sources: readonly Source[],
  options: ReadOptions,
  portfolio: readonly string[] | ((offered: readonly string[]) => readonly string[]),
  factors?: FactorFiles,
): Promise<HeldReading> {
  const tables = await checkedTables("readScenarios", sources, options);
  const offered = options.assets ?? offeredAssets(tables, options);
  const held = typeof portfolio === "function" ? portfolio(offered) : portfolio;
  const heldNames = new Set(held);
  const [own, leftOut] = [true, false].map((isHeld) =>
    offered.filter((asset) => heldNames.has(asset) === isHeld),
  );
  // A name that the files lack is refused later, as one of the portfolio's.
  if (leftOut.length === 0 || own.length === 0 || own.length < held.length)
    return { ...scenariosFrom(tables, options, {}, factors), leftOut: [] };
  const alone = scenariosFrom(tables, { ...options, assets: own }, {}, factors);
  try {
    const all = scenariosFrom(tables, options, {}, factors);
    if (haveSameRows(all, alone)) return { ...all, leftOut: [] };
  } catch (error) {
    if (!isInputError(error)) throw error;
    // A slip in the choice of assets is no fault of the files.
    if (options.assets && ["unknown-asset", "duplicate-asset"].includes(error.code)) throw error;
  }
  const notice = warning(
    "unheld-assets-left-out",
    `The assets that are not held are left out, since their gaps or faults would cost the portfolio rows: ${listNames(leftOut)}.`,
    { assets: leftOut },
  );
  return { ...alone, leftOut, ...diagnosed([...diagnosticsOf(alone), notice]) };
}

/** Rows without dates are told apart by the held assets' returns. */
function haveSameRows({ scenarios: all }: ScenarioReading, { scenarios: alone }: ScenarioReading): boolean {
  if (all.count !== alone.count) return false;
  const columns = alone.assets.map(assetFinder(all.assets, "the portfolio"));
  const [wide, narrow] = [all, alone].map(({ assets }) => new Float64Array(assets.length));
  for (let row = 0; row < all.count; row++) {
    all.readReturns(row, wide);
    alone.readReturns(row, narrow);
    if (all.labels?.[row] !== alone.labels?.[row] || columns.some((column, i) => wide[column] !== narrow[i]))
      return false;
  }
  return true;
}
