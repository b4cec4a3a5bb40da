import { describe, expect, it } from "vitest";
import {
  ASSETS,
  CLEAN,
  DAYS,
  type Day,
  expectClean,
  lines,
  plainRow,
  RETURNS,
  read,
  refusal,
  table,
} from "../support.ts";

const HEADER = "Date,ALFA,BETA,GAMA";
const BODY = DAYS.map(plainRow);
const UNDATED = DAYS.map(({ prices }) => String(prices));
const NUMBERED = ["asset 1", "asset 2", "asset 3"];
const other = ({ prices, i }: Day) => prices.map((price) => (Number(price) + i).toFixed(2));
const compact = ({ year, month, day }: Day) => year + month + day;
const long = (header: string, write: (day: Day, asset: string, price: string) => string) =>
  table(header, (day) => ASSETS.map((asset, i) => write(day, asset, day.prices[i])));
const perAsset = (write: (i: number, asset: string) => string, ending = ".csv") =>
  ASSETS.map((asset, i) => ({ name: `data/${asset}${ending}`, contents: write(i, asset) }));

describe("a layout is read without a warning", () => {
  it.each(
    Object.entries({
      "newest first": lines(HEADER, BODY.toReversed()),
      unsorted: lines(
        HEADER,
        BODY.map((_, i) => BODY[(i * 37) % BODY.length]),
      ),
      "dates last": table("ALFA,BETA,GAMA,Date", ({ date, prices }) => `${prices},${date}`),
      "dates in the middle": table(
        "ALFA,when,BETA,GAMA",
        ({ date, prices: [a, b, c] }) => `${a},${date},${b},${c}`,
      ),
      "an unnamed date column": lines(",ALFA,BETA,GAMA", BODY),
      "an unnamed index": table(`,${HEADER}`, (day) => `${day.i},${plainRow(day)}`),
      "an index with holes": table(",ALFA,BETA,GAMA", ({ i, prices }) => `${3 * i + 40},${prices}`),
      "two indexes, after two trips through pandas": table(
        ",Unnamed: 0,ALFA,BETA,GAMA",
        ({ i, prices }) => `${i},${i + 9},${prices}`,
      ),
      "numbered scenarios": table("scenario,ALFA,BETA,GAMA", ({ i, prices }) => `${i + 1},${prices}`),
      "R's row names": table('"ALFA" "BETA" "GAMA"', ({ i, prices }) => `"${i + 1}" ${prices.join(" ")}`),
      "R's row names as dates": lines("ALFA,BETA,GAMA", BODY),
      "R's decimal years": table(
        "time,ALFA,BETA,GAMA",
        ({ i, prices }) => `${(1991.5 + i / 260).toFixed(4)},${prices}`,
      ),
      "NumPy's commented header": table("# ALFA BETA GAMA", ({ prices }) => prices.join(" ")),
      "titles and notes": lines(
        "Prices, daily",
        "Exported,2024-01-05",
        "Rows,81",
        "",
        HEADER,
        BODY,
        "",
        "Source: a, b, c",
        "1) 2023 only",
      ),
      "a date as a title": lines("2024-01-05", HEADER, BODY),
      "a long preamble": lines(
        Array.from({ length: 120 }, (_, i) => `Remark ${i}; with, marks`),
        HEADER,
        BODY,
      ),
      "titles and notes without dates": lines("Prices", "2023", "ALFA,BETA,GAMA", UNDATED, "Source: a, b"),
      "units below the names": lines(HEADER, ",USD,EUR,JPY", BODY),
      "units beside the date's heading": lines(",ALFA,BETA,GAMA", "Date,USD,USD,USD", BODY),
      "units without dates": lines("ALFA,BETA,GAMA", "USD,EUR,JPY", UNDATED),
      "groups above the names": lines(",Value,Value,Growth", HEADER, BODY),
      "empty rows and columns": table([",,,,,,", ",Date,,ALFA,BETA,,GAMA"], ({ date, prices: [a, b, c] }) => [
        `,${date},,${a},${b},,${c},,`,
        ",,,",
        "",
      ]),
      "a Markdown table": table(
        ["| Date | ALFA | BETA | GAMA |", "|---|---|---|---|"],
        ({ date, prices }) => `| ${date} | ${prices.join(" | ")} |`,
      ),
      "year, month and day apart": lines(
        "Year,Month,Day,ALFA,BETA,GAMA",
        DAYS.map((d) => `${d.year},${+d.month},${+d.day},${d.prices}`).reverse(),
      ),
      "a column for the time": table(
        "Date,Time,ALFA,BETA,GAMA",
        ({ date, prices }) => `${date},16:00,${prices}`,
      ),
      "two spellings of the date": table(
        "Date,Key,ALFA,BETA,GAMA",
        (day) => `${day.date},${compact(day)},${day.prices}`,
      ),
      long: long("date,symbol,value", ({ date }, asset, price) => `${date},${asset},${price}`),
      "long, under other headings": long(
        "Papier,Handelstag,Wert",
        (day, asset, price) => `${asset},${compact(day)},${price}`,
      ),
      "long, without a header": long("", ({ date }, asset, price) => `${date},${asset},${price}`),
      "long, with names and currencies": long(
        "Name,CCY,TICKER,DATE,OPEN,CLOSE",
        (d, asset, price) => `The ${asset},USD,${asset},${d.date},${d.i + 1},${price}`,
      ),
      "long, from joined downloads": lines(
        ASSETS.flatMap((asset, i) => [
          "date,symbol,close",
          ...DAYS.map((d) => `${d.date},${asset},${d.prices[i]}`),
        ]),
      ),
      "fields above tickers": table(
        ["Price,Close,Close,Close,Adj Close,Adj Close,Adj Close", `Ticker,${ASSETS},${ASSETS}`, "Date,,,,,,"],
        (d) => `${d.date},${other(d)},${d.prices}`,
      ),
      "tickers above fields": table(
        ["Ticker,ALFA,ALFA,BETA,BETA,GAMA,GAMA", "Price,Open,Close,Open,Close,Open,Close", "Date,,,,,,"],
        (d) => `${d.date},${d.prices.map((p, i) => [other(d)[i], p])}`,
      ),
      "merged cells over the tickers": table(
        [",Open,,,Close,,", `Date,${ASSETS},${ASSETS}`],
        (d) => `${d.date},${other(d)},${d.prices}`,
      ),
      "fields after each name": table(
        `Date,${ASSETS.map((a) => `${a}.Close,${a}.Adjusted`)}`,
        (d) => `${d.date},${d.prices.map((p, i) => [other(d)[i], p])}`,
      ),
      "fields before each name": table(
        `Date,${ASSETS.map((a) => `Close_${a},Adj Close_${a}`)}`,
        (d) => `${d.date},${d.prices.map((p, i) => [other(d)[i], p])}`,
      ),
      "a date column per asset, each in its own order": table("Date,ALFA,Date,BETA,Date,GAMA", ({ i }) =>
        [DAYS[i], DAYS.at(-1 - i), DAYS[i]].map((d, k) => `${d.date},${d.prices[k]}`).join(),
      ),
      "a date column per asset, under its name": table("ALFA,,BETA,,GAMA,", ({ date, prices }) =>
        prices.map((p) => `${date},${p}`).join(),
      ),
      "a date column per asset, on the right": table("ALFA,Date,BETA,Date,GAMA,Date", ({ i }) =>
        [DAYS[i], DAYS.at(-1 - i), DAYS[i]].map((d, k) => `${d.prices[k]},${d.date}`).join(),
      ),
      "a date column per asset, as serials": table(
        ["ALFA,,BETA,,GAMA,", "Dates,PX_LAST,Dates,PX_LAST,Dates,PX_LAST"],
        ({ time, prices }) => prices.map((p) => `${time / 864e5 + 25569},${p}`).join(),
      ),
    }),
  )("%s", async (_, text) => {
    expect((await expectClean(text)).warnings).toEqual([]);
  });
});

