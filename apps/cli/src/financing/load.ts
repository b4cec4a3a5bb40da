import {
  DAY,
  type Diagnostic,
  type Fact,
  InputError,
  type RateSeries,
  roundedPercent,
  warning,
} from "@riskbudget/core";
import { readRiskFree } from "@riskbudget/io";
import { fileSources } from "@riskbudget/io/node";
import type { CheckedStrategy } from "@riskbudget/strategies";
import type { LoadedData } from "../input/load.ts";
import type { InputOptions } from "../input/options.ts";
import type { RiskFreeFlags } from "./options.ts";

type Flags = RiskFreeFlags & InputOptions;

/** The last row may be this much later than its rate: a quarter, and some days. */
const OLDEST = 100 * DAY;

export async function loadRiskFree(
  flags: Flags,
): Promise<{ riskFree?: number | RateSeries; diagnostics: readonly Diagnostic[] }> {
  const { riskFree, riskFreeUnit, dateOrder, decimal, encoding } = flags;
  if (typeof riskFree !== "string") {
    if (riskFreeUnit === undefined) return { riskFree, diagnostics: [] };
    throw new InputError(
      "invalid-option",
      "--risk-free-unit is for a file of rates. Write one rate as --risk-free 2%.",
    );
  }
  const sources = await fileSources([riskFree]);
  if (sources.length !== 1)
    throw new InputError("invalid-option", "--risk-free takes one file, not a folder of them.");
  const { dates, rates, diagnostics } = await readRiskFree(sources[0], {
    riskFreeUnit,
    dateOrder,
    decimal,
    encoding,
  });
  return { riskFree: { dates, rates }, diagnostics };
}

/** Adds the rate that was known on the last row, for a command that chooses weights once. */
export async function withRiskFree<Loaded extends LoadedData>(
  loaded: Loaded,
  flags: Flags,
  { objective }: CheckedStrategy,
): Promise<Loaded & { readonly riskFree?: number }> {
  const { riskFree: given, diagnostics: read } = await loadRiskFree(flags);
  if (given === undefined) return loaded;
  const diagnostics = [...loaded.diagnostics, ...read];
  const { rate, date } =
    typeof given === "number" ? { rate: given, date: undefined } : lastKnown(given, loaded, diagnostics);
  if (!objective.part.usesRiskFree) {
    const text = `The risk-free rate does not change the weights of ${objective.part.name}. It is for msr and max-ratio, and for backtests.`;
    diagnostics.push(warning("idle-rate", text, { option: "riskFree" }));
  }
  const fact: Fact = ["Risk-free rate", `${roundedPercent(rate, 5)} a year${date ? `, as of ${date}` : ""}`];
  return { ...loaded, riskFree: rate, diagnostics, facts: [fact, ...loaded.facts] };
}

function lastKnown(
  { dates, rates }: RateSeries,
  { scenarios }: LoadedData,
  diagnostics: Diagnostic[],
): { rate: number; date: string } {
  const last = scenarios?.labels?.at(-1);
  if (last === undefined)
    throw new InputError(
      "no-dates",
      "--risk-free has rates by date, but the data have no dates. Give one rate instead.",
    );
  // ISO dates sort as text.
  const at = dates.findLastIndex((date) => date.slice(0, last.length) <= last);
  if (at < 0)
    throw new InputError(
      "missing-rate",
      `--risk-free begins on ${dates[0]}, after the last row, ${last}. No rate is used before its date.`,
    );
  if (Date.parse(last) - Date.parse(dates[at]) > OLDEST)
    diagnostics.push(
      warning("stale-rate", `The risk-free rate is that of ${dates[at]}, but the last row is of ${last}.`),
    );
  return { rate: rates[at], date: dates[at] };
}
