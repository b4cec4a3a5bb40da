import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { InputError } from "@riskbudget/core";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { describe, expect, it, vi } from "vitest";
import {
  ASSETS,
  CLEAN,
  DAYS,
  expectClean,
  fixture,
  inChunks,
  lines,
  read,
  refusal,
  table,
  valuesOf,
} from "../support.ts";

const typed = (name: string) => readFileSync(fixture(`typed/${name}`));
const DATES = DAYS.slice(1).map(({ date }) => date);
const ACCENTED = CLEAN.replace("ALFA,BETA", "Nestlé,€ – Fonds");
const windows1252 = (text: string) =>
  Buffer.from(text.replaceAll("€", "\x80").replaceAll("–", "\x96"), "latin1");

async function* endless(start: string, repeated: string) {
  yield Buffer.from(start);
  const block = Buffer.from(repeated.repeat(65_536));
  for (;;) yield block;
}

describe("text", () => {
  const encodings = {
    "UTF-8": Buffer.from(ACCENTED),
    "UTF-8 with a mark": Buffer.from(`\ufeff${ACCENTED}`),
    "UTF-16 LE": Buffer.from(`\ufeff${ACCENTED}`, "utf16le"),
    "UTF-16 BE": Buffer.from(`\ufeff${ACCENTED}`, "utf16le").swap16(),
    "UTF-16 without a mark": Buffer.from(ACCENTED, "utf16le"),
    "Windows-1252": windows1252(ACCENTED),
    "UTF-8 with a note in Windows-1252": Buffer.concat([Buffer.from(ACCENTED), windows1252("© Börse")]),
    "gzipped UTF-16": gzipSync(Buffer.from(`\ufeff${ACCENTED}`, "utf16le")),
  };

  it.each(Object.entries(encodings))("in %s is read, whole or byte by byte", async (_, bytes) => {
    const assets = ["Nestlé", "€ – Fonds", "GAMA"];
    await expectClean(new Blob([bytes]), {}, { assets });
    await expectClean(inChunks(bytes, 1), {}, { assets });
  });

  it("gives the same numbers under any delimiter, line end, quoting, padding and chunking", async () => {
    const dialect = fc.record({
      rows: fc.array(
        fc.array(
          fc.integer({ min: -1e9, max: 1e9 }).map((n) => n / 1e4),
          { minLength: 3, maxLength: 3 },
        ),
        { minLength: 1, maxLength: 8 },
      ),
      repeats: fc.constantFrom(1, 1, 330),
      delimiter: fc.constantFrom(",", ";", "\t", "|"),
      end: fc.constantFrom("\n", "\r\n", "\r"),
      comma: fc.boolean(),
      quoted: fc.boolean(),
      pad: fc.constantFrom("", " "),
      chunk: fc.integer({ min: 7, max: 3000 }),
    });
    const property = fc.asyncProperty(
      dialect,
      async ({ rows, repeats, delimiter, end, comma, quoted, pad, chunk }) => {
        const all = new Array(repeats).fill(rows).flat();
        const cell = (text: string) => pad + (quoted || text.includes(delimiter) ? `"${text}"` : text) + pad;
        const body = all.map((row) => row.map((value) => value.toFixed(4).replace(".", comma ? "," : ".")));
        const text = [ASSETS, ...body].map((row) => row.map(cell).join(delimiter)).join(end);
        const { scenarios } = await read(inChunks(Buffer.from(text), chunk), { input: "returns" });
        expect(scenarios.assets).toEqual(ASSETS);
        expect(valuesOf(scenarios).join()).toBe(all.join());
      },
    );
    await fc.assert(property, { numRuns: 120 });
  });

  it("counts lines rightly through line breaks in quotes and between chunks", async () => {
    const text = table(
      "Date,A,Note",
      ({ date, i }) => `${date},${i === 50 ? "x" : 1.5},"one\ntwo"`,
    ).replaceAll("\n", "\r\n");
    for (const size of [1, 2, 23, 9999])
      expect(await refusal(inChunks(Buffer.from(text), size))).toMatch(/line 102,/);
  });

  it("follows a first line that names the separator", async () => {
    await expectClean(`sep=;\n${CLEAN.replaceAll(",", ";")}`);
  });
});

