import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inFlags, rejection, temporaryFolder } from "@riskbudget/testing";
import { afterEach, beforeAll, beforeEach, describe, expect, it, vi } from "vitest";
import { runDownload } from "../../src/commands/download/run.ts";

/** A reply in the shape of Yahoo's chart service. Each bar is stamped with its exchange's opening. */
function chart(zone: string, bars: [stamp: string, adjusted: number | null][], meta = {}) {
  const raw = bars.map(() => 1);
  const indicators = {
    quote: [bars.length > 0 ? { open: raw, high: raw, low: raw, close: raw, volume: raw } : {}],
    adjclose: [{ adjclose: bars.map(([, adjusted]) => adjusted) }],
  };
  const timestamp = bars.length > 0 ? bars.map(([stamp]) => Date.parse(stamp) / 1000) : undefined;
  return Response.json({
    chart: {
      result: [{ meta: { exchangeTimezoneName: zone, ...meta }, timestamp, indicators }],
      error: null,
    },
  });
}

const spy = () =>
  chart("America/New_York", [
    ["2024-01-02T14:30Z", 470.5],
    ["2024-01-03T14:30Z", 466.25],
    ["2024-01-04T14:30Z", null],
    ["2024-01-05T14:30Z", 465],
    ["2024-01-05T21:00Z", 466],
  ]);
const NOT_FOUND = {
  chart: { result: null, error: { code: "Not Found", description: "No data found, symbol may be delisted" } },
};

function download(tickers: string[], reply: (url: URL) => Response, options = {}, service = {}) {
  const output = join(temporaryFolder(), "prices.csv");
  const transport = vi.fn(async (url) => reply(new URL(url)));
  const text = runDownload(
    tickers,
    { from: "2024-01-02", to: "2024-01-05", output, ...options },
    { fetch: transport, retryDelays: [0, 0], ...service },
  ).then(() => readFileSync(output, "utf8"));
  return { text, output, transport };
}

