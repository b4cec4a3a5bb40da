import { readFile } from "node:fs/promises";
import { assetFinder, Scenarios } from "@riskbudget/core";
import type { InputOptions } from "./options.ts";

export interface LoadedScenarios {
  readonly scenarios: Scenarios;
  readonly warnings: string[];
  /** What was read and which rows were used, for a table. */
  readonly facts: [label: string, text: string][];
  /** The same, for JSON. */
  readonly data: object;
}

/** Reads one plain wide CSV file. */
export async function loadScenarios(
  files: readonly string[],
  options: InputOptions,
): Promise<LoadedScenarios> {
  const [header, ...body] = (await readFile(files[0], "utf8"))
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const dated = /date/i.test(header[0]);
  const assets = options.assets?.split(",") ?? header.slice(dated ? 1 : 0);
  const columns = assets.map(assetFinder(header, "--assets"));
  const complete = body.filter((cells) => columns.every((column) => cells[column] !== ""));
  const prices = (options.input ?? "prices") === "prices";
  const skip = prices ? 1 : 0;
  const first = Math.max(skip, complete.length - (options.window ?? complete.length));
  const used = complete.slice(first);
  const rows = used.map((cells, t) =>
    columns.map((i) =>
      prices ? Number(cells[i]) / Number(complete[first + t - 1][i]) - 1 : Number(cells[i]),
    ),
  );
  const labels = dated ? used.map((cells) => cells[0]) : undefined;
  const build = options.input === "losses" ? Scenarios.fromLosses : Scenarios.fromReturns;
  return {
    scenarios: build(rows, { assets, labels }),
    warnings: [],
    facts: [
      ["Data", files[0]],
      ["Rows", `${rows.length} returns`],
    ],
    data: { files, observations: rows.length, droppedRows: body.length - complete.length },
  };
}
