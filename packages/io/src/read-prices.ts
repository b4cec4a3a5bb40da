import {
  type Diagnostic,
  inputError,
  isInputError,
  joinWords,
  listNames,
  mention,
  phrase,
  phraseOf,
  quote,
  warning,
} from "@riskbudget/core";
import { DAY } from "./cells/calendar.ts";
import { checkedTables } from "./checked-tables.ts";
import { fieldOf } from "./layout/vocabulary.ts";
import { holdsPrices, type ReadOptions } from "./options.ts";
import { historyFrom } from "./read-history.ts";
import { type ScenarioReading, scenariosFrom } from "./read-scenarios.ts";
import { offeredAssets } from "./select/choose.ts";
import type { Provenance } from "./select/provenance.ts";
import type { Source } from "./source.ts";
import type { Table } from "./table/series.ts";

/** The prices to trade at, and the history behind them. @internal */
export interface PriceReading {
  /** Each asset's last price, in the order of the files. */
  readonly prices: Map<string, number>;
  /** Its last row is that of the newest price. */
  readonly provenance: Provenance;
  /** Absent if the assets have too few rows in common. */
  readonly scenarios?: ScenarioReading;
  readonly diagnostics: Diagnostic[];
}

/** @internal */
export interface PriceChoice {
  /** Picks the assets from those that the files offer. */
  pick(offered: readonly string[]): readonly string[];
  /** The same files anew, if they can be read again. */
  readonly reopen?: () => Promise<readonly Source[]>;
  /** The time now, in milliseconds since 1970. */
  readonly now: number;
}

/** Longer than any market's ordinary closure. */
const OLD_DAYS = 7;

/** Each asset's own last price, whatever the rules for the returns are. */
function lastPrices(tables: readonly Table[], options: ReadOptions): Omit<PriceReading, "scenarios"> {
  const rules = { frequency: undefined, window: undefined, missing: undefined, stale: "ignore" } as const;
  const { assets, count, values, dates, provenance } = historyFrom(tables, { ...options, ...rules });
  const prices = new Map<string, number>();
  const behind = new Map<string, string>();
  for (const [i, asset] of assets.entries()) {
    let row = count - 1;
    while (row >= 0 && Number.isNaN(values[row * assets.length + i])) row--;
    if (row < 0)
      throw inputError("missing-value", `${quote(asset)} has no price in the rows used.`, {
        assets: [asset],
      });
    prices.set(asset, values[row * assets.length + i]);
    if (row < count - 1) behind.set(asset, dates?.[row] ?? `row ${row + 1}`);
  }
  const named = joinWords(Array.from(behind, ([asset, date]) => `${quote(asset)} (${date})`));
  const text = `The last price is older than ${provenance.last} for ${named}. Orders at that price may cost more than they show.`;
  const diagnostics = behind.size > 0 ? [warning("old-prices", text, { assets: [...behind.keys()] })] : [];
  return { prices, provenance, diagnostics };
}

function adjustedAssets(tables: readonly Table[], assets: readonly string[]): string[] {
  const wanted = new Set(assets);
  return tables.flatMap(({ series, summary }) => {
    const heading = summary.columns.find(({ use }) => use === "value" || use === "asset")?.heading ?? "";
    const isAdjusted = (field = heading): boolean => fieldOf(field) === "adjusted";
    return series.flatMap(({ name, field }) => (wanted.has(name) && isAdjusted(field) ? name : []));
  });
}

/** Returns are best taken from adjusted closes, but orders are filled at the plain ones. */
async function tradedPrices(
  tables: readonly Table[],
  options: ReadOptions,
  { reopen }: PriceChoice,
): Promise<Omit<PriceReading, "scenarios">> {
  const last = lastPrices(tables, options);
  const adjusted = adjustedAssets(tables, options.assets ?? []);
  if (adjusted.length === 0) return last;
  try {
    if (reopen && options.column === undefined) {
      const plain = { ...options, column: "close" };
      const again = await checkedTables("readScenarios", await reopen(), plain);
      if (adjustedAssets(again, adjusted).length === 0) return lastPrices(again, plain);
    }
  } catch (error) {
    if (!isInputError(error)) throw error;
  }
  const text = `The prices of ${listNames(adjusted)} are adjusted closes, which are those of the market only if no dividend or split has been allowed for since. Check them.`;
  return {
    ...last,
    diagnostics: [...last.diagnostics, warning("adjusted-prices", text, { assets: adjusted })],
  };
}

/** The last prices of some assets, and their scenarios. @internal */
export async function readPrices(
  sources: readonly Source[],
  given: ReadOptions,
  choice: PriceChoice,
): Promise<PriceReading> {
  if (!holdsPrices(given)) {
    throw inputError(
      "invalid-option",
      phrase`Orders need prices, but ${mention("input", given.input)} says that the files have none. Give files of prices.`,
    );
  }
  const tables = await checkedTables("readScenarios", sources, given);
  const options = { ...given, assets: choice.pick(given.assets ?? offeredAssets(tables, given)) };
  const { prices, provenance, diagnostics } = await tradedPrices(tables, options, choice);
  const days = Math.floor((choice.now - Date.parse(/^\d{4}-.*/.exec(provenance.last)?.[0] ?? "")) / DAY);
  if (days > OLD_DAYS && options.to === undefined)
    diagnostics.push(
      warning(
        "old-prices",
        `The last prices are of ${provenance.last}, ${days} days ago. Update them before you trade.`,
      ),
    );
  try {
    return { prices, provenance, scenarios: scenariosFrom(tables, options), diagnostics };
  } catch (error) {
    if (!isInputError(error) || error.code !== "no-rows") throw error;
    const notice = warning("no-risk-shares", phrase`There are no shares of risk. ${phraseOf(error)}`);
    return { prices, provenance, diagnostics: [...diagnostics, notice] };
  }
}