describe("names", () => {
  it.each([
    ["no header", lines(BODY), NUMBERED],
    ["no header and no dates", lines(UNDATED), NUMBERED],
    ["no header, with a title", lines("Prices", BODY), NUMBERED],
    [
      "no header, with YYYYMMDD",
      lines(DAYS.map((day) => `${compact(day)},${day.prices}`).reverse()),
      NUMBERED,
    ],
    ["pandas' numbers", lines("0,1,2", UNDATED), ["0", "1", "2"]],
    ["pandas' numbers with an index", table(",0,1,2", ({ i, prices }) => `${i},${prices}`), ["0", "1", "2"]],
    ["numeric tickers", lines("Date,7203,0700,000001", BODY), ["7203", "0700", "000001"]],
    [
      "numeric tickers over YYYYMMDD",
      table(",7203,6758,9984", (day) => `${compact(day)},${day.prices}`),
      ["7203", "6758", "9984"],
    ],
    ["tickers that are words", lines("Date,LOW,OPEN,DAY", BODY), ["LOW", "OPEN", "DAY"]],
    ["tickers that could head an index", lines("X,T,ID", UNDATED), ["X", "T", "ID"]],
    [
      "names that end like fields",
      lines("Date,Small Value,Low Vol,Value", BODY),
      ["Small Value", "Low Vol", "Value"],
    ],
    ["currencies", lines("USD,EUR,JPY", UNDATED), ["USD", "EUR", "JPY"]],
    [
      "names of JavaScript's own",
      lines("Date,__proto__,constructor,NA", BODY),
      ["__proto__", "constructor", "NA"],
    ],
    ["quoted names", lines('Date,"A, Inc.","B ""x""","C\nD"', BODY), ["A, Inc.", 'B "x"', "C\nD"]],
    [
      "numeric symbols",
      long("permno,date,prc", (d, asset, price) => `${10001 + ASSETS.indexOf(asset)},${compact(d)},${price}`),
      ["10001", "10002", "10003"],
    ],
    [
      "the symbol NA",
      long("date,symbol,close", (d, asset, price) => `${d.date},${asset.replace("BETA", "NA")},${price}`),
      ["ALFA", "NA", "GAMA"],
    ],
  ])("%s", async (_, text, assets) => {
    await expectClean(text, {}, { assets });
  });

  it("of a whole market are not taken for fields", async () => {
    const tickers = [
      "LOW",
      "OPEN",
      "NAV",
      "BID",
      "HIGH",
      "SLOT",
      ...Array.from({ length: 30 }, (_, i) => `A${i}`),
    ];
    const { scenarios } = await read(
      table(`Date,${tickers}`, ({ date, prices }) => `${date},${tickers.map((_, i) => prices[i % 3])}`),
    );
    expect(scenarios.assets).toEqual(tickers);
  });

  it("of a small example are not taken for an index", async () => {
    expect((await read("X,Y\n1,5\n2,3\n", { input: "losses" })).scenarios.assets).toEqual(["X", "Y"]);
  });

  it.each(["Volume", "Close", "Total"])("such as %s among assets get a warning", async (name) => {
    const { warnings } = await expectClean(
      lines(`Date,ALFA,BETA,${name}`, BODY),
      {},
      { assets: ASSETS.with(2, name) },
    );
    expect(warnings).toEqual([expect.stringMatching(/column 4.*is taken as an asset/)]);
  });

  it("have one spelling of each accent, and get a warning if garbled", async () => {
    expect((await read(CLEAN.replace("ALFA", "Nestle\u0301"))).scenarios.assets[0]).toBe("Nestlé");
    expect(
      (await read(Buffer.from(CLEAN.replace("ALFA", "\xd1\xe1\xe5\xf0"), "latin1"))).warnings.join(),
    ).toMatch(/UTF-8/);
  });

  it("asks whether a first row of whole numbers is a header", async () => {
    const text = lines("7203,6758,9984", UNDATED);
    expect(await refusal(text)).toMatch(/line 1.*--header.*--no-header/);
    await expectClean(text, { header: true }, { assets: ["7203", "6758", "9984"] });
    expect((await read(text, { header: false })).scenarios.count).toBe(81);
  });

  it("does not take whole-number prices for dates or an index", async () => {
    const { scenarios } = await read(
      table("Nikkei,Ibovespa", ({ i }) => `${38000 + ((i * 53) % 211)},${120000 + ((i * 31) % 97)}`),
    );
    expect(scenarios.assets).toEqual(["Nikkei", "Ibovespa"]);
    expect(scenarios.labels).toBeUndefined();
  });
});

