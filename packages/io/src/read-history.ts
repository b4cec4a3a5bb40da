import { countedFrequency, type Diagnostic, diagnosed, type Frequency } from "@riskbudget/core";
import { checkedTables } from "./checked-tables.ts";
import { type FactorFiles, pairingOf } from "./factors/options.ts";
import type { ReadOptions } from "./options.ts";
import { rowLabel } from "./select/missing.ts";
import { type Provenance, provenanceOf } from "./select/provenance.ts";
import { select } from "./select/select.ts";
import { writeValues } from "./select/values.ts";
import type { Source } from "./source.ts";
import type { Table } from "./table/series.ts";

/** A table in time order, with its gaps. */
export interface History {
  /** A name per column. */
  readonly assets: readonly string[];
  /** What `values` holds. Every kind of return has become a simple return, as a fraction. */
  readonly kind: "prices" | "returns" | "losses";
  /** The number of rows. */
  readonly count: number;
  /** Row-major, with a column per asset, and NaN where an asset has no value. */
  readonly values: Float64Array;
  /** An ISO date per row. Undefined, as is the frequency, where the file has no dates. */
  readonly dates: readonly string[] | undefined;
  /** How often the rows come. */
  readonly frequency: Frequency | undefined;
  /** Present if factors were joined: their simple returns since the row before, row-major. Beside the first prices they are 0. */
  readonly factors?: { readonly names: readonly string[]; readonly returns: Float64Array };
  /** What was read, and which rows were used. */
  readonly provenance: Provenance;
  /** What was left out or looks wrong. Show these to the user. */
  readonly warnings: readonly string[];
  /** The same warnings as data, each with a code. */
  readonly diagnostics?: readonly Diagnostic[];
}

/**
 * The dated table behind files, for work in which assets come and go. Without the option `missing`, gaps stay in
 * as NaN, and only the rows on which no asset has a value are left out.
 */
export async function readHistory(
  sources: readonly Source[],
  options: ReadOptions = {},
  factorFiles?: FactorFiles,
): Promise<History> {
  return historyFrom(await checkedTables("readHistory", sources, options), options, factorFiles);
}

export function historyFrom(tables: readonly Table[], options: ReadOptions, files?: FactorFiles): History {
  const selection = select(tables, options, {
    missing: options.missing ?? "keep",
    needsDates: true,
    factors: pairingOf(files),
  });
  const { input = "prices" } = options;
  const { joined, tracks, rows, times, warnings, factors } = selection;
  const values = new Float64Array(rows.length * tracks.length);
  writeValues(values, tracks, input, rows);
  return {
    assets: tracks.map(({ series }) => series.name),
    kind: input === "prices" || input === "losses" ? input : "returns",
    count: rows.length,
    values,
    dates: times && Array.from(rows, (row) => rowLabel(joined, row)),
    frequency: times && countedFrequency(times, input === "prices"),
    ...(factors && { factors: { names: factors.provenance.names, returns: factors.returns } }),
    provenance: provenanceOf(selection, input),
    ...diagnosed(warnings),
  };
}
