import { once } from "node:events";
import { fstatSync, writeSync } from "node:fs";
import { fileError } from "@riskbudget/io/node";

type Piece = string | Uint8Array;

/**
 * Keeps a failure of either stream from ending the process, which may have files still to write. `print` learns of its
 * own failures, and those of standard error can be told to nobody.
 */
export function surviveClosedStreams(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);
}

/** Node's own stream takes no notice when a disk fills part of the way through a write. */
function writeToFile(piece: Piece): void {
  const bytes = typeof piece === "string" ? Buffer.from(piece) : piece;
  for (let done = 0; done < bytes.length; ) done += writeSync(1, bytes, done);
}

/** A failed write returns false too, and its error then ends the wait. */
async function writeToStream(piece: Piece): Promise<void> {
  if (!process.stdout.write(piece)) await once(process.stdout, "drain");
}

/** Writes to standard output. A reader such as `head` may close the pipe early, which is no error. */
export async function print(pieces: Iterable<Piece>): Promise<void> {
  const write = process.stdout.fd === 1 && fstatSync(1).isFile() ? writeToFile : writeToStream;
  try {
    for (const piece of pieces) await write(piece);
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (!["EPIPE", "ECONNRESET", "ERR_STREAM_DESTROYED"].includes(code))
      throw fileError(error, "write", "standard output");
  }
}
