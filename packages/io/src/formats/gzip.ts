import { checkPacking } from "../limits.ts";
import { type Chunks, measured, streamChunks } from "../source.ts";
import { damaged } from "./grid.ts";

/** Unpacks with the platform's own decoder, which verifies the checksum. */
export async function* gunzip(file: string, chunks: Chunks): Chunks {
  const { readable, writable } = new DecompressionStream("gzip");
  const writer = writable.getWriter();
  let packed = 0;
  const feed = async (): Promise<void> => {
    for await (const chunk of chunks) {
      packed += chunk.length;
      await writer.write(chunk as Uint8Array<ArrayBuffer>);
    }
    await writer.close();
  };
  // A failure to feed reaches the reader below, as the reason of the abort.
  feed().catch((error) => writer.abort(error).catch(() => undefined));
  try {
    yield* measured(streamChunks(readable), (unpacked) => checkPacking(file, packed, unpacked));
  } catch (error) {
    throw damaged(file, "gzip", error);
  }
}
