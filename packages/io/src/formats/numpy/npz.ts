import { checkCost, type Diagnostic, InputError, listNames, quote, warning } from "@riskbudget/core";
import type { Cell } from "../../cells/cell.ts";
import { isDateText } from "../../cells/date.ts";
import { isDateHeading } from "../../layout/vocabulary.ts";
import { checkBytes, checkShape, MAX_STREAMED_BYTES, type Packing } from "../../limits.ts";
import type { ReadOptions } from "../../options.ts";
import { concatenate, peek, viewOf } from "../../source.ts";
import { chooseSheet, otherSheets } from "../choice.ts";
import type { Grid, Row } from "../grid.ts";
import type { Member } from "../zip.ts";
import { broken, holdsRecords, LONGEST_HEADER, type NpyHeader, readHeader } from "./header.ts";
import { type NumberArray, readNpy } from "./npy.ts";
import { type CellType, cellType } from "./types.ts";

/** One array of the file, by the keyword that it was saved under. */
interface Saved extends NpyHeader {
  readonly name: string;
  readonly member: Member;
  readonly cell: CellType | undefined;
}

type Values = (row: number, column?: number) => Cell;

interface Column {
  readonly heading: Cell;
  readonly at: Values;
}

const NAME_LISTS = /^(assets?|tickers?|symbols?|names?|columns|cols|codes|ids)$/i;
const BATCH_CELLS = 65_536;

const isVector = (array: Saved): boolean => array.shape.length === 1 && !holdsRecords(array);
const isNumbers = ({ cell }: Saved): boolean => cell?.kind === "number";
const isTable = (array: Saved): boolean =>
  holdsRecords(array) || (array.shape.length === 2 && isNumbers(array));
const isDates = ({ name, cell }: Saved): boolean =>
  cell?.kind === "date" || isDateHeading(name.replace(/(?<=time|timestamp|day|month)s$/i, ""));
const countOf = ({ shape }: Saved): number => shape.reduce((product, length) => product * length, 1);

async function describe(file: string, member: Member): Promise<Saved> {
  const [head] = await peek(member.chunks(), LONGEST_HEADER);
  const header = readHeader(`${file}, ${quote(member.name)}`, concatenate(head));
  return { ...header, name: member.name.replace(/\.npy$/, ""), member, cell: cellType(header.type) };
}

async function load(file: string, array: Saved): Promise<Values> {
  const { member, start, shape, byColumn, name } = array;
  const { size, get } = array.cell as CellType;
  if (member.size !== start + size * countOf(array))
    throw broken(file, `${quote(name)} has the wrong length`);
  const bytes = new Uint8Array(member.size);
  let at = 0;
  for await (const chunk of member.chunks()) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  const view = viewOf(bytes);
  const [rows, columns = 1] = shape;
  return (row, column = 0) =>
    get(view, start + size * (byColumn ? column * rows + row : row * columns + column));
}

/** The array that is asked for, else the one named after the kind of input, else the largest. */
function mainArray(file: string, arrays: readonly Saved[], { sheet, input = "prices" }: ReadOptions): Saved {
  const names = arrays.map(({ name }) => name);
  if (sheet !== undefined) return arrays[chooseSheet(file, "array", names, sheet)];
  const tables = arrays.filter(isTable);
  const vectors = arrays.filter((array) => isVector(array) && isNumbers(array) && !isDates(array));
  const largest = (tables.length > 0 ? tables : vectors).toSorted((a, b) => countOf(b) - countOf(a));
  const word = input === "prices" ? /price|close/i : input === "losses" ? /loss/i : /ret/i;
  const main = (tables.length > 0 && largest.find(({ name }) => word.test(name))) || largest[0];
  if (main) return main;
  throw new InputError(
    "no-table",
    `${file} has no array of numbers with one or two dimensions among ${listNames(names)}. Give a row per scenario and a column per asset.`,
  );
}

function gridOf(file: string, columns: readonly Column[], count: number): Grid {
  checkShape(file, count, columns.length);
  async function* batches(): AsyncIterable<Row[]> {
    yield [{ line: 0, cells: columns.map(({ heading }) => heading) }];
    const size = Math.ceil(BATCH_CELLS / columns.length);
    for (let first = 0; first < count; first += size) {
      yield Array.from({ length: Math.min(size, count - first) }, (_, i) => ({
        line: first + i + 1,
        cells: columns.map(({ at }) => at(first + i)),
      }));
    }
  }
  return {
    title: file,
    format: "NumPy .npz",
    lineWord: "row",
    named: true,
    decimalPoint: true,
    batches: batches(),
  };
}

