import { readAmounts, readHoldings } from "@riskbudget/io";
import { readMandate } from "@riskbudget/io/mandate";
import { inFlags, rejection } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { ASSETS, CLEAN, DAYS, expectClean, inChunks, lines, read, refusal, table } from "../support.ts";

const tables = new Map<string, Map<string, number[]>>();

/** The bytes of a text in a legacy encoding, by turning its decoder round. */
function encoded(text: string, encoding: string): Uint8Array {
  let bytesOf = tables.get(encoding);
  if (!bytesOf) {
    bytesOf = new Map();
    const decoder = new TextDecoder(encoding);
    const trails = /^(windows|koi)/.test(encoding) ? [[]] : Array.from({ length: 191 }, (_, i) => [64 + i]);
    for (let lead = 128; lead < 256; lead++)
      for (const trail of trails) {
        const character = decoder.decode(Uint8Array.of(lead, ...trail), { stream: true }) + decoder.decode();
        if (!bytesOf.has(character)) bytesOf.set(character, [lead, ...trail]);
      }
    tables.set(encoding, bytesOf);
  }
  return Uint8Array.from([...text].flatMap((character) => bytesOf.get(character) ?? character.charCodeAt(0)));
}

const wide = (names: string, encoding: string) => encoded(CLEAN.replace("ALFA,BETA,GAMA", names), encoding);

