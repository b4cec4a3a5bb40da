import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inFlags, rejection, temporaryFolder } from "@riskbudget/testing";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { runDownload } from "../../src/commands/download/run.ts";

/** A reply in the shape of Yahoo's chart service. Each bar is stamped with its exchange's opening. */
function chart(zone: string, bars: [stamp: string, adjusted: number | null][]) {
  const raw = bars.map(() => 1);
  const indicators = {
    quote: [bars.length > 0 ? { open: raw, high: raw, low: raw, close: raw, volume: raw } : {}],
    adjclose: [{ adjclose: bars.map(([, adjusted]) => adjusted) }],
  };
  const timestamp = bars.length > 0 ? bars.map(([stamp]) => Date.parse(stamp) / 1000) : undefined;
  return Response.json({
    chart: { result: [{ meta: { exchangeTimezoneName: zone }, timestamp, indicators }], error: null },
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

function download(tickers: string[], reply: (url: URL) => Response, options = {}) {
  const output = join(temporaryFolder(), "prices.csv");
  const transport = vi.fn(async (url) => reply(new URL(url)));
  const text = runDownload(
    tickers,
    { from: "2024-01-02", to: "2024-01-05", output, ...options },
    { fetch: transport, retryDelays: [0, 0] },
  ).then(() => readFileSync(output, "utf8"));
  return { text, output, transport };
}

describe("download", () => {
  beforeAll(() => {
    vi.stubGlobal("fetch", () => Promise.reject(new Error("Tests never use the network.")));
    return () => vi.unstubAllGlobals();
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
