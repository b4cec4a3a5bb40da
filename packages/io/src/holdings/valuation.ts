import { inputError, listNames, mention, phrase } from "@riskbudget/core";
import { isCurrencyCode, roughNumber } from "../cells/number.ts";
import { namesCurrency } from "./headings.ts";
import { type Context, type Line, type Measure, signed } from "./lines.ts";
import { ONE_WHOLE, type Part, weightScale } from "./parts.ts";
import { columnWith, textIn } from "./tables.ts";

/** How much of the portfolio each line is. */
export interface Valuation {
  readonly measure: Exclude<Measure, "quantity">;
  readonly unit: "fraction" | "percent" | "value";
  /** The net value of all lines, if they have values. */
  readonly totalValue?: number;
  /** A fraction of the whole; money if there is no positive whole. NaN for a line without a number. */
  of(line: Line): number;
}

function ofValues(measure: Valuation["measure"], values: ReadonlyMap<Line, number>): Valuation {
  let [totalValue, gross] = [0, 0];
  for (const value of values.values()) {
    totalValue += value || 0;
    gross += Math.abs(value) || 0;
  }
  // Longs and shorts that cancel leave only rounding error.
  if (Math.abs(totalValue) < 1e-12 * gross) totalValue = 0;
  const whole = totalValue > 0 ? totalValue : 1;
  return { measure, unit: "value", totalValue, of: (line) => (values.get(line) ?? Number.NaN) / whole };
}

/** The market values in one currency, or else the currencies that keep them apart. */
function valuesOf(parts: readonly Part[], isChosen: boolean): Map<Line, number> | string[] {
  const values = new Map<Line, number>();
  const [units, currencies] = [new Set<string>(), new Set<string>()];
  for (const { table, layout, lines } of parts) {
    const inOne = namesCurrency(layout.value?.heading ?? "");
    const [currencyColumn, rateColumn] = inOne
      ? []
      : [columnWith(table, "currency"), columnWith(table, "rate")];
    for (const line of lines) {
      const currency = textIn(line.row, currencyColumn);
      const rate = roughNumber(textIn(line.row, rateColumn)) || table.rates?.get(currency);
      values.set(line, signed(line, "value") * (rate ?? 1));
      if (!line.value.value) continue;
      if (line.value.unit !== "") units.add(line.value.unit);
      else if (rate !== undefined) currencies.add("the account's own");
      else if (isCurrencyCode(currency.toUpperCase())) currencies.add(currency);
    }
  }
  if (units.size > 1) return [...units];
  // Who names the column vouches for it: a column of currencies may be about the listings, not the values.
  return currencies.size > 1 && !isChosen ? [...currencies] : values;
}

/** By weights if every line has one and they make one whole, and else by market values. Or why neither will do. */
export function valuationOf(parts: readonly Part[], { grid, options }: Context): Valuation | Error {
  const lines = parts.flatMap((part) => part.lines);
  const [hasWeights, hasValues] = (["weight", "value"] as const).map((measure) =>
    parts.every(({ layout }) => layout[measure]),
  );
  const scale = weightScale(parts);
  if (hasWeights && scale.unit === "value" && !hasValues)
    return ofValues("weight", new Map(lines.map((line) => [line, scale.of(line)])));
  const isOneWhole = parts.length === 1 || scale.total <= ONE_WHOLE;
  const byWeights: Valuation | undefined =
    hasWeights && isOneWhole && scale.unit !== "value"
      ? { measure: "weight", unit: scale.unit, of: scale.of }
      : undefined;
  const hasGaps = lines.some(({ weight, value }) => Number.isNaN(weight.value) && value.value);
  // A bare "%" may be a gain, and weights by account add up to several wholes.
  const isBare = parts.some(({ layout }) => !/\p{L}/u.test(layout.weight?.heading ?? ""));
  const isDoubtful = scale.total > 1.5 || (isBare && Math.abs(scale.total - 1) > 0.02);
  if (byWeights && !(hasValues && (hasGaps || isDoubtful))) return byWeights;
  if (!hasValues) {
    return inputError(
      "several-tables",
      phrase`${grid.title} has weights within each of ${parts.length} tables or accounts, and no market values to add them up by. Choose one with ${mention("holdingsTable")}.`,
    );
  }
  const values = valuesOf(parts, options.weightColumn !== undefined);
  if (!Array.isArray(values)) return ofValues("value", values);
  return (
    byWeights ??
    inputError(
      "mixed-units",
      phrase`${grid.title} has market values in ${listNames(values)}, which cannot be added up. Name a column of weights, or of values in one currency, with ${mention("weightColumn")}.`,
    )
  );
}
