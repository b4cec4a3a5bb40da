import { InputError, printable, quote } from "@riskbudget/core";
import { checkMembers } from "../limits.ts";
import { type Chunks, chunksOf, concatenate, viewOf } from "../source.ts";
import { crc32 } from "./crc.ts";
import { FileDecoder } from "./encoding/decoder.ts";
import { damaged } from "./grid.ts";
import { inflate } from "./gzip.ts";

/** A file in a zip archive. */
export interface Member {
  /** With its folders, separated by "/". */
  readonly name: string;
  /** Its unpacked bytes, as the archive states them. */
  readonly size: number;
  /** Unpacks it once, and refuses it unless its size and its checksum are as stated. */
  verify(): Promise<void>;
  /** Its contents, which only `verify` vouches for. */
  chunks(): Chunks;
}

/** What the archive's directory says of a member. */
interface Entry {
  readonly name: Uint8Array;
  readonly encrypted: boolean;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packed: number;
  readonly offset: number;
}

const END = 0x06054b50;
const END_64_LOCATOR = 0x07064b50;
const ENTRY = 0x02014b50;
const STORED = 0;
const DEFLATED = 8;
const SLASH = 47;
const BACKSLASH = 92;
/** In place of a number that stands in the entry's Zip64 field. */
const TOO_LARGE = 0xffffffff;

const uint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

/** The directory is at the end, before a comment of up to 64 KiB. */
function findDirectory(view: DataView): { count: number; start: number } {
  let end = view.byteLength - 22;
  while (end >= 0 && view.getUint32(end, true) !== END) end--;
  if (end < 0) throw new Error("its list of contents is missing");
  if (end < 20 || view.getUint32(end - 20, true) !== END_64_LOCATOR)
    return { count: view.getUint16(end + 10, true), start: view.getUint32(end + 16, true) };
  const end64 = uint64(view, end - 12);
  return { count: uint64(view, end64 + 32), start: uint64(view, end64 + 48) };
}

function readDirectory(file: string, bytes: Uint8Array): Entry[] {
  const view = viewOf(bytes);
  const { count, start } = findDirectory(view);
  checkMembers(file, count);
  const entries: Entry[] = [];
  for (let at = start; entries.length <= count && view.getUint32(at, true) === ENTRY; ) {
    const [flags, method, nameLength, extraLength, commentLength] = [8, 10, 28, 30, 32].map((field) =>
      view.getUint16(at + field, true),
    );
    const extra = at + 46 + nameLength;
    let zip64 = extra;
    while (zip64 < extra + extraLength && view.getUint16(zip64, true) !== 1)
      zip64 += 4 + view.getUint16(zip64 + 2, true);
    let wide = 0;
    const [size, packed, offset] = [24, 20, 42].map((field) => {
      const value = view.getUint32(at + field, true);
      return value === TOO_LARGE ? uint64(view, zip64 + 4 + 8 * wide++) : value;
    });
    const [name, crc] = [bytes.subarray(at + 46, extra), view.getInt32(at + 16, true)];
    entries.push({ name, encrypted: (flags & 1) === 1, method, crc, size, packed, offset });
    at = extra + extraLength + commentLength;
  }
  // No checksum covers the list, but each name stands before its file too. Some writers turn one's slashes round.
  const isSound = ({ name, offset }: Entry): boolean =>
    name.every((byte, i) => byte === bytes[offset + 30 + i] || byte === SLASH || byte === BACKSLASH);
  if (entries.length !== count || !entries.every(isSound)) throw new Error("its list of contents is broken");
  return entries;
}

function memberOf(file: string, bytes: Uint8Array, entry: Entry, name: string): Member {
  const { encrypted, method, size, packed, offset } = entry;
  function chunks(): Chunks {
    if (encrypted || (method !== STORED && method !== DEFLATED)) {
      const how = encrypted ? "has a password" : "is packed by a method other than Deflate";
      throw new InputError("unknown-format", `${file}: ${quote(name)} ${how}. Unpack it first.`);
    }
    const view = viewOf(bytes);
    const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
    const raw = chunksOf({ name, contents: bytes.subarray(start, start + packed) });
    return method === STORED || packed === 0 ? raw : inflate(raw, "deflate-raw");
  }
  async function verify(): Promise<void> {
    let [crc, length] = [0, 0];
    try {
      for await (const chunk of chunks()) {
        length += chunk.length;
        // A bomb may understate its size.
        if (length > size) break;
        crc = crc32(chunk, crc);
      }
    } catch (error) {
      throw damaged(file, "a zip archive", error);
    }
    if (length === size && crc === entry.crc) return;
    throw new InputError(
      "damaged-file",
      `${file} is damaged: the checksum (CRC) of ${printable(name)} in it fails. Save or download it again.`,
    );
  }
  return { name, size, verify, chunks };
}

/** The files in a zip archive, of which workbooks and .npz files are two kinds. Nothing is unpacked yet. */
export async function listZip(file: string, bytes: Uint8Array, encoding?: string): Promise<Member[]> {
  let entries: Entry[];
  try {
    entries = readDirectory(file, bytes);
  } catch (error) {
    throw damaged(file, "a zip archive or .xlsx workbook", error);
  }
  // Windows writes names in its own code page, which all of them together show best.
  const lines = entries.flatMap(({ name }) => [name.filter((byte) => byte !== 10), Uint8Array.of(10)]);
  const names = (await new FileDecoder(file, encoding).decode(concatenate(lines))).split("\n");
  return entries
    .map((entry, i) => memberOf(file, bytes, entry, names[i].replace(/\\/g, "/")))
    .filter(({ name }) => !name.endsWith("/"));
}
