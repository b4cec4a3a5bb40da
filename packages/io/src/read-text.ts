import { FileDecoder } from "./formats/encoding/decoder.ts";
import { toUtf8, utf16Kind } from "./formats/text.ts";
import { checkBytes } from "./limits.ts";
import { chunksOf, collect, concatenate, measured, type Source } from "./source.ts";

/** For files that list assets rather than scenarios. */
const MAX_SMALL_BYTES = 2 ** 24;

export async function smallFileBytes(source: Source): Promise<Uint8Array> {
  return concatenate(
    await collect(measured(chunksOf(source), (bytes) => checkBytes(source.name, bytes, MAX_SMALL_BYTES))),
  );
}

/** A text file of up to 16 MiB, in any encoding. @internal */
export async function readText(
  source: Source,
  decoder: FileDecoder = new FileDecoder(source.name, source.encoding),
): Promise<string> {
  const bytes = await smallFileBytes(source);
  const utf16 = utf16Kind(bytes.subarray(0, 512), decoder.given);
  const chunks = chunksOf({ ...source, contents: bytes });
  return decoder.decode(utf16 ? concatenate(await collect(toUtf8(source.name, chunks, utf16))) : bytes);
}
