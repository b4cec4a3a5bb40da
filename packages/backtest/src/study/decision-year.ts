import { countYear } from "@riskbudget/core";
import { checkStrategy, hasAnnualView, unknownYear } from "@riskbudget/strategies";
import { strategyOf } from "../strategies/definition.ts";
import { isFinanced } from "./financing.ts";
import { type PriceHistory, provenanceOf } from "./history.ts";
import type { Plan } from "./plan.ts";

/**
 * The rows in a year, if decisions rest on that number. It is counted up to the first purchase, so that later dates
 * change no weight, whereas the statistics count the rows that were earned.
 */
export function decisionYear(
  { study, market, rows }: Plan,
  options: { readonly history: PriceHistory; readonly rowsPerYear?: number; readonly nominalYear?: boolean },
): { decisionRowsPerYear?: number } {
  const { settings, history } = study;
  const { times, offset } = market.listings;
  const strategies = study.strategies.flatMap((definition) => strategyOf(definition) ?? []);
  const targets = strategies.some((one) => one.sizing?.targetVolatility !== undefined || hasAnnualView(one));
  const usesRate = (): boolean => strategies.some((one) => checkStrategy(one).objective.part.usesRiskFree);
  if (!targets && !(isFinanced(settings) && (!times || usesRate()))) return {};
  if (targets && !times && options.rowsPerYear === undefined) throw unknownYear("targetVolatility");
  const prices = history.kind === "prices";
  const count =
    options.rowsPerYear === undefined && times
      ? countYear(times.subarray(0, rows[0] - offset + 1), 0, prices)
      : undefined;
  if (!count) return { decisionRowsPerYear: settings.rowsPerYear };
  // Where rows of returns were dropped, each that is left is still one day's.
  const thinned = !prices && (provenanceOf(options.history)?.droppedRows ?? 0) > 0;
  const isNominal = options.nominalYear || (thinned && count.rowsPerYear < count.nominal);
  return { decisionRowsPerYear: isNominal ? count.nominal : count.rowsPerYear };
}
