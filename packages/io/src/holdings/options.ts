import { checkOptions, inputError, type OptionTable, type Parameter, show } from "@riskbudget/core";
import type { DecimalMark } from "../options.ts";

/** Where in a file the holdings are, if that is not to be found from its headings. */
export interface HoldingsChoices {
  /** The column that names the assets, by heading or by number from 1. */
  readonly tickerColumn?: string;
  /** The column of weights or market values, likewise. */
  readonly weightColumn?: string;
  /** The column of quantities, likewise. */
  readonly quantityColumn?: string;
  /** One of several tables, accounts or dates, by title or by number from 1, or "all" for their sum. */
  readonly holdingsTable?: string;
  /** A workbook's sheet, by name or by number from 1. The default is the first with holdings. */
  readonly holdingsSheet?: string;
  /** For a holding that is not among `assets`: refuse the file, which is the default, or leave the holding out. */
  readonly unpriced?: "error" | "drop";
}

/** What to take from a file of holdings. */
export interface HoldingsOptions extends HoldingsChoices {
  /** Weights, which is the default; the same, but a "target" column before a "current" one; or numbers of shares. */
  readonly take?: "weights" | "targets" | "quantities";
  /** The assets that have prices. They settle which column has the names, and how those are spelled. */
  readonly assets?: readonly string[];
  /** Settles numbers such as 1,234, where nothing in the file does. */
  readonly decimal?: DecimalMark;
}

/** @internal */
export const HOLDINGS_CHOICES: Readonly<Record<keyof HoldingsChoices, Parameter>> = {
  tickerColumn: {
    type: "text",
    label: "ticker column",
    help: "the column that names the assets, by heading or number; the default is the one that fits the prices",
  },
  weightColumn: {
    type: "text",
    label: "weight column",
    help: "the column of weights or market values; the default is a weight, else a market value",
  },
  quantityColumn: { type: "text", label: "quantity column", help: "the column of numbers of shares" },
  holdingsTable: {
    type: "text",
    label: "holdings table",
    help: "one of several tables, accounts or dates, by title or number, or all for their sum",
  },
  holdingsSheet: {
    type: "text",
    label: "holdings sheet",
    help: "the sheet of a workbook, by name or number; the default is the first with holdings",
  },
  unpriced: {
    type: "choice",
    label: "rule for holdings without prices",
    help: "stop at a holding that has no prices, or leave it out",
    choices: ["error", "drop"],
    default: "error",
  },
};

const HOLDINGS_OPTIONS: OptionTable<HoldingsOptions> = {
  ...HOLDINGS_CHOICES,
  take: { type: "choice", label: "kind of amount", choices: ["weights", "targets", "quantities"] },
  assets: true,
  decimal: { type: "choice", label: "decimal mark", choices: ["point", "comma"] },
};

export function checkHoldingsOptions(options: HoldingsOptions): void {
  checkOptions(options, HOLDINGS_OPTIONS, "readHoldings");
  const { assets = [] } = options;
  if (Array.isArray(assets) && assets.every((name) => typeof name === "string")) return;
  throw inputError("invalid-option", `The option assets takes an array of names, not ${show(assets)}.`, {
    option: "assets",
  });
}
