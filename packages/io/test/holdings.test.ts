import { readdirSync, readFileSync } from "node:fs";
import { type HoldingsOptions, readHoldings } from "@riskbudget/io";
import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";

const assets = ["ALFA", "BETA", "GAMA"];
const read = (contents: string | Uint8Array, options: HoldingsOptions = {}) =>
  readHoldings({ name: "h.csv", contents }, { assets, ...options });
const rounded = (amounts: Map<string, number>) =>
  Object.fromEntries(Array.from(amounts, ([name, amount]) => [name, Number(amount.toPrecision(10))]));
const amountsOf = async (contents: string | Uint8Array, options?: HoldingsOptions) =>
  rounded((await read(contents, options)).amounts);
const WHOLE = { ALFA: 0.45, BETA: 0.35, GAMA: 0.2 };
/** Beside a fifth in something else. */
const FOUR_FIFTHS = { ALFA: 0.36, BETA: 0.28, GAMA: 0.16 };

const FIDELITY = `Account Number,Account Name,Symbol,Description,Quantity,Last Price,Last Price Change,Current Value,Today's Gain/Loss Percent,Percent Of Account,Cost Basis Total,Type
X1,Individual,SPAXX**,HELD IN MONEY MARKET,,,,$2100.00,,42.00%,,Cash,
X1,Individual,ALFA,ALFA CORP,15.000,$200.00,+$0.10,$3000.00,+1.00%,60.00%,$95.00,Cash,
X1,Individual,Pending Activity,,,,,-$100.00,,,,
Z2,Roth IRA,ALFA,ALFA CORP,3,$200.00,+$0.10,$600.00,+1.00%,12.00%,$95.00,Cash,
Z2,Roth IRA,BETA,BETA INC,28,$100.00,-$0.10,$2800.00,-1.00%,56.00%,$95.00,Margin,
Z2,Roth IRA,GAMA,GAMA PLC,32,$50.00,-$0.10,$1600.00,-1.00%,32.00%,$95.00,Cash,

"The figures here are made up, and are for your own use only."

"Date downloaded Apr-25-2023 2:05 p.m ET"
`;
const VANGUARD = `Account Number,Investment Name,Symbol,Shares,Share Price,Total Value,
11,ALFA TOTAL MARKET,ALFA,18,200,3600,
11,BETA INC,BETA,28,100,2800,

22,GAMA PLC,GAMA,32,50,1600,
22,FEDERAL MONEY MARKET FUND,VMFXX,1975,1,1975,
22,CASH,null,25,1,25,


Account Number,Trade Date,Settlement Date,Transaction Type,Investment Name,Symbol,Shares,Share Price,Net Amount,
11,2023-04-03,2023-04-05,Buy,ALFA TOTAL MARKET,ALFA,5,170,-850,
`;
const SCHWAB = `"Positions for All-Accounts as of 09:13 PM ET, 02/04/2023"

"Individual ...123"
"Symbol","Description","Qty (Quantity)","Price","Price Chng % (Price Change %)","Mkt Val (Market Value)","% of Acct (% of Account)","Security Type",
"ALFA","ALFA CORP","18","$200.00","1%","$3,600.00","64.29%","Equity",
"Cash & Cash Investments","--","--","--","--","$2,000.00","35.71%","Cash and Money Market",
"Account Total","--","--","--","--","$5,600.00","--","--",

"Roth ...456"
"Symbol","Description","Qty (Quantity)","Price","Price Chng % (Price Change %)","Mkt Val (Market Value)","% of Acct (% of Account)","Security Type",
"BETA","BETA INC","28","$100.00","1%","$2,800.00","63.64%","Equity",
"GAMA","GAMA PLC","32","$50.00","1%","$1,600.00","36.36%","Equity",
"Account Total","--","--","--","--","$4,400.00","--","--",
`;
const POSITIONS =
  "Open Positions,Header,DataDiscriminator,Asset Category,Currency,Symbol,Quantity,Mult,Cost Basis,Close Price,Value,Code";