describe("beyond the first rows", () => {
  const dateOf = (row: number) => new Date(864e5 * (row + 9000)).toISOString().slice(0, 10);
  const rows = (write: (row: number) => string) => Array.from({ length: 800 }, (_, row) => write(row));

  it("a young asset keeps its own date column", async () => {
    const young = (row: number) => (row < 500 ? "," : `${dateOf(row - 100)},${row - 99}.5`);
    const { scenarios } = await read(
      lines(
        "Date,A,Date,B",
        rows((row) => `${dateOf(row)},${row + 1}.5,${young(row)}`),
      ),
    );
    expect(scenarios.labels[0]).toBe(dateOf(401));
    expect([...scenarios.readReturns(0)]).toEqual([402.5 / 401.5 - 1, 402.5 / 401.5 - 1]);
  });

  it("a long table shows its second symbol", async () => {
    const text = lines(
      "Papier,Date,Open,Close",
      rows((row) => `${row < 400 ? "A" : "B"},${dateOf(row % 400)},1,${row + 100}`),
    );
    expect((await read(text)).scenarios.assets).toEqual(["A", "B"]);
  });

  it("the numbers begin", async () => {
    const text = lines(
      "Date,A,B",
      rows((row) => `${dateOf(row)},${row < 700 ? "," : `${row},5`}`),
    );
    expect((await read(text)).provenance).toMatchObject({ rows: 100, droppedRows: 700 });
  });

  it("an adjusted close that starts with text is not passed over for the close", async () => {
    const text = lines(
      "Date,Close,Adj Close",
      rows((row) => `${dateOf(row)},5,${row < 400 ? "pending" : 4}`),
    );
    expect(await refusal(text)).toMatch(/line 2, column 3.*"pending"/);
  });
});

