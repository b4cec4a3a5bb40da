import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { InputError } from "@riskbudget/core";
import { readAmounts, readCovariance, readHistory, tablesInFolder } from "@riskbudget/io";
import fc from "fast-check";
import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import {
  CLEAN,
  codesOf,
  DAYS,
  expectClean,
  fixture,
  inChunks,
  read,
  refusal,
  sourcesOf,
  table,
  valuesOf,
} from "../support.ts";

const typed = (name: string) => readFileSync(fixture(`typed/${name}`));
const DATES = DAYS.slice(1).map(({ date }) => date);
const UNNAMED = { assets: ["asset 1", "asset 2", "asset 3"] };

const zip = (files: Record<string, string | Uint8Array>, level: 0 | 1 = 1) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, contents]) => [
        name,
        typeof contents === "string" ? strToU8(contents) : contents,
      ]),
    ),
    { level },
  );
const flipped = (bytes: Uint8Array, at: number) => Uint8Array.from(bytes).with(at, bytes[at] ^ 1);
const closes = (i: number) => table("Date,Close", ({ date, prices }) => `${date},${prices[i]}`);

/** A workbook with these rows, whose styles from 1 on have these formats. */
function workbook(rows: string[], formats: string[] = []) {
  const parts = unzipSync(typed("plain.xlsx"));
  const own = formats.map((code, i) => `<numFmt numFmtId="${164 + i}" formatCode='${code}'/>`).join("");
  const styles = formats.map((_, i) => `<xf numFmtId="${164 + i}"/>`).join("");
  return zip({
    ...parts,
    "xl/styles.xml": `<styleSheet><numFmts>${own}</numFmts><cellXfs><xf/>${styles}</cellXfs></styleSheet>`,
    "xl/worksheets/sheet1.xml": `<x:worksheet><x:sheetData>${rows.map((row) => `<x:row>${row}</x:row>`).join("")}</x:sheetData></x:worksheet>`,
  });
}
const text = (words: string) => `<c t="inlineStr"><is><t>${words}</t></is></c>`;
const number = (value: number, style = 0) => `<c s="${style}"><v>${value}</v></c>`;

describe("a workbook", () => {
  it.each(["d1904-true.xlsx", "norefs.xlsx"])("%s reads as the plain one", async (name) => {
    const [own, plain] = await Promise.all(
      [name, "plain.xlsx"].map((file) => readHistory(sourcesOf(typed(file)))),
    );
    expect(own.dates?.[0]).toBe("2024-01-02");
    expect([own.dates, own.values]).toEqual([plain.dates, plain.values]);
  });

  it("has its percent cells divided once", async () => {
    const [percent, plain] = await Promise.all(
      (["percent-returns", "returns"] as const).map(async (input) =>
        valuesOf((await read(typed("pct.xlsx"), { input })).scenarios),
      ),
    );
    for (const [i, value] of percent.entries()) expect(value).toBeCloseTo(plain[i], 15);
    const row = (sign: number) =>
      number(0.015 * sign, 1) + number(1.5 * sign, 2) + number(1.5 * sign, 3) + number(1.5 * sign);
    const book = workbook(
      [[..."ABCD"].map(text).join(""), row(1), row(-1)],
      ["0.0%;[Red]-0.0%", '0.0"%"', "0.0\\%"],
    );
    expect(valuesOf((await read(book, { input: "percent-returns" })).scenarios).slice(0, 4)).toEqual([
      0.015, 0.015, 0.015, 0.015,
    ]);
    const weights = workbook(
      [text("Asset") + text("Weight (%)"), text("A") + number(0.45, 1), text("B") + number(55)],
      ["0%"],
    );
    expect([...(await readAmounts({ name: "w.xlsx", contents: weights }, ["weight"])).values()]).toEqual([
      0.45, 0.55,
    ]);
  });

  it("gives names without their markup, and dates with their times", async () => {
    const name = '<c t="inlineStr"><is><r><t>S&amp;P</t></r><r><t> 500</t></r><rPh><t>x</t></rPh></is></c>';
    const rows = [10, 11, 12].map((hour) => number(45293, 1) + number(hour / 24, 2) + number(hour + 0.5, 3));
    const book = workbook(
      [text("Date") + text("Time") + name, ...rows],
      ['[$-411]yyyy"年"m"月"d"日";@', "h:mm AM/PM", '#,##0.00 "days"'],
    );
    const { assets, dates } = await readHistory(sourcesOf(book));
    expect(assets).toEqual(["S&P 500"]);
    expect(dates?.[1]).toMatch(/^2024-01-02.11:00/);
  });
});

describe("Parquet", () => {
  it("takes a zone from the Arrow schema", async () => {
    expect((await readHistory(sourcesOf(typed("tokyo.parquet")))).dates?.[0]).toBe("2024-01-02");
    expect((await expectClean(typed("checksums.parquet"))).scenarios.labels).toEqual(DATES);
  });
});

