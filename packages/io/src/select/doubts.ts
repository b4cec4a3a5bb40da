import { type Diagnostic, inputError, mention, phrase, phraseOf, warning } from "@riskbudget/core";
import { holdsPrices, type ReadOptions } from "../options.ts";
import { flawError, rowsNamed, type Series } from "../table/series.ts";
import { plural } from "../words.ts";

/** A NaN or a short row among undated scenarios is a failed simulation, not a holiday. Dropping it biases the tail. */
export function unintendedGaps(series: readonly Series[], options: ReadOptions): Diagnostic[] {
  const strict = !series[0].timeline && !holdsPrices(options) && options.missing === undefined;
  const found = series.flatMap(({ numbers: { unintendedGap: gap }, name, timeline, place }) =>
    gap && (strict || gap.code === "ragged-rows") ? [{ gap, name, timeline, place }] : [],
  );
  if (found.length === 0) return [];
  const { gap, name, timeline, place } = found.reduce((a, b) => (b.gap.row < a.gap.row ? b : a));
  const cause = phraseOf(flawError(place(gap.row), gap));
  const subject = { assets: [name], rows: rowsNamed(timeline, gap.row) };
  if (strict)
    throw inputError(
      gap.code,
      phrase`${cause} Give a number, or leave such rows out with ${mention("missing", "drop")}.`,
      subject,
    );
  return [warning("ragged-rows", phrase`${cause} Cells that a short row lacks count as missing.`, subject)];
}

/** Dates that can be read two ways are harmless only as long as nothing but their order is used. */
export function doubtfulDates(
  series: readonly Series[],
  options: ReadOptions,
  needsDates: boolean,
): Diagnostic[] {
  const doubt = series.find(({ timeline }) => timeline?.doubt)?.timeline?.doubt;
  if (!doubt) return [];
  const oneColumn = series.every(
    ({ file, timeline, long }) => timeline === series[0].timeline || (file === series[0].file && long),
  );
  if (needsDates || !oneColumn || options.from !== undefined || options.to !== undefined) throw doubt;
  return [
    warning(
      "ambiguous-date",
      phrase`${phraseOf(doubt)} The first was taken; the order of the rows is the same either way.`,
    ),
  ];
}

/** Says that numbers were not taken at face value. */
export function codedValues(series: readonly Series[]): Diagnostic[] {
  const found = series.flatMap(({ coded, name, place }) => (coded ? [{ ...coded, name, place }] : []));
  if (found.length === 0) return [];
  const [{ place, row, code }] = found;
  const others = found.reduce((sum, { count }) => sum + count, 0) - 1;
  const more = others > 0 ? ` The same goes for ${plural(others, "more value")}.` : "";
  return [
    warning(
      "missing-codes",
      `${place(row)}: ${code} is no return but a data library's code, and counts as missing.${more}`,
      {
        assets: found.map(({ name }) => name),
      },
    ),
  ];
}