const STATEMENT = `Statement,Header,Field Name,Field Value
Statement,Data,Period,"April 25, 2023"
Net Asset Value,Header,Asset Class,Prior Total,Current Long,Current Short,Current Total,Change
Net Asset Value,Data,Cash ,10,1900,0,1900,1890
Mark-to-Market Performance Summary,Header,Asset Category,Symbol,Prior Quantity,Current Quantity
Mark-to-Market Performance Summary,Data,Stocks,ALFA,1,18
${POSITIONS}
Open Positions,Data,Summary,Stocks,EUR,GAMA,32,1,900,40,1280,
Open Positions,Total,,Stocks,EUR,,,,900,,1280,
Open Positions,Total,,Stocks,USD,,,,1125,,1600,
Open Positions,Data,Summary,Stocks,USD,ALFA,18,1,3000,200,3600,
Open Positions,Data,Lot,Stocks,USD,ALFA,10,,2000,200,2000,
Open Positions,Data,Lot,Stocks,USD,ALFA,8,,1000,200,1600,
Open Positions,Data,Summary,Stocks,USD,BETA,28,1,3000,100,2800,
Open Positions,Total,,Stocks,USD,,,,6000,,6400,
${POSITIONS}
Open Positions,Data,Summary,Equity and Index Options,USD,ALFA 19MAY23 210 C,1,100,90,1,100,
Trades,Header,DataDiscriminator,Asset Category,Currency,Symbol,Date/Time,Quantity,T. Price,Proceeds
Trades,Data,Order,Stocks,USD,ALFA,"2023-04-20, 10:00:00",8,125,-1000
`;
const DEGIRO = `Product,Symbol/ISIN,Amount,Closing,Local value,,Value in EUR
CASH & CASH FUND & FTX CASH (EUR),,,,EUR,"2000,00","2000,00"
ALFA,US0000000011,18,"220,00",USD,"3960,00","3600,00"
BETA,DE0000000022,28,"100,00",EUR,"2800,00","2800,00"
GAMA,GB0000000033,32,"44,00",GBP,"1408,00","1600,00"
`;
const BROKERS = { FIDELITY, VANGUARD, SCHWAB, STATEMENT, DEGIRO };