describe("a legacy encoding", () => {
  it.each([
    ["shift-jis", "データ日付,始値,高値,安値,終値,出来高"],
    ["gbk", "交易日期,开盘价,最高价,最低价,收盘价,成交量"],
    ["big5", "日期,開盤價,最高價,最低價,收盤價,成交股數"],
    ["euc-kr", "일자,시가,고가,저가,종가,거래량"],
    ["windows-1251", "Дата,Откр.,Макс.,Мин.,Цена закрытия,Объём"],
    ["windows-1250", "Data,Otwarcie,Najwyższy,Najniższy,Zamknięcie,Wolumen"],
    ["windows-1250", "Datum,Otevření,Maximum,Minimum,Závěr,Objem"],
  ])("is told from the headings of bars: %s, %s", async (encoding, header) => {
    const files = ASSETS.map((name, i) => ({
      name: `${name}.csv`,
      contents: encoded(
        table(header, ({ date, prices }) => `${date},20,9999,1,${prices[i]},700`),
        encoding,
      ),
    }));
    expect((await expectClean(files)).warnings).toEqual([]);
  });

  it.each([
    ["shift-jis", "トヨタ,ソニー,任天堂"],
    ["shift-jis", "国内株式,外国債券,金"],
    ["gbk", "贵州茅台,招商银行,中国平安"],
    ["gbk", "股票,债券,黄金"],
    ["gbk", "沪深300,中证500,国债ETF"],
    ["gbk", "宁德时代,比亚迪,五粮液"],
    ["big5", "台積電,鴻海,聯發科"],
    ["big5", "股票,債券,黃金"],
    ["euc-kr", "삼성전자,SK하이닉스,현대차"],
    ["euc-kr", "주식,채권,금"],
    ["windows-1251", "Акции,Облигации,Золото"],
    ["windows-1251", "Сбербанк,ЛУКОЙЛ,Газпром нефть"],
    ["windows-1251", "ГАЗПРОМ,ЛУКОЙЛ,РОСНЕФТЬ"],
    ["windows-1250", "Akcje,Złoto,Spółki małe"],
    ["windows-1250", "ČEZ,Komerční banka,Zlato"],
    ["windows-1250", "Żywiec,Śnieżka,Kęty"],
    ["windows-1252", "Nestlé,Société Générale,Hermès"],
    ["windows-1252", "Ørsted,Mærsk,Søren Bjørn"],
    ["windows-1252", "Ações,Títulos públicos,Previdência"],
    ["windows-1252", "Münchener Rück,Größe,Öl"],
    ["windows-1252", "Sähkö,Wärtsilä,Säästö"],
    ["windows-1252", "Cœur,Œuvre,Città più"],
    ["windows-1252", "Gilts £m,Fund¹,Gas m³"],
    ["windows-1252", "«Été»,“Épargne”,L’Oréal – €"],
    ["windows-1252", "España,¿Qué?,Telefónica"],
    ["windows-1252", "Svøríki,Týskland,Føroyar"],
    ["windows-1252", "Síminn,Þórður,Össur"],
  ])("is told from names, whole or byte by byte: %s, %s", async (encoding, names) => {
    for (const contents of [wide(names, encoding), inChunks(wide(names, encoding), 1)])
      expect((await expectClean(contents, {}, { assets: names.split(",") })).warnings).toEqual([]);
  });

  it("is found in a long table, where one name is valid UTF-8 by chance, and in JSON", async () => {
    const assets = ["茅台", "招商银行", "中国平安"];
    const long = table("date,symbol,close", ({ date, prices }) =>
      assets.map((name, i) => `${date},${name},${prices[i]}`),
    );
    const { provenance } = await expectClean(encoded(long, "gbk"), {}, { assets });
    expect(provenance.files[0].format).toBe("gbk text with commas");
    const json = JSON.stringify([["date", ...assets], ...DAYS.map(({ date, prices }) => [date, ...prices])]);
    await expectClean(encoded(json, "gbk"), {}, { assets });
  });

  it.each([
    ["windows-1251", "Сбер,BETA,GAMA", /--encoding windows-1251/],
    ["windows-1253", "Μετοχές,Ομόλογα,Χρυσός", /--encoding/],
    ["windows-1255", "מניות,אגרות חוב,זהב", /--encoding/],
    ["koi8-r", "Акции,Облигации,Золото", /--encoding/],
  ])("is asked for where it is in doubt: %s, %s", async (encoding, names, advice) => {
    const [contents, assets] = [wide(names, encoding), names.split(",")];
    expect((await read(contents)).warnings).toEqual([expect.stringMatching(advice)]);
    expect(await refusal(contents, { assets })).toMatch(/encoding/);
    expect((await expectClean(contents, { encoding }, { assets })).warnings).toEqual([]);
  });

  it("goes by any usual name, leaves UTF-8 alone, and must fit", async () => {
    const assets = ["金", "BETA", "GAMA"];
    for (const encoding of ["Shift_JIS", "sjis", "CP932", "shift-jis"])
      await expectClean(wide(assets.join(), "shift-jis"), { encoding }, { assets });
    await expectClean(CLEAN.replace("ALFA", "金"), { encoding: "cp1251" }, { assets });
    expect(await refusal(CLEAN, { encoding: "big6" })).toMatch(/Did you mean "big5"/);
    expect(await refusal(wide("é,B,C", "windows-1252"), { encoding: "utf8" })).toMatch(
      /not valid in the encoding utf-8/,
    );
  });

  it("is treated alike in mandates, budgets and holdings", async () => {
    const file = (text: string, encoding?: string) => ({
      name: "f",
      contents: encoded(text, "windows-1251"),
      encoding,
    });
    const readers = [
      async (name: string, encoding?: string) =>
        Object.keys((await readMandate(file(`budgets: { ${name}: 1 }`, encoding))).mandate.budgets ?? {}),
      async (name: string, encoding?: string) => [
        ...(await readAmounts(file(`${name},1`, encoding), ["budget"])).keys(),
      ],
      async (name: string, encoding?: string) => [
        ...(await readHoldings(file(lines("ticker,weight", `${name},1`), encoding))).amounts.keys(),
      ],
    ];
    for (const namesIn of readers) {
      expect(await namesIn("Облигации")).toEqual(["Облигации"]);
      expect(inFlags(await rejection(namesIn("Сбер")))).toMatch(/--encoding windows-1251/);
      expect(await namesIn("Сбер", "cp1251")).toEqual(["Сбер"]);
    }
    expect((await readMandate(file("maxWeight: 0.5 # Сбер"))).mandate).toEqual({ maxWeight: 0.5 });
  });
});
