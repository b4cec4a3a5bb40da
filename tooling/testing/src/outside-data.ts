import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { available } from "./requirements.ts";

/** Real prices, and other programs' results on them. They belong to others, so they live beside the repository. */
const FOLDER = new URL("../../../../shared/", import.meta.url);

/** For `describe.skipIf(!hasOutsideData())`. */
export function hasOutsideData(): boolean {
  return available(existsSync(new URL("data", FOLDER)), "the folder of outside data");
}

export function outsidePath(name: string): string {
  return fileURLToPath(new URL(name, FOLDER));
}

export function outsideJson(name: string): unknown {
  return JSON.parse(readFileSync(outsidePath(name), "utf8"));
}

/** A plain CSV, split without the product's own reader so that the two stay independent. */
export function outsideCsv(name: string): string[][] {
  const lines = readFileSync(outsidePath(name), "utf8").trim().split(/\r?\n/);
  return lines.map((line) => line.split(","));
}

/** The last `window` simple returns over the complete rows of a price file in `data/`. */
export function outsideReturns(
  file: string,
  window: number = Number.POSITIVE_INFINITY,
  without: readonly string[] = [],
): { assets: string[]; rows: number[][] } {
  const [header, ...body] = outsideCsv(`data/${file}`);
  const kept = (_: string, i: number): boolean => header[i] !== "Date" && !without.includes(header[i]);
  const prices = body.map((cells) => cells.filter(kept)).filter((cells) => !cells.includes(""));
  const rows = prices
    .slice(1)
    .map((cells, t) => cells.map((cell, i) => Number(cell) / Number(prices[t][i]) - 1));
  return { assets: header.filter(kept), rows: rows.slice(-window) };
}
