import {
  checkOptions,
  type Diagnostic,
  diagnosed,
  inputError,
  type OptionTable,
  type ScenarioOptions,
  Scenarios,
} from "@riskbudget/core";
import { checkedTables } from "./checked-tables.ts";
import { type FactorFiles, pairingOf } from "./factors/options.ts";
import type { ReadOptions } from "./options.ts";
import { type Joined, ownRow, type Track, valueAt } from "./select/join.ts";
import { rowLabel } from "./select/missing.ts";
import { type Provenance, provenanceOf } from "./select/provenance.ts";
import { select } from "./select/select.ts";
import { writeValues } from "./select/values.ts";
import type { Source } from "./source.ts";
import type { Table } from "./table/series.ts";

/** What `readScenarios` returns. */
export interface ScenarioReading {
  /** A row per period or scenario, oldest first. Its labels are the dates on which the periods end. */
  readonly scenarios: Scenarios;
  /** Present if factors were joined: their returns over the same periods. */
  readonly factors?: Scenarios;
  /** What was read, and which rows were used. */
  readonly provenance: Provenance;
  /** What was left out or looks wrong. Show these to the user. */
  readonly warnings: readonly string[];
  /** The same warnings as data, each with a code. */
  readonly diagnostics?: readonly Diagnostic[];
}

const STORAGE_OPTIONS: OptionTable<Pick<ScenarioOptions, "threads">> = { threads: true };

export function probabilitiesOn(joined: Joined, track: Track, rows: Int32Array): Float64Array {
  const probabilities = new Float64Array(rows).map((row) => valueAt(track, row));
  const negative = probabilities.findIndex((probability) => probability < 0);
  if (negative < 0) return probabilities;
  const where = track.series.place(ownRow(track, rows[negative]));
  throw inputError(
    "invalid-probabilities",
    `${where}: the probability is ${probabilities[negative]}. Give a number of 0 or more.`,
    { option: "probabilities", rows: [rowLabel(joined, rows[negative])] },
  );
}

/**
 * Scenarios from files of prices, returns or losses, as vendors and spreadsheets write them. Several files are joined
 * on their dates. Rows on which a chosen asset or factor has no value are left out before returns are taken.
 */
export async function readScenarios(
  sources: readonly Source[],
  options: ReadOptions = {},
  storage: Pick<ScenarioOptions, "threads"> = {},
  factorFiles?: FactorFiles,
): Promise<ScenarioReading> {
  checkOptions(storage, STORAGE_OPTIONS, "readScenarios");
  return scenariosFrom(await checkedTables("readScenarios", sources, options), options, storage, factorFiles);
}

export function scenariosFrom(
  tables: readonly Table[],
  options: ReadOptions,
  storage: Pick<ScenarioOptions, "threads"> = {},
  factorFiles?: FactorFiles,
): ScenarioReading {
  const selection = select(tables, options, {
    missing: options.missing ?? "drop",
    needsDates: false,
    factors: pairingOf(factorFiles),
  });
  const { joined, tracks, probabilities, warnings } = selection;
  const { input = "prices" } = options;
  const rows = selection.rows.subarray(input === "prices" ? 1 : 0);
  const scenarios = Scenarios.generate(
    {
      assets: tracks.map(({ series }) => series.name),
      count: rows.length,
      threads: storage.threads,
      kind: input === "losses" ? "losses" : "returns",
      labels: joined.times && Array.from(rows, (row) => rowLabel(joined, row)),
      probabilities: probabilities && probabilitiesOn(joined, probabilities, rows),
    },
    (out, first, count) => {
      const previous = input === "prices" ? selection.rows.subarray(first, first + count) : undefined;
      writeValues(out, tracks, input, rows.subarray(first, first + count), previous);
    },
  );
  const names = selection.factors?.provenance.names ?? [];
  const returns = selection.factors?.returns.subarray(input === "prices" ? names.length : 0);
  const { labels } = scenarios;
  const factors =
    returns &&
    Scenarios.fromReturns(returns, { assets: names, labels, probabilities: scenarios.probabilities });
  return {
    scenarios,
    ...(factors && { factors }),
    provenance: provenanceOf(selection, input),
    ...diagnosed(warnings),
  };
}
