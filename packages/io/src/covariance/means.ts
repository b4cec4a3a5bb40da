import { type ByName, entriesByName, inputError, listNames, quote } from "@riskbudget/core";
import { type Cell, nameOf, textOf } from "../cells/cell.ts";
import { isNumber } from "../cells/number.ts";
import type { ReadOptions } from "../options.ts";
import { readAmounts } from "../read-amounts.ts";
import { smallFileBytes } from "../read-text.ts";
import type { Source } from "../source.ts";
import { plural } from "../words.ts";
import { numbersIn, placeIn, readSheet, type Sheet } from "./sheet.ts";
import type { Square } from "./square.ts";

const MEAN_HEADING = /^(μ|mu|er)$|(^|[^a-z])(means?|average|expected|returns?)([^a-z]|$)/i;
const PERCENT_HEADING = /%|percent|pct/i;

const isSource = (means: Source | ByName): means is Source =>
  typeof (means as Source)?.name === "string" && "contents" in means;

/** The means of the chosen assets. Those of other assets are passed over, since a slip in a name leaves one missing. */
export async function meansOf(
  means: Source | ByName,
  square: Square,
  chosen: readonly number[],
  options: ReadOptions,
): Promise<Float64Array> {
  const given = isSource(means)
    ? await readMeans(means, options)
    : new Map(entriesByName(means, "the means"));
  const refuse = (complaint: string, assets?: string[]): never => {
    const text = `${isSource(means) ? `${means.name}: there` : "There"} ${complaint}.`;
    throw inputError("invalid-mean", text, { option: "means", assets });
  };
  if (!(given instanceof Map)) {
    if (given.length !== square.names.length)
      refuse(
        `are ${plural(given.length, "mean")} without names, for a matrix of ${plural(square.names.length, "asset")}`,
      );
    return Float64Array.from(chosen, (i) => given[i]);
  }
  const assets = chosen.map((i) => square.names[i]);
  const lacking = assets.filter((asset) => !Number.isFinite(given.get(asset)));
  if (lacking.length === 0) return Float64Array.from(assets, (asset) => given.get(asset) as number);
  const others = [...given.keys()].filter((name) => !square.names.includes(name));
  const advice = square.labelled
    ? ""
    : ". The matrix has no names, so give it some, or give the means without any";
  return refuse(
    `is no mean for ${listNames(lacking)}${others.length > 0 ? `, and the matrix has no ${listNames(others)}` : ""}${advice}`,
    lacking,
  );
}

/** Bare numbers, a table with a column that is headed as means, or else any file of amounts. */
async function readMeans(
  source: Source,
  { decimal }: ReadOptions,
): Promise<Map<string, number> | Float64Array> {
  const bytes = await smallFileBytes(source);
  const start = new TextDecoder().decode(bytes.subarray(0, 64)).trimStart();
  const file = { name: source.name, encoding: source.encoding, contents: bytes };
  if (start.startsWith("{")) return readAmounts(file, ["mean"]);
  // A flat JSON list is no table, but it is one row of one.
  const contents = /^\[\s*-?\d/.test(start) ? `[${new TextDecoder().decode(bytes)}]` : bytes;
  const sheet = await readSheet({ ...file, contents }, { decimal });
  return bareMeans(sheet, { decimal }) ?? headedMeans(sheet, { decimal }) ?? readAmounts(file, ["mean"]);
}

/** One row or one column of numbers, the column perhaps with a heading. */
function bareMeans(sheet: Sheet, options: ReadOptions): Float64Array | undefined {
  const isColumn = sheet.rows.every(({ cells }) => cells.length === 1);
  if (sheet.rows.length === 0 || (!isColumn && sheet.rows.length > 1)) return undefined;
  const heading = textOf(sheet.rows[0].cells[0]);
  const rows = isColumn && MEAN_HEADING.test(heading) ? sheet.rows.slice(1) : sheet.rows;
  const cells = rows.flatMap((row) => row.cells);
  if (!cells.every(isNumber)) return undefined;
  const placeOf = (k: number): string => (isColumn ? placeIn(sheet, rows[k]) : placeIn(sheet, rows[0], k));
  const means = inUnitOf(
    rows === sheet.rows ? "" : heading,
    cells,
    numbersIn(sheet, cells, placeOf, options),
  );
  const gap = means.findIndex(Number.isNaN);
  if (gap < 0) return means;
  throw inputError("not-a-number", `${placeOf(gap)}: the mean is missing. Give a number.`);
}

function headedMeans(sheet: Sheet, options: ReadOptions): Map<string, number> | undefined {
  const [header, ...body] = sheet.rows;
  // Over a single row of numbers, "Total Return" is a fund.
  if (!header || header.cells.some(isNumber) || (body.length < 2 && isNumber(body[0]?.cells[0])))
    return undefined;
  const column = header.cells.findIndex((cell, k) => k > 0 && MEAN_HEADING.test(textOf(cell)));
  if (column < 0 || (body.length < 2 && header.cells.length > 2)) return undefined;
  const cells = body.map((row) => row.cells[column]);
  const numbers = numbersIn(sheet, cells, (k) => placeIn(sheet, body[k], column), options);
  const values = inUnitOf(textOf(header.cells[column]), cells, numbers);
  const means = new Map<string, number>();
  for (const [k, row] of body.entries()) {
    const name = nameOf(row.cells[0]);
    if (means.has(name))
      throw inputError(
        "duplicate-asset",
        `${placeIn(sheet, row)}: ${quote(name)} appears twice. Give it one mean.`,
        {
          assets: [name],
        },
      );
    means.set(name, values[k]);
  }
  return means;
}

/** A heading may say that the numbers are percent. Those with a sign of their own are fractions by now. */
function inUnitOf(heading: string, cells: readonly Cell[], values: Float64Array): Float64Array {
  const unsigned = !cells.some((cell) => textOf(cell).includes("%"));
  return unsigned && PERCENT_HEADING.test(heading) ? values.map((value) => value / 100) : values;
}