function workbook(sheets: Record<string, (string | number)[][]>): Uint8Array {
  const cell = (value: string | number, at: string) =>
    typeof value === "number"
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (cells: (string | number)[], i: number) =>
    `<row r="${i + 1}">${cells.map((value, j) => cell(value, "ABCDEFGH"[j] + (i + 1))).join("")}</row>`;
  const names = Object.keys(sheets);
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${type}"><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, i) => `<Relationship Id="r${i}" Type="${type}/worksheet" Target="worksheets/sheet${i}.xml"/>`).join("")}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/sheet${i}.xml`,
        `<worksheet><sheetData>${sheets[name].map(row).join("")}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

describe("weights are read from", () => {
  const folder = new URL("fixtures/holdings/", import.meta.url);
  it.each(readdirSync(folder))("%s, with or without the assets", async (name) => {
    const contents = readFileSync(new URL(name, folder));
    expect(await amountsOf(contents)).toEqual(WHOLE);
    expect(await amountsOf(contents, { assets: undefined })).toEqual(WHOLE);
  });

  it.each(Object.entries(BROKERS))("the export of a broker: %s", async (_, text) => {
    const { amounts, summary, diagnostics } = await read(text);
    expect(rounded(amounts)).toEqual(FOUR_FIFTHS);
    expect(summary).toMatchObject({ unit: "value", totalValue: 10_000 });
    expect(summary?.leftOut.reduce((sum, { share = 0 }) => sum + share, 0)).toBeCloseTo(0.2, 12);
    expect(diagnostics.map(({ code }) => code)).not.toContain("holdings-total-differs");
    expect(await amountsOf(text, { take: "quantities" })).toEqual({ ALFA: 18, BETA: 28, GAMA: 32 });
  });

  it.each(
    Object.entries({
      "a fund that names itself first, with percentages that do not say so": `Fund Ticker,Security Identifier,Holding Ticker,Shares/Par Value,MarketValue,Weight,Name,Date
ALFA,1,ALFA ,"1,000","3,600",36.000,Alfa,04/25/2023\nALFA,2,BETA ,5,"2,800",28.000,Beta,04/25/2023
ALFA,3,GAMA ,5,"1,600",16.000,Gama,04/25/2023\nALFA,4,-CASH-,5,"2,000",20.000,Cash,04/25/2023\n`,
      "a fund with a row that has no ticker": `date,fund,company,ticker,cusip,shares,"market value ($)","weight (%)"
04/25/2023,F,ALFA,ALFA,1,"1,000","$3,600.00",36.00%\n04/25/2023,F,BETA,BETA UW,2,5,"$2,800.00",28.00%
04/25/2023,F,GAMA,GAMA,3,5,"$1,600.00",16.00%\n04/25/2023,F,PRIVATE CO,,4,5,"$2,000.00",20.00%
"Read the prospectus, and mind the ""NAV"", before investing."\n`,
      "a German fund, with a future": `Fondsposition per,"25.Apr.2023"\n\u00a0\nEmittententicker,Name,Anlageklasse,Marktwert,Gewichtung (%),Nominalwert
"ALFA","A","Aktien","3.600,00","36,00","1"\n"BETA","B","Aktien","2.800,00","28,00","1"\n"GAMA","G","Aktien","1.600,00","16,00","1"
"EUR","EUR CASH","Geldmarkt","2.000,00","20,00","1"\n"ESM3","EMINI","Futures","0,00","0,00","900"\n`,
      "sections with their own headings": `Equity\n,SEDOL,HOLDINGS,TICKER,% OF FUNDS*,SHARES\n,1,Alfa,ALFA,36%,1\n,2,Beta,BETA,28%,1\n,9,Tiny,TINY,<0.01%,1
\nFixed income\n,SEDOL,HOLDINGS,TICKER,% OF FUNDS*,FACE AMOUNT\n,3,Gama,GAMA,16%,1\n,4,A bill,---,20%,1\n`,
      "the largest holdings, then all, then sectors": `Top two\nTicker,Name,Weight (%)\nALFA,A,36\nBETA,B,28\n\nAll\nTicker,Name,Weight (%)
ALFA,A,36\nBETA,B,28\nGAMA,G,16\nCASH,Cash,20\n\nSector,Weight (%)\nEnergy,70\nUtilities,30\n`,
      "subtotals above and below": `Ticker,Name,Value\n,Equities,6400\nALFA,A,3600\nBETA,B,2800\n,Bonds,1600\nGAMA,G,1600\n,Total bonds,1600\n,Cash,2000\n,,10000\n`,
      "a last row without a name": "Symbol,Qty,Value\nALFA,1,3600\nBETA,1,2800\nGAMA,1,1600\n,,2000\n",
      "tabs, under a title full of numbers": `"Account 0000 as of 07:00 AM, 04/25/2023"\n\nSymbol\tMarket Value\nALFA\t$3,600\nBETA\t$2,800\nGAMA\t$1,600\nCash Sweep\t$2,000\nAccount Total\t$10,000.00\n`,
      "funds that are the holdings":
        "Fund,Ticker,Weight\nOne,ALFA,3600\nTwo,BETA,2800\nSix,GAMA,1600\nCash,,2000\n",
      "lots with dates": `Date,Symbol,Market Value\n2023-01-02,ALFA,3600\n2023-02-01,BETA,2800\n2023-03-01,GAMA,1600\n,Cash,2000\n`,
      "an option under its share's ticker": `Symbol,Put/Call,Value\nALFA,,3600\nALFA,Put,2000\nBETA,,2800\nGAMA,,1600\n`,
      "semicolons and thousands": `Depot 1\n\nBezeichnung;Symbol;Stück;Kurs;Kurswert\nA;ALFA;18;200,00;3.600\nB;BETA;28;100,00;2.800\nG;GAMA;32;50,00;1.600\nBarmittel;;;;2.000\nSumme;;;;10.000\n`,
    }),
  )("%s", async (_, text) => {
    expect(await amountsOf(text)).toEqual(FOUR_FIFTHS);
  });

  it("a later sheet of a workbook, whose percentages are stored as fractions", async () => {
    const rows = Object.entries(WHOLE).map(([ticker, weight]) => ["A name", ticker, weight]);
    const file = workbook({
      Summary: [
        ["Value", 100],
        ["Yield", 2],
      ],
      Holdings: [
        ["Fund Name:", "Made up"],
        [],
        ["Name", "Ticker", "% of Net Assets"],
        ...rows,
        [],
        ["Made up."],
      ],
    });
    expect(await amountsOf(file)).toEqual(WHOLE);
    expect(await amountsOf(file, { holdingsSheet: "Holdings" })).toEqual(WHOLE);
  });
});

describe("a short position is negative", () => {
  it.each([
    'Symbol,Quantity,Market Value\nALFA,10,"$1,500.00"\nBETA,-5,($500.00)\n',
    "Symbol,Quantity,Market Value\nALFA,10,1500\nBETA,-5,500\n",
    "Symbol,Side,Weight\nALFA,Long,1.5\nBETA,Short,0.5\n",
    "Symbol,Shares,Value\nLong\nALFA,10,1500\nShort positions\nBETA,5,500\n",
    "Symbol,Quantity,Value,% of account\nALFA,10,1500,100%\nBETA,-5,-500,N/A\n",
    "Symbol,Quantity,Value\nALFA,10,1500\nBETA,5,500\nBETA,-10,-1000\n",
  ])("%j", async (text) => {
    expect(await amountsOf(text)).toEqual({ ALFA: 1.5, BETA: -0.5 });
  });

  it("and values stay money if they add up to nothing", async () => {
    expect(await amountsOf("Symbol,Qty,Value\nALFA,1,500\nBETA,-1,-500\n")).toEqual({
      ALFA: 500,
      BETA: -500,
    });
  });
});

describe("a plain list", () => {
  it.each([
    ["Ticker,Market Value\nALFA,4500\nBETA,500\n", { ALFA: 4500, BETA: 500 }],
    ["Name,Ticker,Weight\nALFA,A1,60\nBETA,B1,40\n", { ALFA: 60, BETA: 40 }],
    ["Account,Ticker,Weight\nX,ALFA,60\nY,BETA,40\n", { ALFA: 60, BETA: 40 }],
    ["Ticker,Fund,Weight\nALFA,One,4500\nBETA,Two,500\n", { ALFA: 4500, BETA: 500 }],
    ['{"assets": ["ALFA"], "weights": [1], "constraints": [{"name": "a <= 1", "value": 1}]}', { ALFA: 1 }],
    ['{"ALFA": 2, "BETA": -1}', { ALFA: 2, BETA: -1 }],
  ])("is taken as it is: %j", async (text, amounts) => {
    expect(await read(text)).toEqual({
      amounts: new Map(Object.entries(amounts)),
      warnings: [],
      diagnostics: [],
    });
  });

  it("gives quantities, but not from prices", async () => {
    for (const text of ["ALFA,10\nBETA,4\n", "Symbol,Price,Shares\nALFA,9.5,10\nBETA,3,4\n"])
      expect(await amountsOf(text, { take: "quantities" })).toEqual({ ALFA: 10, BETA: 4 });
  });

  it.each([
    '{"assets": ["ALFA", "BETA"], "weights": [0.6, 0.4], "exposures": [E1, E2]}',
    "asset,weight,budget,exposure\nALFA,0.6,0.5,E1\nBETA,0.4,0.5,E2\n",
  ])("gives as targets the exposures of a levered solution, but not money: %j", async (text) => {
    const sized = (size: number) => text.replace("E1", String(3 * size)).replace("E2", String(2 * size));
    expect(await amountsOf(sized(0.5), { take: "targets" })).toEqual({ ALFA: 1.5, BETA: 1 });
    expect(await amountsOf(sized(500), { take: "targets" })).toEqual({ ALFA: 0.6, BETA: 0.4 });
  });

  it("gives targets rather than present weights", async () => {
    const text = "Ticker,Current weight,Target weight\nALFA,0.9,0.6\nBETA,0.1,0.4\n";
    expect(await amountsOf(text, { take: "targets" })).toEqual({ ALFA: 0.6, BETA: 0.4 });
  });
});

describe("the user", () => {
  const OTHER = "Symbol,Name,Weight (%)\nALFA,A,60\nZETA,Z,30\n,Cash,10\n";

  it("is told what is left out, with its share", async () => {
    await expect(read(OTHER)).rejects.toThrow(/no prices for "ZETA" \(30% of the whole\).*`unpriced: drop`/);
    const { amounts, warnings } = await read(OTHER, { unpriced: "drop" });
    expect(rounded(amounts)).toEqual({ ALFA: 0.6 });
    expect(warnings).toEqual([
      'h.csv: left out as cash: "Cash" (10% of the whole).',
      'h.csv: left out for want of prices: "ZETA" (30% of the whole).',
    ]);
  });

  it("is told of sums, spellings and a total that is missed", async () => {
    const text = "Symbol,Qty,Value\nBRK.B,1,50\nBRK.B,1,50\nTotal,,300\n";
    const { amounts, diagnostics } = await read(text, { assets: ["BRK-B"] });
    expect(rounded(amounts)).toEqual({ "BRK-B": 1 });
    expect(diagnostics.map(({ code }) => code)).toEqual([
      "holdings-rows-added",
      "tickers-respelled",
      "holdings-total-differs",
    ]);
  });

  it("chooses columns and tables", async () => {
    const text = "Made up\nPapier,Eins,Zwei\nALFA,0.5,0.9\nBETA,0.5,0.1\n";
    expect(await amountsOf(text, { weightColumn: "zwei" })).toEqual({ ALFA: 0.9, BETA: 0.1 });
    expect(await amountsOf(text, { tickerColumn: "1", weightColumn: "2" })).toEqual({ ALFA: 0.5, BETA: 0.5 });
    for (const holdingsTable of ["2", "roth"])
      expect(await amountsOf(SCHWAB, { holdingsTable })).toEqual({ BETA: 0.6364, GAMA: 0.3636 });
    expect(await amountsOf(FIDELITY, { holdingsTable: "Z2" })).toEqual({
      ALFA: 0.12,
      BETA: 0.56,
      GAMA: 0.32,
    });
  });
});

describe("holdings are refused with", () => {
  it.each<[string, string, RegExp, HoldingsOptions?]>([
    ["a slip in a number", "Symbol,Name,Value\nALFA,A,1O0\nBETA,B,50\n", /line 2.*"ALFA".*1O0/],
    ["a ticker alone", "Symbol,Name,Value\nALFA,A,100\nBETA\n", /line 3.*"BETA" is missing/],
    ["a weight twice in a plain list", "asset,weight\nALFA,0.5\nALFA,0.5\n", /appears twice/],
    [
      "two companies under one ticker",
      "Ticker,Currency,Weight\nALFA,USD,0.5\nALFA,EUR,0.5\n",
      /different securities/,
    ],
    ["two currencies", "Symbol,Currency,Value\nALFA,USD,100\nBETA,JPY,9000\n", /"USD" and "JPY"/],
    [
      "two dates",
      "Date,Ticker,Weight\n2023-01-31,ALFA,1\n2023-02-28,ALFA,0.5\n2023-02-28,BETA,0.5\n",
      /each date/,
    ],
    ["weights by account alone", "Account,Ticker,Weight\nX,ALFA,100%\nY,ALFA,100%\n", /no market values/],
    ["only quantities", "Symbol,Name,Shares\nALFA,A,1\n", /no column of weights or market values/],
    ["values for quantities", "Symbol,Value\nALFA,100\n", /no column of quantities/, { take: "quantities" }],
    ["trades", "Symbol,Transaction Type,Amount\nALFA,Buy,100\n", /lists trades/],
    ["a doubtful mark", "Symbol;Name;Value\nALFA;A;1.234\nBETA;B;500\n", /thousands mark/],
    ["an unknown column", VANGUARD, /Did you mean "Total Value"/, { weightColumn: "Total Valu" }],
    ["an unknown table", SCHWAB, /1 \("Individual ...123"\) and 2/, { holdingsTable: "7" }],
  ])("%s", async (_, text, message, options) => {
    await expect(read(text, options)).rejects.toThrow(message);
  });
});

it("a saved solution is read as such when the assets are not known", async () => {
  const constraints = [
    { name: "ALFA <= 1", value: 1 },
    { name: "ALFA >= 0", value: 1 },
  ];
  const text = JSON.stringify({ assets: ["ALFA"], weights: [1], constraints });
  expect(await amountsOf(text, { assets: undefined })).toEqual({ ALFA: 1 });
});
