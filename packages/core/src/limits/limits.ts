import { inputError, isInputError, type Subject } from "../messages/diagnostics.ts";
import type { InputError } from "../messages/errors.ts";
import { type Phrase, phrase } from "../messages/phrase.ts";
import { rounded } from "../messages/text.ts";
import { unmappedBytes, usableHeap, usableMemory } from "./memory.ts";

/** The limits that are the same on every machine. docs/large-problems.md states each. @internal */
export const LIMITS = {
  /** In one simulation. */
  scenarios: 1e9,
  /** Periods in one scenario. */
  horizon: 1e6,
  /** Scenarios × horizon × assets. */
  simulatedReturns: 1e11,
  /** In anything that has a number for each pair of them. */
  pairedAssets: 30_000,
  /** Of arithmetic, in one step that cannot be stopped. They take hours on one core. */
  operations: 1e13,
  /** Solves for one set of standard errors. */
  resamples: 1e6,
  /** That share the products of one solve. */
  threads: 256,
  /** Of a backtest, or of a queue's worker. */
  workers: 1024,
  /** Of a lock. A timer cannot count much further. */
  seconds: 2e6,
  /** Levels of lists and mappings in a document. */
  nesting: 100,
  /** In a mandate or strategy file. A name with its number is eight. */
  tokens: 3e6,
  /** That the aliases of such a file repeat. */
  aliasedValues: 1e6,
} as const;

/** What is asked for, in the words of its refusal. @internal */
export interface Demand extends Subject, Pick<InputError, "path"> {
  /** Opens the message, as in "The model gaussian, on 50000 assets,". */
  readonly what: string | Phrase;
  /** Ends it, as in "Ask for fewer." */
  readonly advice: string | Phrase;
}

/** What a step will take. @internal */
export interface Cost {
  /** At its peak. */
  readonly bytes?: number;
  /** Those of the bytes that are in objects, strings and plain arrays. */
  readonly heapBytes?: number;
  /** Multiplications, roughly. */
  readonly operations?: number;
}

/** Up to here the machine is not asked, so small problems pay nothing for the guard. */
const HARMLESS_BYTES = 2 ** 25;

const gigabytes = (bytes: number): string => `${rounded(bytes / 1e9, 3)} GB`;
const figure = (count: number): string =>
  count < 1e10
    ? Math.round(count).toLocaleString("en")
    : Number(count.toPrecision(3)).toExponential().replace("+", "");

function tooLarge({ what, advice, ...subject }: Demand, complaint: string): InputError {
  return inputError("too-large", phrase`${what} ${complaint}. ${advice}`, subject);
}

/** Refuses a count above its limit. The demand's `what` names the count, as in "The horizon". @internal */
export function checkLimit(limit: keyof typeof LIMITS, count: number, demand: Demand): void {
  if (count > LIMITS[limit])
    throw tooLarge(demand, `is ${figure(count)}, above the limit of ${figure(LIMITS[limit])}`);
}

/**
 * Refuses a step that would run for many hours, or until the process was killed. Call it before allocating. `mostBytes`
 * is for a caller that knows of a tighter limit than the machine's.
 * @internal
 */
export function checkCost(cost: Cost, demand: Demand, mostBytes: number = Infinity): void {
  const { heapBytes = 0, bytes = heapBytes, operations = 0 } = cost;
  if (operations > LIMITS.operations) {
    const complaint = `would take about ${figure(operations)} operations, above the limit of ${figure(LIMITS.operations)}`;
    throw tooLarge(demand, complaint);
  }
  const usable = Math.min(mostBytes, bytes > HARMLESS_BYTES ? usableMemory() : Infinity);
  if (bytes > usable)
    throw tooLarge(
      demand,
      `would take ${gigabytes(bytes)}, and only ${gigabytes(usable)} of memory can be used here`,
    );
  if (heapBytes > HARMLESS_BYTES && heapBytes > usableHeap()) {
    const complaint = `would take ${gigabytes(heapBytes)} of Node's heap, which holds only ${gigabytes(usableHeap())} here`;
    throw tooLarge(demand, complaint);
  }
}

/**
 * Guards a step that keeps a number for each pair of assets, such as a covariance. `user` names it, as in "The model
 * gaussian". The default cost is the memory of one such matrix.
 * @internal
 */
export function checkPairs(user: string, assets: number, cost: Cost = {}): void {
  const advice = "Use fewer assets, or budget risk on the rows as they are, which needs no such matrix.";
  checkLimit("pairedAssets", assets, {
    what: `${user} keeps a number for each pair of assets. The number of assets`,
    advice,
  });
  checkCost({ bytes: 8 * assets ** 2, ...cost }, { what: `${user}, on ${assets} assets,`, advice });
}

/** A thread's own memory, and the addresses that it reserves. */
const THREAD_BYTES = 5e7;
const THREAD_ADDRESSES = 2.5e8;

/** How many of the threads wanted can each hold `bytes`. Fewer threads change no result. @internal */
export function threadsThatFit(wanted: number, bytes = 0): number {
  const room = Math.min(
    usableMemory() / (THREAD_BYTES + bytes),
    unmappedBytes() / (THREAD_ADDRESSES + bytes),
  );
  return Math.max(1, Math.min(wanted, Math.floor(room)));
}

/** The error as a refusal for size, if it is one, or is a lack of memory that no guard foresaw. @internal */
export function asTooLarge(error: unknown): InputError | undefined {
  if (isInputError(error)) return error.code === "too-large" ? error : undefined;
  if (
    !(error instanceof Error) ||
    !/allocation failed|out of memory|Invalid string length/.test(error.message)
  )
    return undefined;
  const text = `This needs more memory than can be had here (${error.message}). Use fewer scenarios, rows or assets.`;
  return inputError("too-large", text, { cause: error });
}
