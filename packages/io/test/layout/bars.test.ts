import { randomHistory } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import {
  ASSETS,
  CLEAN,
  codesOf,
  DAYS,
  daysBetween,
  expectClean,
  lines,
  read,
  refusal,
  table,
} from "../support.ts";

/** Bars that close at the prices of clean.csv, and open near the close before. */
const barsOf = (asset: number) =>
  DAYS.map((day) => {
    const c = Number(day.prices[asset]);
    const o = Number(
      (Number(DAYS[Math.max(0, day.i - 1)].prices[asset]) * (1 + ((day.i % 5) - 2) / 1000)).toFixed(2),
    );
    const [h, l] = [Math.max(o, c) * 1.004, Math.min(o, c) * 0.995].map((price) => price.toFixed(2));
    return { ...day, o, h, l, c, v: 9000 + 37 * day.i ** 2, name: ASSETS[asset] };
  });
type Bar = ReturnType<typeof barsOf>[number];
const files = (write: (bar: Bar) => string, header: string[] = [], newestFirst = false) =>
  ASSETS.map((asset, i) => {
    const rows = barsOf(i).map(write);
    return { name: `${asset}.csv`, contents: lines(header, newestFirst ? rows.reverse() : rows) };
  });
const metaTrader = ({ year, month, day, o, h, l, c, v }: Bar) =>
  `${year}.${month}.${day},00:00,${[o, h, l, c, v]}`;

describe("bars without a header give their close", () => {
  it.each<[string, string, (bar: Bar) => string]>([
    ["MetaTrader", "close (column 6)", metaTrader],
    [
      "Binance",
      "close (column 5)",
      ({ time, o, h, l, c, v }) => `${[time, o, h, l, c, v / 7, time + 86_399_999, v * c, 50, 1.5, 2.5, 0]}`,
    ],
    ["minutes", "close (column 5)", ({ i, o, h, l, c, v }) => `${[1_700_000_040 + 60 * i, o, h, l, c, v]}`],
    ["low first", "close (column 5)", ({ time, o, h, l, c, v }) => `${[time / 1000, l, h, o, c, v]}`],
    ["close second", "close (column 3)", ({ time, o, h, l, c, v }) => `${[time, o, c, h, l, v]}`],
    ["volume first", "close (column 3)", ({ time, o, h, l, c, v }) => `${[time, v, c, h, l, o]}`],
    ["no volume", "close (column 5)", ({ date, o, h, l, c }) => `${[date, o, h, l, c]}`],
    ["an id first", "close (column 6)", ({ date, o, h, l, c }) => `${[77, date, o, h, l, c]}`],
    [
      "a ticker first",
      "close (column 6)",
      ({ name, date, o, h, l, c, v }) => `${[name, date, o, h, l, c, v]}`,
    ],
    [
      "a dividend",
      "adjusted close (column 6)",
      ({ i, date, o, h, l, c, v }) =>
        `${[date, [o, h, l, c].map((p) => Number(p) * (i < 30 ? 1.02 : 1)), c, v]}`,
    ],
  ])("%s", async (_, column, write) => {
    for (const newestFirst of [false, true]) {
      const { warnings, provenance } = await expectClean(files(write, [], newestFirst));
      expect([warnings, provenance.columns]).toEqual([[], [{ column, assets: ASSETS }]]);
    }
  });

  it("in a long table", async () => {
    const all = [0, 1, 2].map(barsOf);
    const rows = DAYS.flatMap(({ i }) => all.map((bars) => `${bars[i].name},${metaTrader(bars[i])}`));
    expect((await expectClean(lines(rows))).warnings).toEqual([]);
  });

  it("with a warning, where only custom tells it from the open", async () => {
    const reading = await expectClean(files(({ date, c, v }) => `${[date, c + 0.1, c + 1, c - 1, c, v]}`));
    expect(codesOf(reading)).toEqual(["bars-assumed", "bars-assumed", "bars-assumed"]);
  });

  it("unless columns are asked for as assets", async () => {
    expect((await read(files(metaTrader).slice(0, 1), { assets: ["asset 4"] })).scenarios.assets).toEqual([
      "asset 4",
    ]);
  });
});

