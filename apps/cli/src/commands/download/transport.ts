import { InputError, quote } from "@riskbudget/core";
import { notice } from "../../output/progress.ts";

/** The outside world, which tests replace. Times are in milliseconds. */
export interface Service {
  readonly fetch: typeof fetch;
  /** The least wait before each further try. */
  readonly retryDelays: readonly number[];
  /** The limit on one try, with its body. */
  readonly timeout: number;
  now(): number;
  sleep(milliseconds: number): Promise<void>;
}

/** A try that failed. */
interface Setback {
  readonly error: InputError;
  /** What happened, in a few words. Present only if another try may succeed. */
  readonly transient?: string;
  readonly retryAfter?: number;
}

const LONGEST_WAIT = 60_000;
/** After so many tickers in a row have used up their tries, the service counts as down. */
const MOST_EXHAUSTED = 3;

const BROKE = "the connection broke";
const TIMED_OUT = "the request timed out";

/** By an error's code or name. An unknown host or a bad certificate is not here, since it would only fail again. */
const TRANSIENT_FAULTS: ReadonlyMap<unknown, string> = new Map([
  ["ECONNRESET", BROKE],
  ["ECONNABORTED", BROKE],
  ["EPIPE", BROKE],
  ["UND_ERR_SOCKET", BROKE],
  ["TimeoutError", TIMED_OUT],
  ["ETIMEDOUT", TIMED_OUT],
  ["UND_ERR_CONNECT_TIMEOUT", TIMED_OUT],
  ["UND_ERR_HEADERS_TIMEOUT", TIMED_OUT],
  ["UND_ERR_BODY_TIMEOUT", TIMED_OUT],
  ["EAI_AGAIN", "the host's name could not be looked up"],
]);

const inSeconds = (milliseconds: number): string => `${Math.ceil(milliseconds / 1000)} s`;

/** An error and its causes. `fetch` itself says only "fetch failed". */
function causesOf(error: unknown): NodeJS.ErrnoException[] {
  return error instanceof Error ? [error, ...causesOf(error.cause)] : [];
}

function transientFault(error: unknown): string | undefined {
  return causesOf(error)
    .map(({ code, name }) => TRANSIENT_FAULTS.get(code) ?? TRANSIENT_FAULTS.get(name))
    .find(Boolean);
}

export function unusableReply(ticker: string, error: unknown, reason?: string): InputError {
  const cause = causesOf(error).at(-1);
  return new InputError(
    "download-failed",
    `No usable reply came from Yahoo Finance for ${quote(ticker)}: ${reason ?? quote(cause?.message || cause?.code || String(error))}. Check the connection, or try again later.`,
    { cause: error },
  );
}

export function refusal(ticker: string, status: number, retryAfter = 0): InputError {
  if (status === 404) {
    return new InputError(
      "unknown-ticker",
      `Yahoo Finance does not know the ticker ${quote(ticker)}. Check its spelling, and its exchange's suffix, as in 7203.T.`,
    );
  }
  const wait = retryAfter > 0 ? `It asks for a wait of ${inSeconds(retryAfter)}. Try again then.` : undefined;
  if (status === 429) {
    return new InputError(
      "rate-limited",
      `Yahoo Finance refused ${quote(ticker)} because of its rate limit. ${wait ?? "Wait some minutes and try again."}`,
    );
  }
  const advice = status === 400 ? "It may have no prices for these dates." : "Try again later.";
  return new InputError(
    "download-failed",
    `Yahoo Finance answered HTTP ${status} for ${quote(ticker)}. ${wait ?? advice}`,
  );
}

/** The wait that `Retry-After` asks for, in seconds or as a date; 0 if it is absent, past or unreadable. */
function retryAfterOf(headers: Headers, now: number): number {
  const text = headers.get("retry-after") ?? "";
  if (/^\d+(\.\d+)?$/.test(text)) return 1000 * Number(text);
  // `Date.parse` makes a date of almost anything, and takes one without a zone as local.
  if (!/\d\d:\d\d:\d\d/.test(text)) return 0;
  const until = Date.parse(/ \d{4}$/.test(text) ? `${text} GMT` : text);
  // The server's own clock is the one that it means.
  return Math.max(0, until - (Date.parse(headers.get("date") ?? "") || now)) || 0;
}

/** The requests of one download. A wait that the service asks for holds for the tickers that follow, too. */
export class Transport {
  readonly #service: Service;
  #retryAfter = 0;
  #exhausted = 0;

  constructor(service: Service) {
    this.#service = service;
  }

  /** Why no more requests should be made, if so. */
  get halted(): string | undefined {
    if (this.#retryAfter > LONGEST_WAIT)
      return `the service asks for a wait of ${inSeconds(this.#retryAfter)}`;
    return this.#exhausted >= MOST_EXHAUSTED
      ? `${MOST_EXHAUSTED} tickers in a row failed on every try`
      : undefined;
  }

  /** A whole reply, after further tries where they may help. A failure is an `InputError` that names the ticker. */
  async fetch(ticker: string, url: RequestInfo | URL, init?: RequestInit): Promise<Response> {
    const { retryDelays, sleep } = this.#service;
    if (this.#retryAfter > 0) {
      notice(`${ticker}: waiting ${inSeconds(this.#retryAfter)}, as the service asked.`);
      await sleep(this.#retryAfter);
    }
    for (let attempt = 0; ; attempt++) {
      const outcome = await this.#tryOnce(ticker, url, init);
      if (typeof outcome === "string") {
        this.#retryAfter = this.#exhausted = 0;
        return new Response(outcome);
      }
      const { error, transient, retryAfter = 0 } = outcome;
      this.#retryAfter = retryAfter;
      if (!transient || attempt >= retryDelays.length || this.halted) {
        this.#exhausted = transient ? this.#exhausted + 1 : 0;
        throw error;
      }
      const wait = Math.max(retryDelays[attempt], retryAfter);
      notice(`${ticker}: ${transient}; trying again in ${inSeconds(wait)}.`);
      await sleep(wait);
    }
  }

  /** The body is read here, since a connection can break after the headers. */
  async #tryOnce(ticker: string, url: RequestInfo | URL, init?: RequestInit): Promise<string | Setback> {
    const { fetch, timeout, now } = this.#service;
    let response: Response | undefined;
    try {
      response = await fetch(url, { ...init, signal: AbortSignal.timeout(timeout) });
      if (response.ok) return await response.text();
    } catch (error) {
      const transient = transientFault(error) ?? (response && BROKE);
      return { error: unusableReply(ticker, error, transient), transient };
    }
    // The status is the answer, even if the body has broken off.
    await response.body?.cancel().catch(() => undefined);
    const { status, headers } = response;
    if (status !== 408 && status !== 429 && status < 500) return { error: refusal(ticker, status) };
    const retryAfter = retryAfterOf(headers, now());
    return { error: refusal(ticker, status, retryAfter), transient: `HTTP ${status}`, retryAfter };
  }
}
