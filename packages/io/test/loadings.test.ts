import { readLoadings } from "@riskbudget/io";
import { inFlags, rejection } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { codesOf } from "./support.ts";

const assets = ["A", "B", "C"];
const LOADINGS = {
  assets,
  factors: ["Mkt", "Rates"],
  values: [
    [1.1, -0.2],
    [0, 0.9],
    [0.5, 1],
  ],
};
const PLAIN = "asset,Mkt,Rates\nA,1.1,-0.2\nB,0,0.9\nC,0.5,1\n";
const read = (contents, options = {}) =>
  readLoadings({ name: "loadings.csv", contents }, { assets, ...options });

describe("readLoadings", () => {
  it.each([
    ["a plain table", PLAIN],
    ["another order, and other assets with gaps", ",Mkt,Rates\nC,0.5,1\nD,,x\nB,0,0.9\nA,1.1,-0.2\n"],
    ["a row per factor", "factor,A,B,C\nMkt,1.1,0,0.5\nRates,-0.2,0.9,1\n"],
    ["a row of units", PLAIN.replace("\n", "\n,(beta),(beta)\n")],
    ["R's short header", "Mkt\tRates\nA\t1.1\t-0.2\nB\t0\t0.9\nC\t0.5\t1\n"],
    ["pandas' row numbers", ",asset,Mkt,Rates\n0,A,1.1,-0.2\n1,B,0,0.9\n2,C,0.5,1\n"],
    [
      "a title, a note and decimal commas",
      "Betas\n\n;Mkt;Rates\nA;1,1;-0,2\nB;0;0,9\nC;0,5;1\nSource: our desk\n",
    ],
    [
      "a row per pair",
      "asset,factor,beta\nA,Mkt,1.1\nA,Rates,-0.2\nB,Mkt,0\nB,Rates,0.9\nC,Mkt,0.5\nC,Rates,1\n",
    ],
    ["the libraries' own JSON", JSON.stringify(LOADINGS)],
    ["JSON by asset", '{"A":{"Mkt":1.1,"Rates":-0.2},"B":{"Mkt":0,"Rates":0.9},"C":{"Mkt":0.5,"Rates":1}}'],
    ["JSON by factor", '{"Mkt":{"A":1.1,"B":0,"C":0.5},"Rates":{"A":-0.2,"B":0.9,"C":1}}'],
  ])("reads %s", async (_, text) => {
    expect(await read(text)).toEqual({ loadings: LOADINGS, warnings: [], diagnostics: [] });
  });

  it("takes whole numbers for names where they head a table", async () => {
    expect((await read(PLAIN.replace("asset,Mkt,Rates", ",0,1"))).loadings.factors).toEqual(["0", "1"]);
    const tickers = ["7203", "6758"];
    for (const text of ["code,Mkt\n7203,1.1\n6758,0.9\n", "factor,7203,6758\nMkt,1.1,0.9\n"])
      expect((await read(text, { assets: tickers })).loadings.values).toEqual([[1.1], [0.9]]);
  });

  it("keeps a row per asset where the factors bear the assets' names", async () => {
    expect((await read(",A,B\nA,1,0\nB,2,1\n", { assets: ["A", "B"] })).loadings.values).toEqual([
      [1, 0],
      [2, 1],
    ]);
  });

  it("leaves out an intercept and text with a warning, unless the factors are named", async () => {
    const text = ",Sector,const,Mkt,Rates\nA,Tech,0.01,1.1,-0.2\nB,Bond,0,0,0.9\nC,Tech,0,0.5,1\n";
    const reading = await read(text);
    expect([reading.loadings, codesOf(reading)]).toEqual([LOADINGS, ["not-a-factor"]]);
    expect((await read(text, { factorNames: ["Rates", "const"] })).loadings.values[0]).toEqual([-0.2, 0.01]);
  });

  it.each([
    [PLAIN.replace("B,", "b,"), 'no loadings for "B". Did you mean "b"'],
    [PLAIN.replace("0,0.9", ",0.9"), 'line 3, column 2 ("Mkt"): the loading of "B" on "Mkt" is missing'],
    [PLAIN.replace("0.9", "O.9"), "line 3, column 3"],
    [`${PLAIN}A,1,1\n`, 'the asset "A" appears twice'],
    [PLAIN.replace("Rates", ""), "more cells than the header"],
    [PLAIN.replace("Rates", "Mkt"), 'the factor "Mkt" appears twice'],
    [PLAIN.replace("0.9", "0,9"), "line 3 has more cells than the header"],
    ["1.1,-0.2\n0,0.9\n0.5,1\n", "holds no table of loadings"],
  ])("refuses %j", async (text, message) => {
    expect(inFlags(await rejection(read(text)))).toContain(message);
  });
});