describe("a zip archive", () => {
  it("of Kenneth French's gives the first table", async () => {
    const stacked = readFileSync(fixture("same-as-percent-returns/stacked-tables.csv"));
    const options = { input: "percent-returns" } as const;
    const [packed, plain] = [
      await read(zip({ "Factors.CSV": stacked }), options),
      await read(stacked, options),
    ];
    expect(valuesOf(packed.scenarios)).toEqual(valuesOf(plain.scenarios));
    expect(codesOf(packed)).toEqual(["second-table"]);
  });

  it("stands for the tables in it, without litter and notes", async () => {
    const contents = zip({
      "data/GAMA.csv.gz": gzipSync(closes(2)),
      "data/ALFA.csv": closes(0),
      "data\\BETA.csv": closes(1),
      "__MACOSX/data/._ALFA.csv": "\0\x05",
      "data/.DS_Store": "\0",
      "README.txt": "Prices",
      "terms.pdf": "%PDF",
    });
    expect((await expectClean(contents)).warnings).toEqual([]);
  });

  it("may hold any format, and a table is chosen by its name", async () => {
    const contents = zip({ "a.xlsx": typed("three-sheets.xlsx"), "b.parquet": typed("snappy.parquet") });
    expect(await refusal(contents)).toMatch(/"ALFA" appears twice/);
    for (const sheet of ["a.xlsx", "b"]) await expectClean(contents, { sheet });
    await expectClean(zip({ "a.xlsx": typed("three-sheets.xlsx") }), { sheet: "Returns", input: "returns" });
  });

  it("counts in a folder only where there is no other table", () => {
    expect(tablesInFolder("f", ["b.zip", "a.npz"])).toEqual(["a.npz", "b.zip"]);
    expect(tablesInFolder("f", ["a.zip", "a.csv"])).toEqual(["a.csv"]);
  });
});

describe("NumPy", () => {
  it.each(["records.npy", "labelled.npz", "by-asset.npz", "transposed.npz"])(
    "%s has names and dates",
    async (name) => {
      expect((await expectClean(inChunks(typed(name), 13))).scenarios.labels).toEqual(DATES);
    },
  );

  it("reads a bare matrix, and says what it leaves unread", async () => {
    expect((await expectClean(typed("prices.npz"), {}, UNNAMED)).warnings).toEqual([]);
    expect(codesOf(await expectClean(typed("pickled.npz"), {}, UNNAMED))).toEqual(["pickled-array"]);
    expect((await read(typed("labelled.npz"))).warnings.join()).toMatch(
      /"prices" was read, not "returns".*--sheet/,
    );
    await expectClean(typed("labelled.npz"), { input: "returns" });
    expect(await refusal(typed("labelled.npz"), { sheet: "price" })).toMatch(/Did you mean "prices"/);
  });
});

describe("is refused:", () => {
  const stored = zip({ "a.csv": CLEAN }, 0);
  const zeros = "0.0100000000000,0.0200000000000\n".repeat(2 ** 18);
  const understated = zip({ "a.csv": zeros });
  new DataView(understated.buffer).setUint32(understated.length - 22 - 51 + 24, 100, true);

  it.each([
    ["a workbook with a flipped bit", () => typed("crc.xlsx"), /damaged.*CRC/],
    ["a zip with a flipped bit", () => flipped(stored, 150), /damaged.*CRC/],
    ["an .npz with a flipped bit", () => flipped(typed("by-asset.npz"), 1500), /damaged.*CRC/],
    ["Parquet with a flipped bit", () => flipped(typed("checksums.parquet"), 1200), /damaged.*CRC/],
    ["a zip cut short", () => stored.subarray(0, 999), /cut short/],
    ["records cut short", () => typed("records.npy").subarray(0, -9), /after 80 of its 81 records/],
    ["a zip with a password", () => flipped(stored, stored.length - 22 - 51 + 8), /password/],
    ["a zip in a zip", () => zip({ "a.zip": stored }), /within another/],
    [".ods", () => zip({ mimetype: "", "content.xml": "" }), /\.ods.*Save it as \.xlsx/],
    ["a bomb in several files", () => zip({ "a.csv": zeros, "b.csv": zeros, "c.csv": zeros }), /250 times/],
    ["a bomb in an .npz", () => zip({ "a.npy": new Uint8Array(2 ** 25) }), /250 times/],
    [
      "a bomb that is packed twice",
      () => zip({ "a.csv.gz": gzipSync(zeros.repeat(3), { level: 1 }) }),
      /250 times/,
    ],
    ["a bomb that understates its size", () => understated, /damaged/],
  ])("%s", async (_, contents, message) => {
    expect(await refusal(contents())).toMatch(message);
  });

  it("any damage to an archive that changes a number", async () => {
    const files = [zip({ "a.csv": CLEAN }), typed("by-asset.npz"), typed("iso-dates.xlsx")];
    const property = fc.asyncProperty(
      fc.constantFrom(...files),
      fc.nat(300),
      fc.nat(),
      fc.boolean(),
      async (file, near, far, atEnd) => {
        const outcome = await expectClean(
          flipped(file, atEnd ? file.length - 1 - near : far % file.length),
        ).catch((error) => error);
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
      },
    );
    await fc.assert(property, { numRuns: 60 });
  });
});

it("reads a triangle of covariances from a workbook", async () => {
  const name = (text: string) => `<x:c t="inlineStr"><x:is><x:t>${text}</x:t></x:is></x:c>`;
  const number = (value: number) => `<x:c><x:v>${value}</x:v></x:c>`;
  const contents = workbook([
    ["Asset", "A", "B"].map(name).join(""),
    name("A") + number(0.04),
    name("B") + number(0.006) + number(0.01),
  ]);
  const { moments } = await readCovariance({ name: "risk.xlsx", contents });
  expect(moments).toEqual({ assets: ["A", "B"], covariance: Float64Array.of(0.04, 0.006, 0.006, 0.01) });
});
