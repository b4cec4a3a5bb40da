import { InputError, quote } from "@riskbudget/core";

export interface Service {
  readonly fetch: typeof fetch;
  /** The milliseconds to wait before each further try, unless the reply asks for longer. */
  readonly retryDelays: readonly number[];
  /** The clock and the timer, which tests replace. */
  readonly now?: () => number;
  readonly wait?: (milliseconds: number) => Promise<void>;
}

const TIMEOUT = 30_000;
/** Asked to wait longer than this, the command says so and ends, rather than seem to hang. */
const LONGEST_WAIT = 120_000;
/** A connection that broke or timed out may well work again. One that was refused, or found no host, will not. */
const PASSING =
  /^(ECONNRESET|ECONNABORTED|EPIPE|ETIMEDOUT|EAI_AGAIN|UND_ERR_(SOCKET|\w+_TIMEOUT)|TimeoutError)$/;

export function refusal(ticker: string, status: number, asked = 0): InputError {
  const wait = asked > 0 ? `It asks for a wait of ${Math.ceil(asked / 1000)} seconds.` : undefined;
  if (status === 404) {
    return new InputError(
      "unknown-ticker",
      `Yahoo Finance does not know the ticker ${quote(ticker)}. Check its spelling, and its exchange's suffix, as in 7203.T.`,
    );
  }
  if (status === 429) {
    return new InputError(
      "rate-limited",
      `Yahoo Finance refused ${quote(ticker)} because of its rate limit. ${wait ?? "Wait some minutes and try again."}`,
    );
  }
  const advice = status === 400 ? "It may have no prices for these dates." : (wait ?? "Try again later.");
  return new InputError(
    "download-failed",
    `Yahoo Finance answered HTTP ${status} for ${quote(ticker)}. ${advice}`,
  );
}

function isPassing(error: unknown): boolean {
  if (!(error instanceof Object)) return false;
  const { code, name, cause } = error as { code?: unknown; name?: unknown; cause?: unknown };
  return PASSING.test(String(code)) || PASSING.test(String(name)) || isPassing(cause);
}

/** The milliseconds that a reply's Retry-After asks for, which is a number of seconds or a date. */
function askedWait({ headers }: Response, now: number): number {
  const text = headers.get("retry-after")?.trim() ?? "";
  return Math.max(0, (/^\d+(\.\d+)?$/.test(text) ? 1000 * Number(text) : Date.parse(text) - now) || 0);
}

/** A transport that tries again where that may help, and turns a refusal into an error that names the ticker. */
export function patientFetch(ticker: string, service: Service): typeof fetch {
  const { retryDelays, now = Date.now } = service;
  const wait =
    service.wait ?? ((milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)));
  return async (url, init) => {
    for (let attempt = 0; ; attempt++) {
      const isLast = attempt >= retryDelays.length;
      let asked = 0;
      try {
        const response = await service.fetch(url, { ...init, signal: AbortSignal.timeout(TIMEOUT) });
        // The body is read here, since the connection may break in the middle of it too.
        if (response.ok) return new Response(await response.text());
        await response.body?.cancel().catch(() => undefined);
        asked = askedWait(response, now());
        const passing = response.status === 429 || response.status >= 500;
        if (!passing || isLast || asked > LONGEST_WAIT) throw refusal(ticker, response.status, asked);
      } catch (error) {
        if (isLast || !isPassing(error)) throw error;
      }
      await wait(Math.max(asked, retryDelays[attempt]));
    }
  };
}
