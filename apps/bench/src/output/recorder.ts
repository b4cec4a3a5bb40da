import { printable } from "@riskbudget/core";
import { writeFileWhole } from "@riskbudget/io/node";
import type { Finding } from "../finding.ts";
import type { CellResult } from "../grid/standings.ts";
import type { Results } from "./results.ts";
import { cellTable, findingLine } from "./terminal.ts";

/** Drawing the page takes longer than a small cell does. */
const PAGE_INTERVAL_MILLISECONDS = 30_000;

export interface OutputFiles {
  readonly json?: string;
  readonly html?: string;
}

/** Prints each result as it comes and keeps the files up to date, so that an interrupted run loses one cell at most. */
export class Recorder {
  readonly #results: Results;
  readonly #files: OutputFiles;
  #pageDue = 0;

  constructor(setting: Pick<Results, "command" | "machine" | "plan">, files: OutputFiles) {
    const date = new Date().toISOString();
    this.#results = { complete: false, date, ...setting, versions: {}, notices: [], findings: [], cells: [] };
    this.#files = files;
  }

  version(contender: string, version: string): void {
    this.#results.versions[contender] = version;
    console.log(`  ${contender}: ${version}`);
  }

  notice(text: string): void {
    this.#results.notices.push(text);
    console.log(`  ${text.split("\n").map(printable).join("\n")}`);
  }

  finding(suite: string, finding: Finding): Promise<void> {
    this.#results.findings.push({ suite, ...finding });
    console.log(findingLine(finding));
    return this.#save();
  }

  cell(result: CellResult, progress?: string): Promise<void> {
    this.#results.cells.push(result);
    console.log(cellTable(result, progress));
    return this.#save();
  }

  finish(): Promise<void> {
    this.#results.complete = true;
    return this.#save();
  }

  async #save(): Promise<void> {
    const { json, html } = this.#files;
    const results = this.#results;
    if (json) await writeFileWhole(json, `${JSON.stringify(results, undefined, 2)}\n`);
    if (!html || (!results.complete && performance.now() < this.#pageDue)) return;
    await writeFileWhole(html, (await import("./page.ts")).resultsPage(results));
    this.#pageDue = performance.now() + PAGE_INTERVAL_MILLISECONDS;
  }
}