describe("typed formats", () => {
  it.each([
    "snappy.parquet",
    "tokyo-zstd.parquet",
    "long-gzip.parquet",
    "two-levels.parquet",
    "filtered-index.parquet",
    "dask-index.parquet",
    "named-index.parquet",
    "logical-dates.parquet",
    "dateutil-zone.parquet",
    "three-sheets.xlsx",
    "iso-dates.xlsx",
    "epoch-1904.xlsx",
  ])("%s has the same prices and dates, whatever the machine's zone", async (name) => {
    vi.stubEnv("TZ", "Pacific/Auckland");
    const { scenarios } = await expectClean(typed(name)).finally(() => vi.unstubAllEnvs());
    expect(scenarios.labels).toEqual(DATES);
  });

  it("takes a workbook's first table and says so, or the sheet asked for", async () => {
    const book = typed("three-sheets.xlsx");
    expect((await read(book)).warnings).toEqual([
      expect.stringMatching(/"Prices" was read, not "Returns".*--sheet/),
    ]);
    for (const sheet of ["returns", "3"]) await expectClean(book, { sheet, input: "returns" });
    expect(await refusal(book, { sheet: "Retruns" })).toMatch(/Did you mean "Returns"/);
    expect(await refusal(CLEAN, { sheet: "1" })).toMatch(/no file is one/);
    expect(await refusal(typed("error-cell.xlsx"))).toMatch(
      /sheet "Sheet", row 31, column 3 \("BETA"\): "#DIV\/0!"/,
    );
  });

  it.each([
    ["returns-f8-c.npy", 1e-15],
    ["returns-f8-big-endian.npy", 1e-15],
    ["returns-f4-fortran.npy", 1e-8],
  ])("%s is read in any chunks", async (name, tolerance) => {
    await expectClean(
      inChunks(typed(name), 13),
      { input: "returns" },
      { assets: ["asset 1", "asset 2", "asset 3"], tolerance },
    );
  });

  const records = DAYS.map(({ date, prices: [a, b, c] }) => ({ date, ALFA: +a, BETA: b, GAMA: +c }));
  const byAsset = (column: (i: number) => unknown) =>
    Object.fromEntries(ASSETS.map((asset, i) => [asset, column(i)]));

  it.each(
    Object.entries({
      records: JSON.stringify(records, undefined, 1),
      "records with their keys in any order": JSON.stringify(
        records.map((record, i) => (i % 2 ? { GAMA: 0, ...record } : record)),
      ),
      "records in an envelope": JSON.stringify({ count: 81, data: records }),
      "a record per line": lines(records.map((record) => JSON.stringify(record))),
      "long records": JSON.stringify(
        DAYS.flatMap(({ date, prices }) =>
          ASSETS.map((symbol, i) => ({ symbol, date, adjClose: +prices[i], close: 1 })),
        ),
      ),
      "Python's NaN": JSON.stringify(records).replace("[", '[{"date":"2022-12-30","ALFA":NaN,"BETA":null},'),
      "rows as arrays": JSON.stringify([["date", ...ASSETS], ...records.map(Object.values)]),
      "pandas' columns": JSON.stringify(
        byAsset((i) => Object.fromEntries(DAYS.map(({ time, prices }) => [time, +prices[i]]))),
      ),
      "pandas' split": JSON.stringify({
        columns: ASSETS,
        index: DAYS.map(({ time }) => time),
        data: DAYS.map(({ prices }) => prices.map(Number)),
      }),
      "an array per asset": JSON.stringify(byAsset((i) => DAYS.map(({ prices }) => +prices[i]))),
    }),
  )("JSON: %s", async (_, text) => {
    await expectClean(text);
  });

  it("JSON keeps __proto__ as a name, and names the record at fault", async () => {
    expect((await read('[{"__proto__":1,"B":2},{"__proto__":2,"B":3},{"B":3}]')).scenarios.assets).toEqual([
      "__proto__",
      "B",
    ]);
    expect(await refusal(JSON.stringify(records.with(4, { ...records[4], BETA: true })))).toMatch(
      /record 5, column 3 \("BETA"\): "true"/,
    );
  });
});

