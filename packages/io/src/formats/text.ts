import { InputError } from "@riskbudget/core";
import { MAX_LINE_BYTES, mebibytes, tooLarge } from "../limits.ts";
import { type Chunks, concatenate } from "../source.ts";
import { damaged } from "./grid.ts";

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

/** UTF-16 shows in its byte-order mark, or else in the zero halves of Latin characters. */
export function utf16Kind(head: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  const zeros = [0, 0];
  for (const [i, byte] of head.entries()) if (byte === 0) zeros[i % 2]++;
  if (zeros[1] > head.length / 3 && zeros[0] < head.length / 20) return "utf-16le";
  return zeros[0] > head.length / 3 && zeros[1] < head.length / 20 ? "utf-16be" : undefined;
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

const utf8 = new TextDecoder("utf-8", { fatal: true });

function tryUtf8(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-8, but Windows-1252 for each line that is not valid as that: files get edited on several systems. */
export function decode(bytes: Uint8Array): string {
  const whole = tryUtf8(bytes);
  if (whole !== undefined) return whole;
  // Without `stream`, some versions of Node decode this as Latin-1, and lose the euro sign.
  const western = new TextDecoder("windows-1252").decode(bytes, { stream: true });
  // One character stands for each byte, so a line's place in the text is its place in the bytes.
  return western.replace(/[^\r\n]+/g, (line: string, at: number) =>
    /[Â-ô][^ -~]/.test(line) ? (tryUtf8(bytes.subarray(at, at + line.length)) ?? line) : line,
  );
}

/** The text in pieces of whole lines, each line ending in "\n". */
export async function* linePieces(file: string, chunks: Chunks): AsyncIterable<string> {
  let pending: Uint8Array[] = [];
  let pendingBytes = 0;
  let afterReturn = false;
  const piece = (bytes: Uint8Array): string => {
    if (bytes.includes(0)) {
      throw new InputError(
        "unknown-format",
        `${file} holds binary data that is not of a known format. Give CSV, .xlsx, Parquet, .npy or JSON.`,
      );
    }
    const text = decode(afterReturn && bytes[0] === LINE_FEED ? bytes.subarray(1) : bytes);
    afterReturn = bytes.at(-1) === CARRIAGE_RETURN;
    return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  };
  for await (const chunk of chunks) {
    const end =
      chunk.findLastIndex((byte) => byte === LINE_FEED || byte === CARRIAGE_RETURN || byte === 0) + 1;
    if (end > 0) {
      yield piece(concatenate([...pending, chunk.subarray(0, end)]));
      [pending, pendingBytes] = [[], 0];
    }
    pending.push(chunk.subarray(end));
    pendingBytes += chunk.length - end;
    if (pendingBytes > MAX_LINE_BYTES)
      throw tooLarge(file, `has a line of more than ${mebibytes(MAX_LINE_BYTES)}`);
  }
  if (pendingBytes > 0) yield `${piece(concatenate(pending))}\n`;
}
