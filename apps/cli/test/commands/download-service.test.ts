import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { temporaryFolder } from "@riskbudget/testing";
import { beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import YahooFinance from "yahoo-finance2";
import { runDownload } from "../../src/commands/download/run.ts";

const NEW_YORK = "America/New_York";
const LONDON = "Europe/London";
const SAO_PAULO = "America/Sao_Paulo";
const NOW = "2024-07-10T18:00Z";

const seconds = (stamp: string) => Date.parse(stamp) / 1000;
const realFetch = fetch;

interface Market {
  zone?: string;
  currency?: string | null;
  session?: string[];
  lastTrade?: string;
  meta?: object;
}

/** A reply whose closes are 1, 2, 3 and so on, unless they are given. */
function body(stamps: string[], market: Market = {}, closes = stamps.map((_, i) => i + 1)) {
  const { zone = NEW_YORK, currency = "USD", session, lastTrade } = market;
  const [start, end] = session?.map(seconds) ?? [];
  const hours = { timezone: "EDT", start, end, gmtoffset: -14400 };
  const meta = {
    currency,
    exchangeTimezoneName: zone,
    gmtoffset: -14400,
    regularMarketTime: lastTrade && seconds(lastTrade),
    currentTradingPeriod: session && { pre: hours, regular: hours, post: hours },
    ...market.meta,
  };
  const indicators = {
    quote: [{ open: closes, high: closes, low: closes, close: closes, volume: closes }],
    adjclose: [{ adjclose: closes }],
  };
  return JSON.stringify({
    chart: { result: [{ meta, timestamp: stamps.map(seconds), indicators }], error: null },
  });
}

const plain = (market?: Market) => body(["2024-01-02T14:30Z"], market);
const refuse = (status: number, headers = {}) => new Response("No", { status, headers });

/** Each ticker's replies come in turn, and its last one ever after. */
async function download(replies: Record<string, unknown>, { now = NOW, ...options } = {}, service = {}) {
  const output = join(temporaryFolder(), "prices.csv");
  const asked: string[] = [];
  const waits: number[] = [];
  let said = "";
  const stderr = vi.spyOn(process.stderr, "write").mockImplementation((text) => {
    said += text;
    return true;
  });
  const transport = async (url: string) => {
    const ticker = decodeURIComponent(new URL(url).pathname.split("/").at(-1));
    const turns = [replies[ticker]].flat();
    const turn = turns[asked.filter((other) => other === ticker).length] ?? turns.at(-1);
    asked.push(ticker);
    if (turn instanceof Error) throw turn;
    return typeof turn === "function" ? turn() : new Response(turn);
  };
  const error = await runDownload(
    Object.keys(replies),
    { output, ...options },
    {
      fetch: transport,
      now: () => Date.parse(now),
      sleep: async (wait) => void waits.push(wait),
      ...service,
    },
  ).catch((thrown) => thrown);
  stderr.mockRestore();
  const rows = existsSync(output) ? readFileSync(output, "utf8").trimEnd().split("\n").slice(1) : undefined;
  return { rows, said, warnings: said.match(/^warning: .*/gm) ?? [], error, asked, waits };
}

beforeEach(() => {
  vi.stubGlobal("fetch", () => Promise.reject(new Error("Tests never use the network.")));
  return () => vi.unstubAllGlobals();
});

describe("currencies", () => {
  const inUnits = (...units: (string | null)[]) =>
    download(Object.fromEntries(units.map((currency, i) => ["ABC"[i], plain({ currency })])));

  it("are reported, with no alarm if they agree", async () => {
    expect((await inUnits("GBp", "GBp")).said).toBe(
      "A: GBp, 1 close from 2024-01-02 to 2024-01-02\nB: GBp, 1 close from 2024-01-02 to 2024-01-02\n",
    );
  });

  it.each([
    [["USD", "JPY", "USD"], [/different currencies: USD \("A" and "C"\) and JPY \("B"\)/]],
    [["GBp", "GBP"], [/GBp \("A"\) and GBP \("B"\) are one currency.*changes no return/]],
    [["ZAR", "ZAc"], [/one currency/]],
    [
      ["GBp", "GBP", "EUR"],
      [/different currencies/, /one currency/],
    ],
    [["USD", null], [/no currency for "B"/]],
    [[null], []],
  ])("%j draw the right warnings", async (units, expected) => {
    const { warnings, rows } = await inUnits(...units);
    expect(warnings).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
    expect(rows).toEqual([`2024-01-02${",1".repeat(units.length)}`]);
  });

  it("stay off standard output", async () => {
    const stdout = vi.spyOn(process.stdout, "write").mockReturnValue(true);
    await download({ A: plain(), B: plain({ currency: "EUR" }) }, { output: undefined });
    const printed = stdout.mock.calls.join("");
    stdout.mockRestore();
    expect(printed).toBe("Date,A,B\n2024-01-02,1,1\n");
  });
});

describe("the last bar", () => {
  const session = ["2024-07-10T13:30Z", "2024-07-10T20:00Z"];
  const days = ["2024-07-09T13:30Z", "2024-07-10T13:30Z"];
  const coinDays = ["2024-07-09T00:00Z", "2024-07-10T00:00Z"];
  const coin = { zone: "UTC", session: ["2024-07-10T00:00Z", "2024-07-10T23:59Z"] };
  const fullMeta = {
    symbol: "A",
    exchangeName: "PCX",
    instrumentType: "ETF",
    firstTradeDate: 728317800,
    timezone: "EDT",
    regularMarketPrice: 2,
    priceHint: 2,
    dataGranularity: "1d",
    range: "",
    validRanges: ["1d"],
  };

  it.each<[string, string[], Market, string]>([
    ["an open market", days, { session }, NOW],
    ["a reply that fits the library's schema", days, { session, lastTrade: NOW, meta: fullMeta }, NOW],
    ["a live quote beside the bar", [...days, NOW], { session, lastTrade: NOW }, NOW],
    ["a live quote in place of the bar", [days[0], NOW], { session, lastTrade: NOW }, NOW],
    ["a market before its open", days, { session }, "2024-07-10T12:00Z"],
    ["a delayed feed", days, { session, lastTrade: "2024-07-10T19:50Z" }, "2024-07-10T20:05Z"],
    ["a coin", coinDays, coin, NOW],
    ["a coin in its last minute", coinDays, coin, "2024-07-10T23:59:30Z"],
    [
      "a session that is out of date",
      coinDays,
      { zone: "UTC", session: [coinDays[0], "2024-07-09T23:59Z"] },
      NOW,
    ],
    ["a reply without hours", days, {}, NOW],
    [
      "FX in summer",
      ["2024-07-08T23:00Z", "2024-07-09T23:00Z", NOW],
      { zone: LONDON, session: ["2024-07-09T23:00Z", "2024-07-10T22:59Z"], lastTrade: NOW },
      NOW,
    ],
    [
      "Auckland, where it is already tomorrow",
      ["2024-07-08T22:00Z", "2024-07-09T22:00Z"],
      { zone: "Pacific/Auckland", session: ["2024-07-09T22:00Z", "2024-07-10T04:45Z"] },
      "2024-07-09T23:00Z",
    ],
    [
      "a bar stamped on the evening before",
      ["2024-07-09T02:00Z", "2024-07-10T02:00Z"],
      { zone: SAO_PAULO, session },
      NOW,
    ],
  ])("is left out for %s", async (_, stamps, market, now) => {
    const { rows, warnings } = await download({ A: body(stamps, market) }, { now });
    expect(rows).toEqual(["2024-07-09,1"]);
    expect(warnings).toEqual([expect.stringMatching(/"A", on 2024-07-10, is left out/)]);
  });

  it.each<[string, Market, string]>([
    ["at the close", { session, lastTrade: session[1] }, session[1]],
    [
      "for a share that last traded at noon",
      { session, lastTrade: "2024-07-10T16:00Z" },
      "2024-07-10T20:05Z",
    ],
    [
      "once the next session is announced",
      { session: ["2024-07-11T13:30Z", "2024-07-11T20:00Z"] },
      "2024-07-11T01:00Z",
    ],
    ["days later", { session }, "2024-07-13T15:00Z"],
  ])("is kept %s", async (_, market, now) => {
    expect(await download({ A: body(days, market) }, { now })).toMatchObject({
      rows: ["2024-07-09,1", "2024-07-10,2"],
      warnings: [],
    });
  });

  it("draws no warning if it lies after --to", async () => {
    const result = await download({ A: body(days, { session }) }, { to: "2024-07-09" });
    expect(result).toMatchObject({ rows: ["2024-07-09,1"], warnings: [] });
  });

  it("is not replaced by an evening trade of the next session", async () => {
    const now = "2024-07-09T23:30Z";
    const future = { session: ["2024-07-09T22:00Z", "2024-07-10T21:00Z"], lastTrade: now };
    const { rows } = await download({ A: body(["2024-07-09T04:00Z", now], future) }, { now });
    expect(rows).toEqual(["2024-07-09,1"]);
  });

  it("is named when it is the only one", async () => {
    const { error } = await download({ A: body(days, { session }) }, { from: "2024-07-10" });
    expect(error).toMatchObject({
      code: "no-rows",
      message: expect.stringMatching(/unfinished bar of 2024-07-10/),
    });
  });
});

describe("dates", () => {
  const later = { now: "2024-12-01T12:00Z" };

  it.each([
    [
      "Brazil at 23:00",
      SAO_PAULO,
      ["2022-01-09T23:00-03:00", "2022-01-10T23:00-03:00"],
      ["2022-01-10", "2022-01-11"],
    ],
    ["Brazil at 22:00", SAO_PAULO, ["2022-01-09T22:00-03:00"], ["2022-01-10"]],
    [
      "Brazil as its clocks change",
      SAO_PAULO,
      ["2017-10-13T00:00-03:00", "2017-10-15T23:00-02:00"],
      ["2017-10-13", "2017-10-16"],
    ],
    [
      "FX in winter and summer",
      LONDON,
      ["2024-03-29T00:00Z", "2024-03-31T23:00Z"],
      ["2024-03-29", "2024-04-01"],
    ],
    [
      "FX whose zone is given as UTC",
      "UTC",
      ["2024-03-29T00:00Z", "2024-03-31T23:00Z"],
      ["2024-03-29", "2024-04-01"],
    ],
    ["Auckland's open at 22:00 UTC", "Pacific/Auckland", ["2024-07-08T22:00Z"], ["2024-07-09"]],
    ["midnight in India", "Asia/Kolkata", ["2024-07-08T18:30Z"], ["2024-07-09"]],
    [
      "the years before 1970",
      NEW_YORK,
      ["1962-01-02T14:30Z", "1962-01-03T23:00-05:00"],
      ["1962-01-02", "1962-01-04"],
    ],
    ["a quote at 22:30", LONDON, ["2024-01-04T00:00Z", "2024-01-05T22:30Z"], ["2024-01-04", "2024-01-05"]],
    [
      "a quote at 23:00:07",
      "UTC",
      ["2024-01-03T00:00Z", "2024-01-04T23:00:07Z"],
      ["2024-01-03", "2024-01-04"],
    ],
    [
      "a close at 22:00 among opens",
      "Europe/Berlin",
      [
        "2024-01-02T07:00Z",
        "2024-01-03T21:00Z",
        "2024-01-04T07:00Z",
        "2024-01-05T21:00Z",
        "2024-01-08T07:00Z",
      ],
      ["2024-01-02", "2024-01-03", "2024-01-04", "2024-01-05", "2024-01-08"],
    ],
  ])("are right for %s", async (_, zone, stamps, dates) => {
    expect(await download({ A: body(stamps, { zone }) }, later)).toMatchObject({
      rows: dates.map((date, i) => `${date},${i + 1}`),
      warnings: [],
    });
  });

  it.each([
    [LONDON, "2024-01-04T00:00Z", "2024-01-04T22:00Z"],
    ["UTC", "2024-07-03T23:00Z", "2024-07-04T22:00Z"],
    [SAO_PAULO, "2022-01-13T23:00-03:00", "2022-01-14T23:00-03:00"],
    [SAO_PAULO, "2022-01-11T23:00-03:00", "2022-01-12T23:30-03:00"],
  ])("keep a late last trade on its own day: %s, %s, %s", async (zone, bar, lastTrade) => {
    const reply = body([bar, lastTrade], { zone, lastTrade }, [5, 5]);
    expect(await download({ A: reply }, later)).toMatchObject({
      rows: [`${lastTrade.slice(0, 10)},5`],
      warnings: [],
    });
  });

  it("are corrected before --from and --to apply", async () => {
    const stamps = [10, 11, 12, 13].map((day) => `2022-01-${day}T23:00-03:00`);
    const reply = body(stamps, { zone: SAO_PAULO, lastTrade: stamps[3] });
    const { rows } = await download({ A: reply }, { from: "2022-01-12", to: "2022-01-13" });
    expect(rows).toEqual(["2022-01-12,2", "2022-01-13,3"]);
  });

  it("never take two prices in silence", async () => {
    const stamps = [
      "2022-01-10T10:00-03:00",
      "2022-01-10T23:00-03:00",
      "2022-01-11T10:00-03:00",
      "2022-01-12T10:00-03:00",
    ];
    expect(await download({ A: body(stamps, { zone: SAO_PAULO }) })).toMatchObject({
      rows: ["2022-01-10,1", "2022-01-11,3", "2022-01-12,4"],
      warnings: [expect.stringMatching(/"A" more than one price on 2022-01-11 \(2, then 3\)/)],
    });
  });

  it.each([
    [{ meta: { dataGranularity: "1mo" } }, /bars of 1mo/],
    [{ zone: "Nowhere/Known" }, /time zone/],
  ])("are not guessed from %j", async (market, message) => {
    expect((await download({ A: plain(market) })).error.message).toMatch(message);
  });
});

describe("failures", () => {
  const fault = (code: string) =>
    new TypeError("fetch failed", { cause: Object.assign(new Error(code), { code }) });

  it.each<[string, (response: ServerResponse) => void]>([
    ["a reset", (response) => response.socket.resetAndDestroy()],
    ["a closed connection", (response) => response.destroy()],
    ["a break in the body", (response) => response.write("{", () => response.destroy())],
    ["silence", () => undefined],
    ["a body that stalls", (response) => response.write("{")],
  ])("are overcome after %s of a local server", async (_, misbehave) => {
    let requests = 0;
    const server = createServer((_request, response) =>
      requests++ ? response.end(plain()) : misbehave(response),
    );
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close().closeAllConnections());
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const service = { fetch: (_url: string, init: RequestInit) => realFetch(address, init), timeout: 1500 };
    expect(await download({ A: undefined }, {}, service)).toMatchObject({
      rows: ["2024-01-02,1"],
      waits: [1000],
    });
  });

  it.each([
    [{ "retry-after": "7" }, 7000],
    [{ "retry-after": "60" }, 60_000],
    [{ "retry-after": "Wed, 10 Jul 2024 18:00:20 GMT" }, 20_000],
    [{ "retry-after": "Wed Jul 10 18:00:20 2024" }, 20_000],
    [{ "retry-after": "Wed, 10 Jul 2024 19:00:20 GMT", date: "Wed, 10 Jul 2024 19:00:00 GMT" }, 20_000],
    [{ "retry-after": "Wed, 10 Jul 2024 17:00:00 GMT" }, 1000],
    [{ "retry-after": "soon 2030" }, 1000],
    [{ "retry-after": "-5" }, 1000],
  ])("with %j are followed by a wait of %i ms", async (headers, wait) => {
    for (const status of [429, 503]) {
      const result = await download({ A: [() => refuse(status, headers), plain()] });
      expect(result).toMatchObject({ rows: ["2024-01-02,1"], waits: [wait] });
    }
  });

  it("make the next ticker wait as asked", async () => {
    const { waits } = await download({
      A: () => refuse(429, { "retry-after": "9" }),
      B: plain(),
      C: plain(),
    });
    expect(waits).toEqual([9000, 9000, 9000]);
  });

  it("end the download if the wait is too long", async () => {
    const result = await download({ A: () => refuse(429, { "retry-after": "3600" }), B: plain() });
    expect(result).toMatchObject({
      rows: undefined,
      asked: ["A"],
      waits: [],
      error: { code: "rate-limited" },
    });
    expect(result.error.message).toMatch(/wait of 3600 s.*\n.*No request was made for "B"/);
  });

  it("are all named, and nothing is written", async () => {
    const { error, rows, asked } = await download({
      A: () => refuse(404),
      B: plain(),
      C: fault("ECONNRESET"),
      D: fault("ENOTFOUND"),
      E: () => refuse(500),
    });
    expect(rows).toBeUndefined();
    expect(asked.join("")).toBe("ABCCCDEEE");
    expect(error).toMatchObject({ name: "InputError", code: "unknown-ticker", assets: ["A", "C", "D", "E"] });
    expect(error.message.split("\n")).toEqual(
      [
        /^4 of 5 tickers failed/,
        /know the ticker "A"/,
        /"C": the connection broke/,
        /"D": "ENOTFOUND"/,
        /500 for "E"/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  it("stop the requests when the service is down", async () => {
    const down = fault("ETIMEDOUT");
    const { error, asked } = await download({ A: down, B: down, C: down, D: down, E: down });
    expect(asked.join("")).toBe("AAABBBCCC");
    expect(error.message).toMatch(/No request was made for "D" and "E"/);
  });
});

it("hides nothing from yahoo-finance2 but the notice that the manual describes", () => {
  const log = vi.fn();
  new YahooFinance({
    versionCheck: false,
    logger: { info: log, warn: log, error: log, debug: log, dir: log },
  });
  const expected = Number.parseInt(process.versions.node, 10) < 22 ? [/Requires Node >= 22\.0\.0/] : [];
  expect(log.mock.calls.flat()).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});
