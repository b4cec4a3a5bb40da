import type { InputError } from "@riskbudget/core";
import type { Column } from "../columns/column.ts";
import { isCrspReturn } from "../columns/missing-codes.ts";
import { NumberColumn } from "../columns/number-column.ts";
import type { AssetColumn } from "../layout/assets.ts";
import { holdsPrices, type ReadOptions } from "../options.ts";

/** An asset's column with the numbers read from it. */
export interface Collected extends AssetColumn {
  readonly numbers: NumberColumn;
  /** In a long table, the block's rows that belong to this asset. */
  readonly members?: Column;
  /** Set if a long table lacks the field to take for this asset. */
  readonly fault?: InputError;
}

export function collect(column: AssetColumn, options: ReadOptions): Collected {
  const letterCodes = !holdsPrices(options) && isCrspReturn(column.field ?? column.asset ?? "");
  return { ...column, numbers: new NumberColumn(options, letterCodes) };
}