describe("one file per asset", () => {
  const quotes = (i: number) =>
    table(
      "DATE,open,high,low,close,adj_close,Volume",
      (d) => `${d.date},1,1,1,${other(d)[i]},${d.prices[i]},5`,
    );

  it.each([
    ["with open, close and so on", perAsset(quotes)],
    [
      "with one column of any heading",
      perAsset((i) => table("Date,Wert", (d) => `${d.date},${d.prices[i]}`), ".CSV"),
    ],
    ["without a header", perAsset((i) => lines(DAYS.map((d) => `${d.date},${d.prices[i]}`)))],
    [
      "with a currency column",
      perAsset((i) => table("Date,Close,Currency", (d) => `${d.date},${d.prices[i]},USD`)),
    ],
    [
      "with a constant remark",
      perAsset((i) => table("Date,Close,Exchange", (d) => `${d.date},${d.prices[i]},NYSE`)),
    ],
    [
      "under details of the export",
      perAsset((i) =>
        table(["Period,D", "Date,Close,Close (split adjusted)"], (d) => `${d.date},1,${d.prices[i]}`),
      ),
    ],
    [
      "under a title",
      perAsset((i) => table(["Price history", "Date,Last"], (d) => `${d.date},${d.prices[i]}`)),
    ],
    [
      "from yfinance",
      perAsset(
        (i, asset) =>
          table(
            ["Price,Close,Open", `Ticker,${asset},${asset}`, "Date,,"],
            (d) => `${d.date},${d.prices[i]},1`,
          ),
        " (1).csv",
      ),
    ],
    [
      "in three time zones",
      perAsset((i) =>
        table("Date,Close", (d) => `${d.date} 00:00:00${["-05:00", "+09:00", "Z"][i]},${d.prices[i]}`),
      ),
    ],
  ])("%s", async (_, sources) => {
    expect((await expectClean(sources)).warnings).toEqual([]);
  });

  it("says which column it took, and takes another when asked", async () => {
    expect((await read(perAsset(quotes))).provenance.columns).toEqual([
      { column: "adj_close", assets: ASSETS },
    ]);
    const { scenarios, provenance } = await read(perAsset(quotes), { column: "Close" });
    expect(provenance.columns[0].column).toBe("close");
    expect(scenarios.readReturns(0)[0]).toBeCloseTo(995.27 / 1005.01 - 1, 14);
    expect(await refusal(perAsset(quotes), { column: "clse" })).toMatch(
      /no column "clse". Did you mean "close"/,
    );
    expect(await refusal(CLEAN, { column: "close" })).toMatch(/no column "close"/);
  });

  it("asks for --column where there is no close", async () => {
    const sources = perAsset((i) =>
      table("Date,Open,High,Low,Ende", (d) => `${d.date},1,2,1,${d.prices[i]}`),
    );
    expect(await refusal(sources)).toMatch(/no close.*--column/);
    await expectClean(sources, { column: "ende" });
  });

  it("notices open, high, low and close under headings that it does not know", async () => {
    const text = table(
      "Dagur,Opnun,Hæst,Lægst,Lokun",
      ({ date, prices: [p], i }) => `${date},${+p + (i % 3) - 1},${+p + 4},${+p - 4},${p}`,
    );
    expect((await read(text)).warnings).toEqual([
      expect.stringMatching(/open, high, low and close.*--column/),
    ]);
  });

  it("refuses to join files without dates, or two of one name", async () => {
    expect(await refusal(perAsset((i) => table("Close", (d) => d.prices[i])))).toMatch(
      /no dates, so it cannot be joined/,
    );
    expect(await refusal(["a/X.csv", "b/X.csv"].map((name) => ({ name, contents: quotes(0) })))).toMatch(
      /"X" appears twice/,
    );
  });
});