describe("download", () => {
  beforeAll(() => {
    vi.stubGlobal("fetch", () => Promise.reject(new Error("Tests never use the network.")));
    return () => vi.unstubAllGlobals();
  });

  let said = "";
  beforeEach(() => {
    said = "";
    vi.spyOn(process.stderr, "write").mockImplementation((text) => {
      said += text;
      return true;
    });
  });
  afterEach(() => vi.restoreAllMocks());
  const seconds = (stamp) => Date.parse(stamp) / 1000;
  const ALL = { from: undefined, to: undefined };

  it.each([
    [["USD", "USD"], /^Currencies: A USD, B USD\n$/],
    [["USD", "JPY"], /^Currencies: A USD, B JPY\nwarning: .*different currencies \(USD and JPY\)/],
    [["GBP", "GBp"], /warning: .*different units of one currency/],
    [["USD", null], /B unknown\nwarning: The currency of "B" is not given/],
  ])("reports the currencies %j", async (currencies, message) => {
    const reply = ({ pathname }) =>
      chart("UTC", [["2024-01-02T14:30Z", 1]], { currency: currencies[Number(pathname.endsWith("B"))] });
    expect(await download(["A", "B"], reply).text).toBe("Date,A,B\n2024-01-02,1,1\n");
    expect(said).toMatch(message);
  });

  it.each([
    ["during the session", "America/New_York", "2024-01-05T21:00Z", "2024-01-05T16:00Z", false],
    ["after the close", "America/New_York", "2024-01-05T21:00Z", "2024-01-05T21:01Z", true],
    ["before the next session", "America/New_York", "2024-01-08T21:00Z", "2024-01-08T10:00Z", true],
    ["for a coin, whose day ends at midnight", "UTC", "2024-01-06T00:00Z", "2024-01-05T23:30Z", false],
  ])("%s keeps the last bar only if it is finished", async (_, zone, end, now, kept) => {
    const bars = [
      ["2024-01-04T14:30Z", 1],
      ["2024-01-05T14:30Z", 2],
      ["2024-01-05T15:59:58Z", 3],
    ];
    const reply = () =>
      chart(zone, bars, {
        currency: "USD",
        currentTradingPeriod: { regular: { start: seconds(end) - 23_400, end: seconds(end) } },
      });
    const text = await download(["A"], reply, ALL, { now: () => Date.parse(now) }).text;
    expect(text).toBe(`Date,A\n2024-01-04,1\n${kept ? "2024-01-05,3\n" : ""}`);
    expect(said.includes("still open on 2024-01-05")).toBe(!kept);
  });

  it.each([
    // São Paulo was at UTC−3 in June 2017, and at UTC−2 in December.
    [
      "America/Sao_Paulo",
      ["2017-06-05T02:00Z", "2017-06-06T01:00Z", "2017-06-07T13:00Z", "2017-12-04T02:00Z"],
      ["2017-06-05", "2017-06-06", "2017-06-07", "2017-12-04"],
    ],
    [
      "Europe/London",
      ["2023-07-02T23:00Z", "2023-12-03T23:00Z", "2023-12-05T00:00Z"],
      ["2023-07-03", "2023-12-04", "2023-12-05"],
    ],
    [
      "America/New_York",
      ["1965-03-01T14:30Z", "1965-03-02T04:00Z", "1965-03-03T14:30Z"],
      ["1965-03-01", "1965-03-02", "1965-03-03"],
    ],
    ["Europe/Berlin", ["2024-01-04T07:00Z", "2024-01-05T21:30Z"], ["2024-01-04", "2024-01-05"]],
  ])("dates the bars of %s", async (zone, stamps, dates) => {
    const text = await download(
      ["A"],
      () =>
        chart(
          zone,
          stamps.map((stamp, k) => [stamp, k + 1]),
        ),
      ALL,
    ).text;
    expect(text).toBe(`Date,A\n${dates.map((date, k) => `${date},${k + 1}\n`).join("")}`);
  });

  it("leaves a last trade at 22:00 on its own day, and applies the dates to the corrected bars", async () => {
    const late = () =>
      chart(
        "Europe/Berlin",
        [
          ["2024-01-05T07:00Z", 1],
          ["2024-01-05T21:00Z", 2],
        ],
        { regularMarketTime: seconds("2024-01-05T21:00Z") },
      );
    expect(await download(["A"], late, ALL).text).toBe("Date,A\n2024-01-05,2\n");
    const early = () =>
      chart("America/Sao_Paulo", [
        ["2024-01-02T02:00Z", 1],
        ["2024-01-06T02:00Z", 2],
      ]);
    expect(await download(["A"], early).text).toBe("Date,A\n2024-01-02,1\n");
  });

  it("says when a past date has two closes", async () => {
    await download(["A"], () =>
      chart("UTC", [
        ["2024-01-02T09:00Z", 1],
        ["2024-01-02T15:00Z", 2],
        ["2024-01-03T09:00Z", 3],
      ]),
    ).text;
    expect(said).toContain("A has two different closes on 2024-01-02");
  });

  const reset = () =>
    new TypeError("fetch failed", { cause: Object.assign(new Error("read"), { code: "ECONNRESET" }) });
  const limited = (after) => () => new Response("", { status: 429, headers: { "Retry-After": after } });
  it.each([
    ["a reset connection", () => Promise.reject(reset()), 0],
    [
      "a body that breaks off",
      () => new Response(new ReadableStream({ pull: (stream) => stream.error(reset()) })),
      0,
    ],
    ["a time-out", () => Promise.reject(new DOMException("Slow.", "TimeoutError")), 0],
    ["a wait in seconds", limited("7"), 7000],
    ["a wait until a date", limited("Mon, 08 Jan 2024 00:00:09 GMT"), 9000],
    ["a wait that cannot be read", limited("soon"), 0],
  ])("tries again after %s", async (_, first, waited) => {
    const [replies, wait] = [[first, spy], vi.fn(async () => undefined)];
    const { text } = download(
      ["SPY"],
      () => replies.shift()(),
      {},
      { wait, now: () => Date.parse("2024-01-08") },
    );
    expect(await text).toContain("2024-01-02,470.5");
    expect(wait.mock.calls).toEqual([[waited]]);
  });

  it("names every ticker that failed, and those that a long rate limit kept it from", async () => {
    const replies = {
      SPY: spy,
      NOPE: () => Response.json(NOT_FOUND, { status: 404 }),
      CUT: () => Promise.reject(reset()),
      BUSY: limited("3600"),
    };
    const { text, transport } = download(["NOPE", "SPY", "CUT", "BUSY", "LAST"], ({ pathname }) =>
      replies[pathname.split("/").at(-1)](),
    );
    expect((await rejection(text)).message).toMatch(
      /^3 of 5 tickers failed.*"NOPE", "CUT" and "BUSY".*does not know.*Check the connection.*3600 seconds.*Not asked for after that: "LAST"/s,
    );
    expect(transport).toHaveBeenCalledTimes(6);
  });

  it("joins adjusted closes on each exchange's own dates", async () => {
    const sydney = () =>
      chart("Australia/Sydney", [
        ["2024-01-01T23:00Z", 50],
        ["2024-01-03T23:00Z", 51],
        ["2024-01-05T23:00Z", 52],
      ]);
    const { text, transport } = download(["spy", "BHP.AX"], ({ pathname }) =>
      pathname.endsWith("/SPY") ? spy() : sydney(),
    );
    expect(await text).toBe(
      "Date,SPY,BHP.AX\n2024-01-02,470.5,50\n2024-01-03,466.25,\n2024-01-04,,51\n2024-01-05,466,\n",
    );
    const { searchParams } = new URL(transport.mock.calls[1][0]);
    expect(1000 * Number(searchParams.get("period1"))).toBeLessThan(Date.parse("2024-01-01T23:00Z"));
    expect(1000 * Number(searchParams.get("period2"))).toBeGreaterThan(Date.parse("2024-01-05T21:00Z"));
  });

  it("tries again after a rate limit", async () => {
    const replies = [new Response("Too Many Requests", { status: 429 }), spy()];
    expect(await download(["SPY"], () => replies.shift()).text).toContain("2024-01-02,470.5");
  });

  it.each([
    [
      "an unknown ticker",
      () => Response.json(NOT_FOUND, { status: 404 }),
      /does not know the ticker "NOPE"/,
      2,
    ],
    ["an empty reply", () => chart("UTC", []), /no adjusted closes of "NOPE"/, 2],
    ["an empty body", () => new Response(""), /No usable reply.*"NOPE"/, 2],
    ["a reply without a zone", () => chart("", [["2024-01-02T14:30Z", 1]]), /no time zone/, 2],
    [
      "a lasting rate limit",
      () => new Response("Too Many Requests", { status: 429 }),
      /"NOPE".*rate limit/,
      4,
    ],
    ["a broken connection", () => Promise.reject(new TypeError("fetch failed")), /Check the connection/, 2],
  ])("writes nothing after %s", async (_, reply, message, requests) => {
    const { text, output, transport } = download(["SPY", "NOPE"], ({ pathname }) =>
      pathname.endsWith("/SPY") ? spy() : reply(),
    );
    await expect(text).rejects.toMatchObject({ name: "InputError", message: expect.stringMatching(message) });
    expect(existsSync(output)).toBe(false);
    expect(transport).toHaveBeenCalledTimes(requests);
  });

  it.each([
    [["SPY TLT"], {}, /not a ticker/],
    [["SPY", "spy"], {}, /twice/],
    [["SPY"], { from: "1/2/2024" }, /--from takes a date/],
    [["SPY"], { from: "9000", to: undefined }, /future/],
    [["SPY"], { output: "no/such/folder.csv" }, /folder does not exist/],
  ])("refuses %j with %j before it asks", async (tickers, options, message) => {
    const { text, transport } = download(tickers, spy, options);
    expect(inFlags(await rejection(text))).toMatch(message);
    expect(transport).not.toHaveBeenCalled();
  });
});
