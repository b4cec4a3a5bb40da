import { InputError, printable } from "@riskbudget/core";
import {
  checkBytes,
  MAX_JSON_BYTES,
  MAX_PARQUET_BYTES,
  MAX_STREAMED_BYTES,
  MAX_ZIP_BYTES,
  Packing,
} from "../limits.ts";
import { type Chunks, collect, concatenate, measured, peek } from "../source.ts";
import { readCsv } from "./csv.ts";
import { FileDecoder } from "./encoding/decoder.ts";
import type { Grid, OpenOptions } from "./grid.ts";
import type { NumberArray } from "./numpy/npy.ts";
import { toUtf8, utf16Kind } from "./text.ts";

const HEAD_BYTES = 512;
const GZIP = "\x1f\x8b";
/** The second is an archive with nothing in it. */
const ZIP = ["PK\x03\x04", "PK\x05\x06"];
const JSON_START = /^(?:\xef\xbb\xbf)?\s*(?:\{\s*["}]|\[\s*(?:[{[\]]|$))/;

/** Files that people bring in the belief that they are tables we read, by how they start. */
const REFUSED: readonly (readonly [start: RegExp, what: string])[] = [
  [/^\xd0\xcf/, "an old .xls workbook, or one with a password. Save it as .xlsx or CSV"],
  [
    /^(?:\xef\xbb\xbf)?\s*<(?:!doctype|html|\?xml|table|head|body)/i,
    "a web page or XML, as a failed download leaves. Download it again as CSV",
  ],
  [/^%PDF/, "a PDF document. Export the table as CSV"],
  [
    /^(?:BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf|Rar!)/,
    "packed by something other than gzip or zip. Unpack it first",
  ],
  [/^ARROW1/, "an Arrow or Feather file. Save it as Parquet or CSV"],
  [/^.{257}ustar/s, "a tar archive. Unpack it first"],
];

interface Sniffed {
  readonly head: Uint8Array;
  /** The same bytes, as a character each. */
  readonly start: string;
  readonly chunks: Chunks;
}

async function sniff(chunks: Chunks): Promise<Sniffed> {
  const [parts, whole] = await peek(chunks, HEAD_BYTES);
  const head = concatenate(parts).subarray(0, HEAD_BYTES);
  return { head, start: String.fromCharCode(...head), chunks: whole };
}

const limited = (file: string, chunks: Chunks, most: number): Chunks =>
  measured(chunks, (bytes) => checkBytes(file, bytes, most));
const whole = async (file: string, chunks: Chunks, most: number): Promise<Uint8Array<ArrayBuffer>> =>
  concatenate(await collect(limited(file, chunks, most)));

/** A table of a file. Only a zip archive has several. */
export interface Opened {
  /** The name within the archive. Undefined for the file itself. */
  readonly member?: string;
  readonly table: Grid | NumberArray;
}

async function openText(file: string, sniffed: Sniffed, options: OpenOptions): Promise<Grid> {
  const decoder = new FileDecoder(file, options.encoding);
  const utf16 = utf16Kind(sniffed.head, decoder.given);
  const { start, chunks } = utf16 ? await sniff(toUtf8(file, sniffed.chunks, utf16)) : sniffed;
  const refused = REFUSED.find(([pattern]) => pattern.test(start));
  if (refused) throw new InputError("unknown-format", `${file} is ${refused[1]}.`);
  if (!JSON_START.test(start))
    return readCsv(file, limited(file, chunks, MAX_STREAMED_BYTES), options, decoder);
  const text = await decoder.decode(await whole(file, chunks, MAX_JSON_BYTES));
  return { ...(await import("./json/json.ts")).readJson(file, text, options), decoder };
}

async function* openZip(
  file: string,
  chunks: Chunks,
  options: OpenOptions,
  packing: Packing,
  nested: boolean,
): AsyncIterable<Opened> {
  const [{ listZip }, archive] = await Promise.all([import("./zip.ts"), import("./archive.ts")]);
  const members = archive.withoutLitter(
    await listZip(file, await whole(file, chunks, MAX_ZIP_BYTES), options.encoding),
  );
  if (members.some(({ name }) => name === "xl/workbook.xml"))
    return yield { table: await (await import("./xlsx/xlsx.ts")).readXlsx(file, members, options, packing) };
  if (members.length > 0 && members.every(({ name }) => name.endsWith(".npy")))
    return yield { table: await (await import("./numpy/npz.ts")).readNpz(file, members, options, packing) };
  archive.refuseDocuments(file, members);
  if (nested)
    throw new InputError("unknown-format", `${file} is a zip archive within another. Unpack the outer one.`);
  const chosen = options.sheet === undefined ? undefined : archive.memberNamed(members, options.sheet);
  const tables = chosen ? [chosen] : archive.tablesInArchive(file, members);
  const size = tables.reduce((sum, member) => sum + member.size, 0);
  checkBytes(file, size, MAX_STREAMED_BYTES);
  packing.unpack(size);
  for (const { name, verify, chunks: contents } of tables) {
    await verify();
    const own = chosen ? { ...options, sheet: undefined } : options;
    for await (const { table } of openAny(`${file}/${printable(name)}`, contents(), own, packing, true))
      yield { member: name, table: chosen ? { ...table, inWorkbook: true } : table };
  }
}

async function* openAny(
  file: string,
  bytes: Chunks,
  options: OpenOptions,
  packing: Packing,
  nested: boolean,
): AsyncIterable<Opened> {
  let sniffed = await sniff(bytes);
  if (sniffed.start.startsWith(GZIP))
    sniffed = await sniff((await import("./gzip.ts")).gunzip(file, sniffed.chunks, packing));
  const { start, chunks } = sniffed;
  if (start === "") throw new InputError("empty-file", `${file} is empty. Export or download it again.`);
  if (ZIP.some((magic) => start.startsWith(magic))) yield* openZip(file, chunks, options, packing, nested);
  else if (start.startsWith("PAR1\x15")) {
    const { readParquet } = await import("./parquet/parquet.ts");
    yield { table: readParquet(file, await whole(file, chunks, MAX_PARQUET_BYTES)) };
  } else if (start.startsWith("\x93NUMPY"))
    yield { table: await (await import("./numpy/npy.ts")).readNpy(file, chunks) };
  else yield { table: await openText(file, sniffed, options) };
}

/**
 * A file's tables, each to be read before the next is asked for. The format is told from the first bytes, never from
 * the name. Each reader but CSV's loads when needed.
 */
export function openTables(file: string, bytes: Chunks, options: OpenOptions): AsyncIterable<Opened> {
  const packing = new Packing(file);
  const counted = measured(bytes, (length) => {
    packing.packed = length;
  });
  return openAny(file, counted, options, packing, false);
}

/** The table of a file that must have only one. */
export async function openFile(
  file: string,
  bytes: Chunks,
  options: OpenOptions,
): Promise<Grid | NumberArray> {
  const opened: Opened[] = [];
  for await (const one of openTables(file, bytes, options))
    if (opened.push(one) > 1)
      throw new InputError("no-table", `${file} holds several tables. Unpack it, and give one.`);
  return opened[0].table;
}
