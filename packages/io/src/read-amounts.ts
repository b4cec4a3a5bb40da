import { InputError, inputError, quote, show } from "@riskbudget/core";
import { COMMA, NO_MARK, NumberReader, POINT, provenMark } from "./cells/number.ts";
import { FileDecoder } from "./formats/encoding/decoder.ts";
import { allRows, damaged } from "./formats/grid.ts";
import { rankKeys } from "./formats/json-keys.ts";
import { checkJsonSize } from "./formats/json-size.ts";
import { openFile } from "./formats/open.ts";
import { type Entry, findEntries } from "./layout/amounts.ts";
import { readText, smallFileBytes } from "./read-text.ts";
import { chunksOf, type Source } from "./source.ts";

/**
 * A number for each name, such as budgets or weights. The file is a table with names in its first column or first row,
 * a JSON object, or a solution saved as JSON. `headings` says what may be read, best first: "weight", "budget",
 * "minimum" or "maximum". It picks among several columns, and a column that is headed as something else is refused.
 */
export async function readAmounts(source: Source, headings: readonly string[]): Promise<Map<string, number>> {
  const file = { name: source.name, encoding: source.encoding, contents: await smallFileBytes(source) };
  const decoder = new FileDecoder(file.name, file.encoding);
  // Comment lines and code fences are blanked, so that the other lines keep their numbers.
  const text = (await readText(file, decoder).catch(() => "")).replace(/^[ \t]*(\/\/|```).*/gm, "");
  const found = /^\s*\{/.test(text) ? fromJson(file.name, text, headings) : await fromTable(file, headings);
  const areCosts = headings[0] === "cost";
  const entries = areCosts ? found.map(withPointsMarked) : found;
  if (entries.length === 0)
    throw new InputError(
      "no-table",
      `${file.name} names no assets. Give a row for each: its name, then its ${headings[0]}.`,
    );
  decoder.checkNames(entries.map(({ name }) => name));
  const reader = new NumberReader();
  const commaIsDecimal = entries.some(({ cell = "" }) => provenMark(cell) === COMMA);
  const thousandsMark = thousandsMarkOf(entries);
  const amounts = new Map<string, number>();
  for (const { name, cell = "", place, inPercent, inPoints } of entries) {
    if (amounts.has(name))
      throw inputError(
        "duplicate-asset",
        `${place}: ${quote(name)} appears twice. Give it one ${headings[0]}.`,
        { assets: [name] },
      );
    if (!reader.read(String(cell))) {
      throw inputError(
        "not-a-number",
        `${place}: the ${headings[0]} of ${quote(name)} is ${cell === "" ? "missing" : show(cell)}. Give a number.`,
        { assets: [name] },
      );
    }
    const doubtful = typeof cell === "string" && reader.doubtful;
    if (doubtful && reader.mark === thousandsMark) reader.value = Math.round(1000 * reader.value);
    else if (doubtful && (reader.mark === COMMA) !== commaIsDecimal) {
      throw inputError(
        "ambiguous-number",
        `${place}: ${quote(cell)} may hold a decimal mark or a thousands mark. Write it with a decimal point only.`,
        { assets: [name] },
      );
    }
    const scale =
      areCosts && inPoints && reader.unit !== "%" ? 10_000 : inPercent || reader.unit === "%" ? 100 : 1;
    amounts.set(name, reader.value / scale);
  }
  checkOneUnit(entries.filter(({ inPoints }) => !(areCosts && inPoints)));
  return amounts;
}

/** A cost may be written as 5bp. */
function withPointsMarked(entry: Entry): Entry {
  const [, number] = /^(.*\d)\s*bps?\s*$/i.exec(String(entry.cell)) ?? [];
  return number === undefined ? entry : { ...entry, cell: number, inPoints: true };
}

/** The mark that some entry shows to separate thousands, as the comma of 1,250.5 does, and none to be decimal. */
function thousandsMarkOf(entries: readonly Entry[]): number {
  const marks = entries.map(({ cell = "" }) => provenMark(cell));
  const other = marks.includes(COMMA) ? POINT : COMMA;
  const shown = entries.some(
    ({ cell }, i) => marks[i] !== NO_MARK && String(cell).includes(String.fromCharCode(other)),
  );
  return shown && !marks.includes(other) ? other : NO_MARK;
}

/** Beside 50%, 0.3 is plain, but 30 has lost its sign; and dollars do not compare with euros. */
function checkOneUnit(entries: readonly Entry[]): void {
  const reader = new NumberReader();
  const read = entries.map((entry) => {
    reader.read(String(entry.cell));
    return { ...entry, unit: entry.inPercent ? "%" : reader.unit, value: reader.value };
  });
  const signed = read.find(({ unit }) => unit !== "");
  const odd = read.find(
    ({ unit, value }) => unit !== signed?.unit && (unit !== "" || (signed?.unit === "%" && value > 1)),
  );
  if (!signed || !odd) return;
  throw inputError(
    "mixed-units",
    `${odd.place}: ${quote(odd.name)} has ${odd.cell}, but ${quote(signed.name)} has ${signed.cell}. Give them all in one unit.`,
    { assets: [odd.name, signed.name] },
  );
}

function fromJson(file: string, text: string, headings: readonly string[]): Entry[] {
  checkJsonSize(file, text);
  let fields: Record<string, unknown>;
  try {
    fields = JSON.parse(text);
  } catch (error) {
    throw damaged(file, "JSON", error);
  }
  const entry = (name: unknown, value: unknown): Entry => ({
    name: String(name),
    cell: typeof value === "number" || typeof value === "string" ? value : JSON.stringify(value ?? undefined),
    place: file,
  });
  const { assets } = fields;
  const keys = [...rankKeys(file, text).keys()];
  if (!Array.isArray(assets))
    return keys.filter((key) => Object.hasOwn(fields, key)).map((name) => entry(name, fields[name]));
  const values = headings.map((heading) => fields[`${heading}s`]).find(Array.isArray);
  if (values?.length === assets.length) return assets.map((name, i) => entry(name, values[i]));
  throw new InputError("no-table", `${file} lists assets, but has no ${headings[0]}s for them.`);
}

async function fromTable(
  source: Source,
  headings: readonly string[],
  percentSigns = false,
): Promise<Entry[]> {
  const grid = await openFile(source.name, chunksOf(source), { encoding: source.encoding, percentSigns });
  if (!("batches" in grid))
    throw new InputError(
      "no-table",
      `${source.name} has no names. Give a table with a name beside each number.`,
    );
  const entries = findEntries(grid, await allRows(grid), headings);
  // Under a heading such as "Weight (%)", a workbook's cell that shows 45% must not be divided by 100 again.
  const again = grid.inWorkbook && !percentSigns && entries.some(({ inPercent }) => inPercent);
  return again ? fromTable(source, headings, true) : entries;
}
