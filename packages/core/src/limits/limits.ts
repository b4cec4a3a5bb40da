import { inputError, type Subject } from "../messages/diagnostics.ts";
import type { InputError } from "../messages/errors.ts";
import { type Phrase, phrase } from "../messages/phrase.ts";
import { rounded } from "../messages/text.ts";
import { usableHeap, usableMemory } from "./memory.ts";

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
  /** Of a lock or a wait. A timer cannot count much further. */
  seconds: 2e6,
  /** Levels of lists and mappings in a document. */
  nesting: 100,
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
  count < 1e10 ? count.toLocaleString("en") : Number(count.toPrecision(3)).toExponential().replace("+", "");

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

/** Guards the number of periods in a simulated scenario. @internal */
export function checkHorizonLimit(horizon: number): void {
  checkLimit("horizon", horizon, {
    what: "The horizon",
    advice: "It counts rows of the history. Shorten it, or use longer periods.",
    option: "horizon",
    path: ["model", "horizon"],
  });
}

/** Guards the work of drawing scenarios, whether or not they are kept. @internal */
export function checkDraws(scenarios: number, horizon: number, assets: number): void {
  checkHorizonLimit(horizon);
  checkLimit("simulatedReturns", scenarios * horizon * assets, {
    what: `The number of returns to simulate, ${scenarios} scenarios × ${horizon} periods × ${assets} assets,`,
    advice: "Ask for fewer scenarios, or a shorter horizon.",
    option: "scenarios",
    path: ["model", "scenarios"],
  });
}

/** Guards the memory and the work of a simulation that is kept. @internal */
export function checkSimulation(
  scenarios: number,
  horizon: number,
  assets: number,
  mostBytes?: number,
): void {
  const demand = { advice: "Ask for fewer.", option: "scenarios", path: ["model", "scenarios"] };
  checkLimit("scenarios", scenarios, { ...demand, what: "The number of scenarios" });
  checkDraws(scenarios, horizon, assets);
  checkCost({ bytes: 8 * scenarios * assets }, { ...demand, what: `${scenarios} scenarios` }, mostBytes);
}
