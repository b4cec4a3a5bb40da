import { InputError } from "@riskbudget/core";
import {
  checkBytes,
  MAX_JSON_BYTES,
  MAX_PARQUET_BYTES,
  MAX_STREAMED_BYTES,
  MAX_WORKBOOK_BYTES,
} from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { type Chunks, collect, concatenate, measured, peek } from "../source.ts";
import { readCsv } from "./csv.ts";
import { FileDecoder } from "./encoding/decoder.ts";
import type { Grid } from "./grid.ts";
import type { NumberArray } from "./npy.ts";
import { toUtf8, utf16Kind } from "./text.ts";

const HEAD_BYTES = 512;
const GZIP = "\x1f\x8b";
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
    "packed by something other than gzip. Unpack it first",
  ],
  [/^ARROW1/, "an Arrow or Feather file. Save it as Parquet or CSV"],
];

async function sniff(chunks: Chunks): Promise<{ head: Uint8Array; start: string; chunks: Chunks }> {
  const [parts, whole] = await peek(chunks, HEAD_BYTES);
  const head = concatenate(parts).subarray(0, HEAD_BYTES);
  return { head, start: String.fromCharCode(...head), chunks: whole };
}

const limited = (file: string, chunks: Chunks, most: number): Chunks =>
  measured(chunks, (bytes) => checkBytes(file, bytes, most));
const whole = async (file: string, chunks: Chunks, most: number): Promise<Uint8Array<ArrayBuffer>> =>
  concatenate(await collect(limited(file, chunks, most)));

/** Tells a file's format from its first bytes, never from its name. Each reader but CSV's loads when needed. */
export async function openFile(
  file: string,
  bytes: Chunks,
  options: ReadOptions,
): Promise<Grid | NumberArray> {
  let sniffed = await sniff(bytes);
  if (sniffed.start.startsWith(GZIP))
    sniffed = await sniff((await import("./gzip.ts")).gunzip(file, sniffed.chunks));
  if (sniffed.head.length === 0)
    throw new InputError("empty-file", `${file} is empty. Export or download it again.`);
  if (sniffed.start.startsWith("PK\x03\x04")) {
    return (await import("./xlsx.ts")).readXlsx(
      file,
      await whole(file, sniffed.chunks, MAX_WORKBOOK_BYTES),
      options,
    );
  }
  if (sniffed.start.startsWith("PAR1\x15")) {
    return (await import("./parquet.ts")).readParquet(
      file,
      await whole(file, sniffed.chunks, MAX_PARQUET_BYTES),
    );
  }
  if (sniffed.start.startsWith("\x93NUMPY")) return (await import("./npy.ts")).readNpy(file, sniffed.chunks);

  const decoder = new FileDecoder(file, options.encoding);
  const utf16 = utf16Kind(sniffed.head, decoder.given);
  const { start, chunks } = utf16 ? await sniff(toUtf8(file, sniffed.chunks, utf16)) : sniffed;
  const refused = REFUSED.find(([pattern]) => pattern.test(start));
  if (refused) throw new InputError("unknown-format", `${file} is ${refused[1]}.`);
  if (JSON_START.test(start)) {
    const text = await decoder.decode(await whole(file, chunks, MAX_JSON_BYTES));
    return { ...(await import("./json.ts")).readJson(file, text), decoder };
  }
  return readCsv(file, limited(file, chunks, MAX_STREAMED_BYTES), options, decoder);
}
