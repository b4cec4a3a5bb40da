import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type Diagnosed, diagnosticsOf, InputError, type Scenarios } from "@riskbudget/core";
import { type ReadOptions, readScenarios, type Source } from "@riskbudget/io";
import { inFlags, largestDifference, randomHistory, rejection } from "@riskbudget/testing";
import { expect } from "vitest";

export const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

const [, ...cleanRows] = readFileSync(fixture("clean.csv"), "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split(","));

export const ASSETS = ["ALFA", "BETA", "GAMA"];
/** The rows of clean.csv, split without the reader under test. */
export const DAYS = cleanRows.map(([date, ...prices], i) => {
  const [year, month, day] = date.split("-");
  return { date, year, month, day, prices, i, time: Date.parse(date) };
});
export type Day = (typeof DAYS)[number];

export const returnsOf = (prices: readonly (readonly (string | number)[])[]) =>
  prices.slice(1).map((row, t) => row.map((price, i) => Number(price) / Number(prices[t][i]) - 1));
export const RETURNS = returnsOf(DAYS.map(({ prices }) => prices));

export const lines = (...parts: (string | string[])[]) => `${parts.flat().join("\n")}\n`;
/** A text with a header, and the line or lines that `write` makes of each day. */
export const table = (header: string | string[], write: (day: Day) => string | string[]) =>
  lines(header, DAYS.flatMap(write));
export const plainRow = ({ date, prices }: Day) => `${date},${prices}`;
export const CLEAN = table("Date,ALFA,BETA,GAMA", plainRow);

type Input = Source["contents"] | Source[];

export const sourcesOf = (input: Input): Source[] =>
  Array.isArray(input) ? input : [{ name: "prices.csv", contents: input }];
/** A result's warnings as the command words them. */
export const warningsInFlags = (result: Diagnosed) => diagnosticsOf(result).map(inFlags);

/** A reading, with its warnings as the command words them. */
export async function read(input: Input, options?: ReadOptions) {
  const reading = await readScenarios(sourcesOf(input), options);
  return { ...reading, warnings: warningsInFlags(reading) };
}

export const valuesOf = (scenarios: Scenarios) =>
  Array.from(scenarios.readReturns(0, new Float64Array(scenarios.count * scenarios.assets.length)));

/** Expects the returns of clean.csv, and hands back the reading. */
export async function expectClean(
  input: Input,
  options?: ReadOptions,
  { assets = ASSETS, tolerance = 1e-14 } = {},
) {
  const reading = await read(input, options);
  expect(reading.scenarios.assets).toEqual(assets);
  expect(largestDifference(valuesOf(reading.scenarios), RETURNS.flat())).toBeLessThan(tolerance);
  return reading;
}

/** The message with which the input is refused, as the command words it. */
export async function refusal(input: Input, options?: ReadOptions) {
  const error = await rejection(read(input, options));
  expect(error).toBeInstanceOf(InputError);
  return inFlags(error);
}

/** Bytes as a stream of chunks of one size. */
export async function* inChunks(bytes: Uint8Array, size: number) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

export const codesOf = ({ diagnostics = [] }: Diagnosed) => diagnostics.map(({ code }) => code);

/** The ISO dates from one to another, in a week of five days or of seven. */
export function daysBetween(from: string, to: string, week = 5): string[] {
  const count = (Date.parse(to) - Date.parse(from)) / 864e5 + 1;
  return Array.from({ length: count }, (_, day) => new Date(Date.parse(from) + day * 864e5))
    .filter((date) => (date.getUTCDay() + 6) % 7 < week)
    .map((date) => date.toISOString().slice(0, 10));
}

const WALKS = randomHistory(2000, 1, ["B", "A"]);

/** The made-up price of asset A or B on a day from 2019 to mid-2024. */
export const priceOn = (name: string, date: string): number =>
  WALKS.values[(Date.parse(date) - Date.UTC(2019, 0, 1)) / 864e5][WALKS.assets.indexOf(name)];

/** A file of one asset. */
export const datedFile = (name: string, rows: readonly (readonly [string, string | number])[]) => ({
  name: `${name}.csv`,
  contents: lines(`Date,${name}`, rows.map(String)),
});
