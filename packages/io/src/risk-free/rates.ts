import {
  checkOptions,
  type Diagnostic,
  diagnosed,
  inputError,
  joinWords,
  mention,
  type OptionTable,
  phrase,
  quote,
  roundedPercent,
  warning,
} from "@riskbudget/core";
import { formatDate } from "../cells/calendar.ts";
import { endOf } from "../currency/rates.ts";
import { tablesOf } from "../currency/read-rates.ts";
import { READ_OPTIONS } from "../options.ts";
import { checkDuplicates } from "../select/duplicates.ts";
import type { Source } from "../source.ts";
import type { Series } from "../table/series.ts";
import type { RiskFreeOptions, RiskFreeReading } from "./reading.ts";

const OPTIONS: OptionTable<RiskFreeOptions> = {
  dateOrder: READ_OPTIONS.dateOrder,
  decimal: READ_OPTIONS.decimal,
  encoding: READ_OPTIONS.encoding,
  riskFreeUnit: { type: "choice", label: "unit of the rates", choices: ["percent", "fraction"] },
};
const SUBJECT = { option: "riskFree" };
const BASIS_POINTS = /(?<![a-z])(bps?|basis[ _]points)(?![a-z])/i;
/** Beyond these, a number is seldom a rate on cash: it may be a bond fund's price, or −99.99 for a gap. */
const USUAL = { least: -0.1, most: 0.5 };

export async function riskFreeFrom(source: Source, options: RiskFreeOptions): Promise<RiskFreeReading> {
  checkOptions(options, OPTIONS, "readRiskFree");
  const tables = await tablesOf(source, options);
  const columns = tables.flatMap(({ series }) => series).filter(({ leftOut }) => !leftOut);
  if (columns.length !== 1) {
    const found =
      columns.length > 0
        ? joinWords(
            columns.map(({ name }) => quote(name)),
            5,
          )
        : "none";
    const text = phrase`${mention("riskFree")} takes dates and one column of annual rates, but ${quote(source.name)} has ${found}.`;
    throw inputError("no-rates", text, SUBJECT);
  }
  const [series] = columns;
  const { timeline, numbers, fault } = series;
  if (!timeline) {
    const text = phrase`${mention("riskFree")} needs dates, but ${quote(source.name)} has none. Add a date column, or give one rate.`;
    throw inputError("no-dates", text, SUBJECT);
  }
  const flaw = fault ?? timeline.fault ?? timeline.doubt;
  if (flaw) throw flaw;
  checkDuplicates([series], () => ({ start: Number.NEGATIVE_INFINITY, end: Number.POSITIVE_INFINITY }), {});
  const valueAt = (i: number): number => numbers.values.at(timeline.rows[i]);
  const valued = Array.from(timeline.rows.keys()).filter((i) => !Number.isNaN(valueAt(i)));
  const warnings = tables.flatMap((table) => table.warnings);
  const isBasisPoints = !options.riskFreeUnit && !series.numbers.percent && BASIS_POINTS.test(series.name);
  const whole = isBasisPoints ? 10_000 : isPercent(series, valued.map(valueAt), options, warnings) ? 100 : 1;
  const bad = valued.find((i) => !(Math.abs(valueAt(i)) < whole));
  if (bad !== undefined) {
    const text = `${series.place(timeline.rows[bad])}: ${valueAt(bad)} would be a rate of 100% a year or more. Give annual rates, not prices or an index, and check their unit.`;
    throw inputError("invalid-rate", text, SUBJECT);
  }
  const odd = valued.find((i) => valueAt(i) < USUAL.least * whole || valueAt(i) > USUAL.most * whole);
  if (odd !== undefined) {
    const text = `${series.place(timeline.rows[odd])}: ${valueAt(odd)} is taken as a rate of ${roundedPercent(valueAt(odd) / whole, 4)} a year. Check that it is not a price, or a code for a missing value.`;
    warnings.push(warning("doubtful-rate", text, SUBJECT));
  }
  if (/^rf$/i.test(series.name)) {
    const text = `${series.place()}: the rates are taken as annual. In Kenneth French's files, RF is the return of one row.`;
    warnings.push(warning("doubtful-rate", text, SUBJECT));
  }
  const { times, unit } = timeline;
  return {
    // The rate of a month or a year is known only at its end.
    dates: valued.map((i) => formatDate(endOf(times[i], unit), unit === "time" ? unit : "day")),
    rates: valued.map((i) => valueAt(i) / whole),
    ...diagnosed(warnings),
  };
}

/** Rates of 0.05 were percent in 2014 and fractions in 2024, so small numbers settle nothing. */
function isPercent(
  series: Series,
  values: readonly number[],
  { riskFreeUnit }: RiskFreeOptions,
  warnings: Diagnostic[],
): boolean {
  const subject = { option: "riskFreeUnit" };
  if (series.numbers.percent && riskFreeUnit === "fraction") {
    const text = phrase`${series.place()}: the rates have percent signs. Leave out ${mention("riskFreeUnit", "fraction")}.`;
    throw inputError("invalid-option", text, subject);
  }
  if (riskFreeUnit) return riskFreeUnit === "percent";
  if (series.numbers.percent || /%|percent/i.test(series.name)) return true;
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (largest === 0) return true;
  if (largest < 1) {
    throw inputError(
      "ambiguous-rate",
      phrase`${series.place()}: the rates reach only ${largest}, so they may be in percent or fractions. ${mention("riskFreeUnit", "percent", "Give")}, as for FRED's, or ${mention("riskFreeUnit", "fraction")}.`,
      subject,
    );
  }
  const text = phrase`${series.place()}: the rates reach ${largest}, so they are read as percent a year. ${mention("riskFreeUnit", "percent", "Give")} to confirm it.`;
  warnings.push(warning("assumed-percent", text));
  return true;
}
