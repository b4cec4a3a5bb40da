import type { Packing } from "../limits.ts";
import { type Chunks, streamChunks } from "../source.ts";
import { damaged } from "./grid.ts";

/** Unpacks with the platform's own decoder, which verifies the checksum of gzip. */
export function inflate(chunks: Chunks, format: "gzip" | "deflate-raw"): Chunks {
  const { readable, writable } = new DecompressionStream(format);
  const writer = writable.getWriter();
  const feed = async (): Promise<void> => {
    for await (const chunk of chunks) await writer.write(chunk as Uint8Array<ArrayBuffer>);
    await writer.close();
  };
  // A failure to feed reaches the reader, as the reason of the abort.
  feed().catch((error) => writer.abort(error).catch(() => undefined));
  return streamChunks(readable);
}

export async function* gunzip(file: string, chunks: Chunks, packing: Packing): Chunks {
  try {
    for await (const chunk of inflate(chunks, "gzip")) {
      packing.unpack(chunk.length);
      yield chunk;
    }
  } catch (error) {
    throw damaged(file, "gzip", error);
  }
}