/** The lists that date a matrix's rows and name its columns, and whether it has a row per asset instead. */
async function labelsOf(
  file: string,
  { shape: [rows, columns = 1] }: Saved,
  vectors: readonly Saved[],
): Promise<{ dates?: Saved; names?: Saved; transposed: boolean }> {
  const fitting = vectors.filter(({ shape: [length] }) => length === rows || length === columns);
  let dates = fitting.find(isDates);
  for (const array of fitting)
    if (!dates && array.cell?.kind === "text" && isDateText(String((await load(file, array))(0))))
      dates = array;
  const lists = fitting.filter(
    (array) => array !== dates && (array.cell?.kind === "text" || NAME_LISTS.test(array.name)),
  );
  const transposed = dates !== undefined && dates.shape[0] !== rows;
  const named = lists.filter(({ shape }) => shape[0] === (transposed ? rows : columns));
  const names = named.find(({ name }) => /^(ticker|symbol)/i.test(name)) ?? named[0];
  return { dates, names, transposed };
}

/** The table round the main array, and the arrays that went into it. */
async function assemble(
  file: string,
  main: Saved,
  arrays: readonly Saved[],
  options: ReadOptions,
): Promise<[table: Grid | NumberArray, used: Saved[]]> {
  const alone = async (): Promise<[Grid | NumberArray, Saved[]]> => [
    await readNpy(file, main.member.chunks()),
    [main],
  ];
  if (!isNumbers(main) || main.shape.length > 2 || main.shape.length === 0 || countOf(main) === 0)
    return alone();
  const vectors = arrays.filter((array) => isVector(array) && array.cell);
  const columnsOf = (list: readonly Saved[]): Promise<Column[]> =>
    Promise.all(list.map(async (array) => ({ heading: array.name, at: await load(file, array) })));
  if (isVector(main)) {
    const beside = vectors.filter(
      (array) =>
        countOf(array) === countOf(main) && (options.sheet === undefined || array === main || isDates(array)),
    );
    const used = [...beside.filter(isDates), ...beside.filter((array) => !isDates(array))];
    return [gridOf(file, await columnsOf(used), countOf(main)), used];
  }
  const { dates, names, transposed } = await labelsOf(file, main, vectors);
  const [count, width] = transposed ? main.shape.toReversed() : main.shape;
  const chances = vectors.filter(({ name, shape }) => name === options.probabilities && shape[0] === count);
  if (!dates && !names && chances.length === 0) return alone();
  checkShape(file, count, width);
  const [value, nameOf] = [await load(file, main), names && (await load(file, names))];
  const assets = Array.from(
    { length: width },
    (_, i): Column => ({
      heading: nameOf ? String(nameOf(i)) : `asset ${i + 1}`,
      at: transposed ? (row) => value(i, row) : (row) => value(row, i),
    }),
  );
  const days = dates ? [{ heading: "date", at: await load(file, dates) }] : [];
  const used = [main, dates, names, ...chances].filter((array) => array !== undefined);
  return [gridOf(file, [...days, ...assets, ...(await columnsOf(chances))], count), used];
}

function unreadArrays(
  file: string,
  main: Saved,
  unused: readonly Saved[],
  options: ReadOptions,
): Diagnostic[] {
  const namesOf = (list: readonly Saved[]): string[] => list.map(({ name }) => name);
  const objects = unused.filter(({ type }) => type.startsWith("|O"));
  const others = unused.filter((array) => !objects.includes(array) && array.shape.length > 0);
  const text = `${file}: ${listNames(namesOf(objects))} cannot be read, being Python objects. Save names with .astype(str), and dates as datetime64.`;
  return [
    ...otherSheets(file, "array", main.name, options.sheet === undefined ? namesOf(others) : []),
    ...(objects.length > 0 ? [warning("pickled-array", text)] : []),
  ];
}

/** What numpy.savez writes: a matrix, perhaps with its dates and names, or an array per asset. */
export async function readNpz(
  file: string,
  members: readonly Member[],
  options: ReadOptions,
  packing: Packing,
): Promise<Grid | NumberArray> {
  const size = members.reduce((sum, member) => sum + member.size, 0);
  checkBytes(file, size, MAX_STREAMED_BYTES);
  packing.unpack(size);
  // The values are held as bytes, in their columns, and as scenarios.
  checkCost({ bytes: 3 * size }, { what: file, advice: "Save the matrix alone, as .npy." });
  const arrays: Saved[] = [];
  for (const member of members) {
    await member.verify();
    arrays.push(await describe(file, member));
  }
  const main = mainArray(file, arrays, options);
  const [table, used] = await assemble(file, main, arrays, options);
  const taken = new Set(used);
  const unused = arrays.filter((array) => !taken.has(array));
  return { ...table, inWorkbook: true, warnings: unreadArrays(file, main, unused, options) };
}