describe("what lies beside the table is reported", () => {
  const second = DAYS.map((day) => `${day.date},${other(day)}`);

  it.each([
    ["a second table at once", lines(HEADER, BODY, HEADER, second), /line 83: another table/],
    [
      "a second table of other assets",
      lines(HEADER, BODY, "", "Date,D", "2020-01-01,1"),
      /line 84: another table/,
    ],
    [
      "a second table of years",
      lines(HEADER, BODY, "", "Annual", ",ALFA,BETA,GAMA", "2022,1,2,3"),
      /line 84: another table/,
    ],
    [
      "a second table under a title alone",
      lines(HEADER, BODY, "", "Volumes", second),
      /line 84: another table/,
    ],
    [
      "a second table without dates",
      lines("ALFA,BETA,GAMA", UNDATED, "", "D,E,F", UNDATED),
      /line 84: another table/,
    ],
    [
      "a second table without dates, at once",
      lines("ALFA,BETA,GAMA", UNDATED, "ALFA,BETA,GAMA", UNDATED),
      /line 83: another table/,
    ],
    ["totals", lines(HEADER, BODY, "Total,1,2,3"), /line 83.*"Total".*not read/],
    ["totals without a label", lines(HEADER, BODY, ",1,2,3"), /line 83.*not read/],
    [
      "a note between rows",
      lines(HEADER, BODY.slice(0, 9), "Market closed", BODY.slice(9)),
      /line 11.*"Market closed"/,
    ],
    [
      "a column of text",
      table(`${HEADER},Note`, (day) => `${plainRow(day)},fine`),
      /column 5 \("Note"\) was left out/,
    ],
    [
      "a column of weekdays",
      table(`Day,${HEADER}`, (day) => `${"MTWHF"[day.i % 5]}x,${plainRow(day)}`),
      /"Day"\) was left out/,
    ],
    [
      "a column without values",
      table(`${HEADER},DELT`, (day) => `${plainRow(day)},NA`),
      /"DELT"\) was left out: it has no values/,
    ],
  ])("%s", async (_, text, warning) => {
    expect((await expectClean(text)).warnings).toEqual([expect.stringMatching(warning)]);
  });

  it("does not take a row of totals for a scenario", async () => {
    const text = lines(
      "Name,ALFA,BETA,GAMA",
      RETURNS.map((row, i) => `case ${i},${row}`),
      "Total,1,2,3",
    );
    expect((await expectClean(text, { input: "returns" })).warnings.join()).toMatch(/"Total"/);
  });
});