describe("a file that cannot be read is refused", () => {
  const gzipped = gzipSync(CLEAN);

  it.each([
    ["empty", "", /is empty/],
    ["blank", "\n \n", /no rows/],
    ["a web page", "<!DOCTYPE html><html>", /web page/],
    ["an error in JSON", '{"error": "limit"}', /holds no table/],
    ["an old workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), /\.xls workbook/],
    [
      "a zip archive without a table",
      zipSync({ "a.pdf": strToU8("%PDF"), "b.png": strToU8("") }),
      /zip archive.*"a.pdf"/,
    ],
    ["binary", Buffer.from("89504e470d0a1a0a0000000d", "hex"), /binary/],
    ["gzip cut short", gzipped.subarray(0, -30), /gzip.*cut short/],
    ["gzip with a wrong checksum", Buffer.concat([gzipped.subarray(0, -8), Buffer.alloc(8)]), /gzip/],
    ["JSON cut short", '[{"A":1},{"A"', /JSON.*cut short/],
    [".npy cut short", typed("returns-f8-c.npy").subarray(0, -9), /ends after 238 of its 240/],
    [
      ".npy of objects",
      Buffer.from(typed("returns-f8-c.npy").toString("latin1").replace("<f8", "|O8"), "latin1"),
      /"\|O8".*float64/,
    ],
    ["Parquet cut short", typed("snappy.parquet").subarray(0, -30), /Parquet/],
    [".xlsx cut short", typed("iso-dates.xlsx").subarray(0, -300), /\.xlsx/],
  ])("%s", async (_, contents, message) => {
    expect(await refusal(contents)).toMatch(message);
  });

  it.each([
    ["a line without end", () => endless("A,B\n", "1"), /line of more than 16 MiB/],
    ["a quote without end", () => endless('A,B\n"', "1,2\n"), /line 2.*quotation mark/],
    ["empty lines without end", () => endless(CLEAN, "\n"), /2,000,000 lines/],
    [
      "a gzip bomb",
      () => gzipSync(`A,B\n${"0.0100000000000,0.0200000000000\n".repeat(2 ** 20)}`),
      /250 times its size/,
    ],
    [
      "a workbook bomb",
      () => zipSync({ "xl/workbook.xml": new Uint8Array(2 ** 25) }, { level: 1 }),
      /250 times its size/,
    ],
    ["a workbook with a cell in the far corner", () => typed("far-cell.xlsx"), /50,000,000 cells/],
    ["too many columns", () => "1,".repeat(200_000), /100,000 columns/],
    [
      "an array that claims to be huge",
      () =>
        Buffer.from(
          typed("returns-f8-c.npy").toString("latin1").replace("(80, 3), }       ", "(800000000, 3), }"),
          "latin1",
        ),
      /100,000,000 rows/,
    ],
  ])("at its limit: %s", async (_, contents, message) => {
    expect(await refusal(contents())).toMatch(message);
  });

  it("with an InputError and nothing else, however it is damaged", async () => {
    const names = [
      "clean.csv",
      "same/long.csv",
      "same/yfinance.csv",
      "same/german-excel.csv",
      "same/date-column-per-asset.csv",
      "same/unicode-text.txt",
      "same-as-returns/no-dates.csv",
      "typed/returns-f8-c.npy",
    ];
    const files = [...names.map((name) => readFileSync(fixture(name))), Buffer.from(JSON.stringify(DAYS))];
    const edit = fc.tuple(
      fc.oneof(fc.nat(150), fc.nat(2500)),
      fc.nat(12),
      fc.string({ unit: fc.constantFrom(...',;\t"\n\r .-/:019e%ANa{[\0'), maxLength: 4 }),
    );
    const property = fc.asyncProperty(
      fc.constantFrom(...files),
      fc.array(edit, { maxLength: 4 }),
      fc.option(fc.nat(300)),
      fc.constantFrom("prices", "returns"),
      async (file, edits, cut, input) => {
        const bytes = edits.reduce(
          (old, [at, gone, text]) =>
            Buffer.concat([old.subarray(0, at), Buffer.from(text), old.subarray(at + gone)]),
          file,
        );
        const outcome = await read(bytes.subarray(0, cut ?? undefined), { input }).catch((error) => error);
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
        else expect(valuesOf(outcome.scenarios).every(Number.isFinite)).toBe(true);
      },
    );
    await fc.assert(property, { numRuns: 300 });
  });

  it("or read, whatever mixture of cells it holds", async () => {
    const cell = fc.constantFrom(
      "",
      "1",
      "2",
      "0",
      "1.5",
      "1.234",
      "NA",
      "x",
      "Date",
      "Close",
      "Open",
      "symbol",
      "2024-01-02",
      "2024-01-03",
      "01/02/03",
      "20240105",
      "16:00",
      "Year",
      "Month",
      "5%",
    );
    const property = fc.asyncProperty(
      fc.array(fc.array(cell, { maxLength: 5 }), { maxLength: 6 }),
      async (rows) => {
        const outcome = await read(lines(rows.map(String))).catch((error) => error);
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
        else expect(outcome.scenarios.count).toBeLessThan(rows.length);
      },
    );
    await fc.assert(property, { numRuns: 1000 });
  });
});
