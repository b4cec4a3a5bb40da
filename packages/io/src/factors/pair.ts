import { type Diagnostic, inputError, mention, phrase, warning } from "@riskbudget/core";
import { holdsPrices, type ReadOptions } from "../options.ts";
import type { Joined } from "../select/join.ts";
import { rowLabel } from "../select/missing.ts";
import type { PairedFactors, Pairing } from "../select/pairing.ts";
import { counted, plural } from "../words.ts";
import type { FactorTables } from "./history.ts";
import { type Match, matchFactors, NONE } from "./match.ts";

/**
 * Sets factors beside the assets' rows. Rows that the factors lack go before any return is taken, so that each return
 * covers the same dates in both. The factors' other rows cost nothing.
 */
export function pairFactors(factors: FactorTables, assets: Joined, options: ReadOptions): Pairing {
  const match = matchFactors(factors, assets, options);
  const prices = holdsPrices(options);
  const isPaired = (row: number): boolean => match.ends[row] > NONE && (prices || match.starts[row] > NONE);
  let offered: Int32Array = new Int32Array(0);
  const lossAmong = (rows: Int32Array): Diagnostic[] => lostRows(assets, rows, isPaired, match, prices);
  return {
    keep(rows) {
      offered = rows;
      return rows.filter(isPaired);
    },
    causes: () => lossAmong(offered),
    on(rows): PairedFactors {
      // What lies before a window is not missed.
      const wanted = options.window === undefined ? offered : offered.filter((row) => row >= rows[0]);
      const lost = wanted.filter((row) => !isPaired(row));
      if (lost.length > 0 && options.missing === "error") throw lackingRow(rowLabel(assets, lost[0]));
      const { history, ends, starts } = match;
      const [first, last] = [(prices ? ends : starts)[rows[0]], ends[rows[rows.length - 1]]];
      return {
        returns: returnsOn(rows, match, prices),
        provenance: {
          files: factors.tables.map(({ summary }) => summary.name),
          input: factors.options.input ?? "prices",
          names: factors.series.map(({ name }) => name),
          droppedRows: lost.length,
        },
        warnings: [
          ...factors.warnings,
          ...history.warnings(first, last),
          ...match.warnings,
          ...lossAmong(wanted),
        ],
      };
    },
  };
}

function returnsOn(
  rows: Int32Array,
  { history, ends, starts, dating }: Match,
  prices: boolean,
): Float64Array {
  const width = history.selection.tracks.length;
  const returns = new Float64Array(rows.length * width);
  for (let i = prices ? 1 : 0; i < rows.length; i++) {
    const [start, end] = [prices ? ends[rows[i - 1]] : starts[rows[i]], ends[rows[i]]];
    // Where the assets have no rows either, the gap is the market's own.
    const isOneRow = end - start === 1 && (!prices || rows[i] - rows[i - 1] === 1);
    if (dating && !isOneRow) history.refuseHoles(start, end, dating);
    for (let factor = 0; factor < width; factor++)
      returns[i * width + factor] = history.returnOver(factor, start, end);
  }
  return returns;
}

function lackingRow(row: string): Error {
  return inputError(
    "missing-value",
    phrase`The factors have no value for ${row}. Fill it in, or ${mention("missing", "drop", "use")}.`,
    { rows: [row] },
  );
}

function lostRows(
  assets: Joined,
  rows: Int32Array,
  isPaired: (row: number) => boolean,
  { history }: Match,
  prices: boolean,
): Diagnostic[] {
  const kept = rows.filter(isPaired);
  const lost = rows.filter((row) => !isPaired(row));
  if (lost.length === 0) return [];
  const [first, last] = [kept[0], kept[kept.length - 1]];
  const between = lost.filter((row) => row > first && row < last);
  const places = [
    [lost.filter((row) => row < first).length, `before ${rowLabel(assets, first ?? 0)}`],
    [between.length, `in between, first ${rowLabel(assets, between[0] ?? 0)}`],
    [lost.filter((row) => row > last).length, `after ${rowLabel(assets, last ?? 0)}`],
  ].flatMap(([count, place]) => (count === 0 ? [] : `${counted(Number(count))} ${place}`));
  const where = places.length > 0 ? `: ${places.join("; ")}` : "";
  const effect = !prices
    ? " The assets' returns on them are lost."
    : history.prices
      ? ""
      : " Those in between are taken for the factors' holidays.";
  return [
    warning(
      "factor-rows-lost",
      `The factors have no value on ${counted(lost.length)} of the assets' ${plural(rows.length, "row")}, which ${lost.length === 1 ? "is" : "are"} left out${where}.${between.length > 0 ? effect : ""}`,
      { option: "factors", rows: Array.from(lost.subarray(0, 10), (row) => rowLabel(assets, row)) },
    ),
  ];
}
