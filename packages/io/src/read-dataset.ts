import { checkOptions, type OptionTable } from "@riskbudget/core";
import { checkedTables } from "./checked-tables.ts";
import { type Inspection, inspectionFrom } from "./inspect/inspect.ts";
import { checkReadOptions, type ReadOptions } from "./options.ts";
import { type History, historyFrom } from "./read-history.ts";
import { type ScenarioReading, scenariosFrom } from "./read-scenarios.ts";
import { offeredAssets } from "./select/choose.ts";
import type { Source } from "./source.ts";
import type { FileSummary } from "./table/series.ts";

/** The options that choose from files which have been read. */
export type RowChoice = Pick<ReadOptions, "assets" | "from" | "to" | "window" | "missing">;
/** The options that say how to read them. */
export type FormatOptions = Omit<ReadOptions, keyof RowChoice>;

// The values are checked once the two are put together.
const ROW_CHOICE: OptionTable<RowChoice> = {
  assets: true,
  from: true,
  to: true,
  window: true,
  missing: true,
};
const FORMAT_OPTIONS: OptionTable<FormatOptions> = {
  input: true,
  frequency: true,
  stale: true,
  duplicates: true,
  probabilities: true,
  column: true,
  sheet: true,
  encoding: true,
  dateOrder: true,
  decimal: true,
  header: true,
  currency: true,
  baseCurrency: true,
  fx: true,
  fxPer: true,
  fxMaxAge: true,
};

/** Files that have been read. */
export interface Dataset {
  /** What was understood of each file. */
  readonly files: readonly FileSummary[];
  /** The assets to choose from. A fault in one's numbers is raised only when it is chosen. */
  readonly assets: readonly string[];
  /** As `readScenarios`. */
  scenarios(choice?: RowChoice): ScenarioReading;
  /** As `readHistory`. */
  history(choice?: RowChoice): History;
  /** As `inspect`. */
  inspect(choice?: RowChoice): Inspection;
}

/** Reads files once, for those who go on to try many choices of assets and dates. */
export async function readDataset(sources: readonly Source[], format: FormatOptions = {}): Promise<Dataset> {
  checkOptions(format, FORMAT_OPTIONS, "readDataset");
  const tables = await checkedTables("readDataset", sources, format);
  const optionsFor = (choice: RowChoice = {}): ReadOptions => {
    checkOptions(choice, ROW_CHOICE, "A dataset");
    const options = { ...format, ...choice };
    checkReadOptions(options, "A dataset");
    return options;
  };
  return {
    files: tables.map(({ summary }) => summary),
    assets: offeredAssets(tables, format),
    scenarios: (choice) => scenariosFrom(tables, optionsFor(choice)),
    history: (choice) => historyFrom(tables, optionsFor(choice)),
    inspect: (choice) => inspectionFrom(tables, optionsFor(choice)),
  };
}
