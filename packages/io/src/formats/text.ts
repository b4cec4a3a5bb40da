import { InputError } from "@riskbudget/core";
import { MAX_LINE_BYTES, mebibytes, tooLarge } from "../limits.ts";
import { type Chunks, concatenate } from "../source.ts";
import { EVIDENCE_BYTES, type FileDecoder } from "./encoding/decoder.ts";
import { damaged } from "./grid.ts";

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

/** UTF-16 shows in its byte-order mark, or else in the zero halves of Latin characters. */
export function utf16Kind(head: Uint8Array, given?: string): "utf-16le" | "utf-16be" | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  const zeros = [0, 0];
  for (const [i, byte] of head.entries()) if (byte === 0) zeros[i % 2]++;
  if (zeros[1] > head.length / 3 && zeros[0] < head.length / 20) return "utf-16le";
  if (zeros[0] > head.length / 3 && zeros[1] < head.length / 20) return "utf-16be";
  return (given === "utf-16le" || given === "utf-16be") && head.includes(0) ? given : undefined;
}

export async function* toUtf8(file: string, chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const encoder = new TextEncoder();
  try {
    for await (const chunk of chunks) yield encoder.encode(decoder.decode(chunk, { stream: true }));
    decoder.decode();
  } catch (error) {
    throw damaged(file, "UTF-16 text", error);
  }
}

/** The bytes in pieces of whole lines. */
async function* wholeLines(file: string, chunks: Chunks): AsyncGenerator<Uint8Array, void> {
  let pending: Uint8Array[] = [];
  let pendingBytes = 0;
  for await (const chunk of chunks) {
    const end =
      chunk.findLastIndex((byte) => byte === LINE_FEED || byte === CARRIAGE_RETURN || byte === 0) + 1;
    if (end > 0) {
      yield concatenate([...pending, chunk.subarray(0, end)]);
      [pending, pendingBytes] = [[], 0];
    }
    pending.push(chunk.subarray(end));
    pendingBytes += chunk.length - end;
    if (pendingBytes > MAX_LINE_BYTES)
      throw tooLarge(file, `has a line of more than ${mebibytes(MAX_LINE_BYTES)}`);
  }
  if (pendingBytes > 0) yield concatenate([...pending, Uint8Array.of(LINE_FEED)]);
}

/** A piece with those after it, so that how a stream happens to be cut does not decide its encoding. */
async function withFollowing(first: Uint8Array, pieces: AsyncIterator<Uint8Array>): Promise<Uint8Array> {
  const parts = [first];
  for (let length = first.length; length < EVIDENCE_BYTES; ) {
    const next = await pieces.next();
    if (next.done) break;
    parts.push(next.value);
    length += next.value.length;
  }
  return concatenate(parts);
}

/** The text in pieces of whole lines, each line ending in "\n". */
export async function* linePieces(file: string, chunks: Chunks, decoder: FileDecoder): AsyncIterable<string> {
  const pieces = wholeLines(file, chunks);
  let afterReturn = false;
  for await (const piece of pieces) {
    const bytes: Uint8Array = afterReturn && piece[0] === LINE_FEED ? piece.subarray(1) : piece;
    const text: string =
      decoder.tryDecode(bytes) ?? (await decoder.decode(await withFollowing(bytes, pieces)));
    if (text.includes("\0")) {
      throw new InputError(
        "unknown-format",
        `${file} holds binary data that is not of a known format. Give CSV, .xlsx, Parquet, .npy or JSON.`,
      );
    }
    afterReturn = text.endsWith("\r");
    yield text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  }
}