it("four assets without a header are not bars", async () => {
  for (let seed = 1; seed <= 60; seed++) {
    const days = daysBetween("2023-01-02", seed % 2 ? "2023-01-20" : "2023-04-28");
    const { values } = randomHistory(days.length, seed, ["A", "B", "C", "D"]);
    const levels = seed % 3 ? [100, 103, 97, 100] : [100, 150, 60, 100];
    const rows = days.map(
      (day, t) => `${day},${levels.map((level, i) => (level * values[t][i]) / values[0][i])}`,
    );
    expect((await read(lines(rows))).scenarios.assets).toHaveLength(4);
  }
});

describe("a column is chosen by position", () => {
  it("without a header", async () => {
    await expectClean(
      files(({ date, c, v }) => `${[date, v, c]}`),
      { column: "3" },
    );
    for (const column of ["3", "open"])
      expect((await read(files(metaTrader), { column })).provenance.columns[0].column).toBe(
        "open (column 3)",
      );
  });

  it("under headings, for every asset", async () => {
    await expectClean(
      files(({ date, o, c }) => `${[date, o, c]}`, ["Dagur,Opnun,Lokun"]),
      { column: "3" },
    );
    const rows = ({ date, prices }: (typeof DAYS)[number]) => `${date},${prices},1.5,2.5,3.5`;
    await expectClean(table([",Open,,,Close,,", `Date,${ASSETS},${ASSETS}`], rows), { column: "3" });
    await expectClean(table(`Date,${["Open", "Close"].map((f) => ASSETS.map((a) => `${a}.${f}`))}`, rows), {
      column: "3",
    });
  });

  it("unless a heading has that number, or no values stand there", async () => {
    expect((await read(CLEAN.replace("GAMA", "2"), { column: "2" })).provenance.columns[0].column).toBe("2");
    for (const column of ["0", "1", "9"])
      expect(await refusal(CLEAN, { column })).toMatch(/from column 2 to 4/);
  });
});

describe("headings in camel case", () => {
  it("among many others", async () => {
    const more = Array.from({ length: 20 }, (_, k) => `factorNo${k}x`);
    const header = `ticker,secShortName,tradeDate,openPrice,highestPrice,lowestPrice,closePrice,${more}`;
    const write = (b: Bar) =>
      `${[900000 + b.name.charCodeAt(0), b.name, b.date, b.o, b.h, b.l, b.c, more.map(() => b.v)]}`;
    expect((await expectClean(files(write, [header]))).warnings).toEqual([]);
  });

  it("after each asset's name", () =>
    expectClean(
      table(
        `date,${ASSETS.map((a) => `${a}Open,${a}Close`)}`,
        (d) => `${d.date},${d.prices.map((p) => `1.5,${p}`)}`,
      ),
    ));
});

describe("a constant id does not name an asset", () => {
  it.each([
    ["name", 2781],
    ["id", 1],
    ["id", "USD"],
    ["product_id", 12],
  ])("under %s, as %s", async (heading, id) => {
    const { warnings } = await expectClean(
      files(({ date, c }) => `${[date, id, c]}`, [`date,${heading},close`]),
    );
    expect(warnings).toEqual([]);
  });

  it("nor is it one", async () => {
    expect(
      codesOf(await expectClean(table("Date,fundId,ALFA,BETA,GAMA", (d) => `${d.date},7,${d.prices}`))),
    ).toEqual(["id-column"]);
  });

  it("but a ticker of digits does", async () => {
    expect(
      (await read(table("date,ticker,close", (d) => `${d.date},7203,${d.prices[0]}`))).scenarios.assets,
    ).toEqual(["7203"]);
  });
});
