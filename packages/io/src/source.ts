import { InputError, show } from "@riskbudget/core";

/** A file to read. The format is told from the contents; the name serves for messages and to name an asset. */
export interface Source {
  /** Such as "prices.csv". */
  readonly name: string;
  /** A `File` from a browser is a `Blob`, and a Node stream is an async iterable. */
  readonly contents: string | Uint8Array | Blob | AsyncIterable<Uint8Array>;
  /** The encoding of text that is not UTF-8, such as "shift-jis". It overrides the reading option of that name. */
  readonly encoding?: string;
}

export type Chunks = AsyncIterable<Uint8Array>;

/** Small enough that the texts made from one chunk die young, which is cheap. */
const CHUNK_BYTES = 65_536;

/** Not every browser can iterate over a stream by itself. */
export async function* streamChunks(stream: ReadableStream<Uint8Array>): Chunks {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

function rawChunks(contents: Source["contents"]): Chunks | Iterable<Uint8Array> {
  if (typeof contents === "string") return [new TextEncoder().encode(contents)];
  if (contents instanceof Uint8Array) return [contents];
  if (contents instanceof Blob) return streamChunks(contents.stream());
  if (Symbol.asyncIterator in Object(contents)) return contents;
  throw invalidContents(contents);
}

function invalidContents(contents: unknown): InputError {
  return new InputError(
    "invalid-source",
    `A source's contents are a text, a Uint8Array, a Blob or a stream of bytes, not ${show(contents)}.`,
  );
}

export async function* chunksOf({ contents }: Source): AsyncGenerator<Uint8Array, void> {
  for await (const chunk of rawChunks(contents)) {
    if (!(chunk instanceof Uint8Array)) throw invalidContents(chunk);
    for (let at = 0; at < chunk.length; at += CHUNK_BYTES) yield chunk.subarray(at, at + CHUNK_BYTES);
  }
}

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function concatenate(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** The first parts of a stream, until they are `least` long and `enough` agrees, and the whole stream again. */
export async function peek<Part extends { readonly length: number }>(
  stream: AsyncIterable<Part>,
  least: number,
  enough: (part: Part) => boolean = () => true,
): Promise<[head: Part[], whole: AsyncIterable<Part>]> {
  const iterator = stream[Symbol.asyncIterator]();
  const head: Part[] = [];
  for (let length = 0, satisfied = false; length < least || !satisfied; ) {
    const next = await iterator.next();
    if (next.done) break;
    head.push(next.value);
    length += next.value.length;
    satisfied = enough(next.value);
  }
  async function* whole(): AsyncIterable<Part> {
    yield* head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head, whole()];
}

/** Passes chunks on, and lets `check` refuse the running total of bytes. */
export async function* measured(chunks: Chunks, check: (bytes: number) => void): Chunks {
  let bytes = 0;
  for await (const chunk of chunks) {
    bytes += chunk.length;
    check(bytes);
    yield chunk;
  }
}

export async function collect<Part>(stream: AsyncIterable<Part>): Promise<Part[]> {
  const parts: Part[] = [];
  for await (const part of stream) parts.push(part);
  return parts;
}