describe("a fault is refused wherever it stands", () => {
  const MANY = Array.from({ length: 700 }, (_, i) => ({
    date: new Date(864e5 * (i + 9000)).toISOString().slice(0, 10),
    prices: [100.5 + i, 50.25, 70.5],
  }));

  describe.each([0, 1, 2, 40, 500, 699])("in row %i", (row) => {
    const dated = (line: string) =>
      lines(HEADER, MANY.map(plainRow).with(row, line.replace("@", MANY[row].date)));
    const undated = (line: string) =>
      lines("ALFA,BETA,GAMA", MANY.map(({ prices }) => String(prices)).with(row, line));

    it.each([
      ["text", dated("@,1.5,about 2,3"), 'column 3 ("BETA"): "about 2" is not a number'],
      ["text in every cell", dated("@,x,y,z"), '"x" is not a number'],
      ["infinity", dated("@,1.5,-inf,3"), "not a finite number"],
      ["an overflow", dated("@,1.5,1e999,3"), "not a finite number"],
      ["an impossible date", dated("1995-02-30,1,2,3"), '"1995-02-30" is not a date'],
      ["a cell too many", dated("@,1,005.01,2,3"), "has 5 cells, but the table has 4"],
      ["an open quote", dated('@,"1,2,3'), "quotation mark"],
      ["text, without dates", undated("x,2.5,3"), '"x" is not a number'],
      [
        "errors in every cell, without dates",
        undated("#DIV/0!,#DIV/0!,#DIV/0!"),
        '"#DIV/0!" is not a number',
      ],
      ["a cell too many, without dates", undated("1.5,2,3,4"), "has 4 cells, but the table has 3"],
    ])("%s", async (_, text, cause) => {
      const message = await refusal(text);
      expect(message).toContain(cause);
      expect(message).toMatch(new RegExp(`^prices.csv, line ${row + 2}\\b`));
    });
  });

  it.each([
    ["a row without a date", lines(HEADER, BODY.with(5, ",1,2,3")), /line 7.*no date/],
    ["a first row without a date", lines(HEADER, BODY.with(0, ",1,2,3")), /line 2.*no date/],
    [
      "a lone date in another format",
      lines(HEADER, BODY.with(5, "09/01/2023,1,2,3")),
      /line 7.*not a date like those above/,
    ],
    [
      "dates of an unknown kind",
      table(HEADER, ({ i, prices }) => `2023-D${90 - i},${prices}`),
      /line 2.*"2023-D90" is not a date/,
    ],
    [
      "numbers that are no dates",
      table(HEADER, ({ i, prices }) => `${2023190 - i},${prices}`),
      /"2023190" is not a date/,
    ],
    ["a column without a name", lines("Date,ALFA,,GAMA", BODY), /column 3 holds numbers but has no name/],
    ["a header that lacks a name", lines("Date,ALFA,BETA", BODY), /line 2.*4 cells/],
    [
      "a transposed table",
      lines(
        `Asset,${DAYS.map(({ date }) => date)}`,
        ASSETS.map((asset, i) => `${asset},${DAYS.map(({ prices }) => prices[i])}`),
      ),
      /Transpose/,
    ],
    [
      "a date twice for one symbol",
      `${long("date,symbol,value", ({ date }, asset, price) => `${date},${asset},${price}`)}2023-01-03,BETA,5\n`,
      /line 245.*also on line 6/,
    ],
    [
      "a row without a symbol",
      `${long("date,symbol,value", ({ date }, asset, price) => `${date},${asset},${price}`)}2023-05-03,,5\n`,
      /line 245.*names no asset/,
    ],
    [
      "a long table without dates",
      long("scenario,asset,value", ({ i }, asset, price) => `${i},${asset},${price}`),
      /column 2.*long.*dates/,
    ],
  ])("%s", async (_, text, message) => {
    expect(await refusal(text)).toMatch(message);
  });
});
