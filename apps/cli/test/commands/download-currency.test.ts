import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { rejection, temporaryFolder } from "@riskbudget/testing";
import { expect, it, onTestFinished, vi } from "vitest";
import { runDownload } from "../../src/commands/download/run.ts";

/** Each ticker's currency, and its closes by the day of January 2024. */
const MARKETS = {
  "SHEL.L": ["GBp", { 15: 200, 16: 400 }],
  "7203.T": ["JPY", { 15: 1280, 16: 2560 }],
  SPY: ["USD", { 16: 470 }],
  OLD: ["GBP", { 2: 1 }],
  BARE: [null, { 15: 1 }],
  SWISS: ["CHF", { 15: 1 }],
  "GBPUSD=X": ["USD", { 12: 1.25, 16: 1.5, 17: 9 }],
  "JPYUSD=X": ["USD", { 15: 0.0078 }],
  "USDJPY=X": ["JPY", { 15: 128 }],
  "GBP=X": ["GBP", { 15: 0.5 }],
  "JPY=X": ["JPY", { 15: 128 }],
};

async function download(tickers: string[], baseCurrency: string, from = "2024-01-15") {
  const server = createServer((request, response) => {
    const url = new URL(request.url, "http://127.0.0.1");
    const market = MARKETS[decodeURIComponent(url.pathname.split("/").at(-1))];
    if (!market) return void response.writeHead(404).end();
    const bars = Object.entries(market[1])
      .map(([day, close]) => [Date.UTC(2024, 0, Number(day), 12) / 1000, close])
      .filter(([time]) => time >= Number(url.searchParams.get("period1")));
    const close = bars.map((bar) => bar[1]);
    const indicators = {
      quote: [{ open: close, high: close, low: close, close, volume: close }],
      adjclose: [{ adjclose: close }],
    };
    const meta = { currency: market[0], exchangeTimezoneName: "Europe/London" };
    const result = [{ meta, timestamp: bars.map(([time]) => time), indicators }];
    response.end(JSON.stringify({ chart: { result, error: null } }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stderr = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => {
    stderr.mockRestore();
    server.close().closeAllConnections();
  });
  const output = join(temporaryFolder(), "prices.csv");
  const local = (url: string) => {
    const { pathname, search } = new URL(url);
    return fetch(`http://127.0.0.1:${server.address().port}${pathname}${search}`);
  };
  await runDownload(tickers, { from, to: "2024-01-17", output, baseCurrency }, { fetch: local });
  return {
    rows: readFileSync(output, "utf8").trimEnd().split("\n").slice(1),
    said: stderr.mock.calls.join(""),
  };
}

it("converts at the latest rate, from before the first date too, and by the pair with more digits", async () => {
  const { rows, said } = await download(["SHEL.L", "7203.T", "SPY"], "USD");
  expect(rows).toEqual(["2024-01-15,2.5,10,", "2024-01-16,6,20,470"]);
  expect(said).toContain("SHEL.L: converted from GBp to USD, by GBPUSD=X");
  expect(said).not.toContain("warning");
});

it("crosses through the dollar where there is no pair", async () => {
  expect((await download(["7203.T", "SHEL.L"], "GBP")).rows).toEqual(["2024-01-15,5,2", "2024-01-16,10,4"]);
});

it.each([
  ["OLD", "missing-rate", /"OLD".*GBP.*2024-01-02.*--from/],
  ["SWISS", "missing-rate", /CHF.*"SWISS"/],
  ["BARE", "unknown-currency", /"BARE"/],
])("refuses %s", async (ticker, code, words) => {
  const error = await rejection(download([ticker], "USD", "2024"));
  expect(error).toMatchObject({ code, message: expect.stringMatching(words) });
});
