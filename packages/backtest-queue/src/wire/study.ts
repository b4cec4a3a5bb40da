import { isLocal, type Study, strategyOf } from "@riskbudget/backtest";
import { InputError, quote } from "@riskbudget/core";
import { VERSION } from "../version.ts";
import { decode, digest, encode } from "./json.ts";

const BYTES = Float64Array.BYTES_PER_ELEMENT;

export interface PackedStudy {
  /** A line of JSON, and then the prices as little-endian doubles. */
  readonly data: Buffer;
  readonly hash: string;
}

export function packStudy({ history: { values, ...history }, settings, strategies }: Study): PackedStudy {
  const own = strategies.find(isLocal);
  if (own) {
    const fault = strategyOf(own) ? "uses a part that this program registered" : "is a function";
    throw new InputError(
      "function-on-queue",
      `The strategy ${quote(own.name)} ${fault}, but a queue carries only data, never code. Run it in a backtest without the queue.`,
    );
  }
  const prices = Buffer.alloc(BYTES * values.length);
  // NaN has many bit patterns, and the same gaps must give the same hash.
  for (const [i, value] of values.entries())
    prices.writeDoubleLE(Number.isNaN(value) ? Number.NaN : value, BYTES * i);
  const head = encode({ version: VERSION, history, settings, strategies });
  const data = Buffer.concat([Buffer.from(`${head}\n`), prices]);
  return { data, hash: digest(data) };
}

/** Checks that the bytes are those that were sent. What they say is checked by the backtest's `taskRunner`. */
export function unpackStudy(data: Buffer | null, hash: string): Study {
  if (data === null) throw new Error("The study is no longer in Redis.");
  if (digest(data) !== hash) throw new Error("The study in Redis does not match its hash.");
  const start = data.indexOf("\n") + 1;
  const { version, history, settings, strategies } = Object(decode(data.toString("utf8", 0, start)));
  if (version !== VERSION) throw new Error(`The study is not one of version ${VERSION}.`);
  const length = (data.length - start) / BYTES;
  const values = Float64Array.from({ length }, (_, i) => data.readDoubleLE(start + BYTES * i));
  return { history: { ...history, values }, settings, strategies };
}
