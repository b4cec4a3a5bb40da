import { type Diagnostic, UNCODED } from "@riskbudget/core";
import type { DecisionWarning } from "./executor.ts";

type Entry = Required<DecisionWarning>;

/** Gathers the dates of warnings that have the same code and are about the same things, under the first one's words. */
export class WarningLog {
  readonly #entries = new Map<string, Entry>();

  add(diagnostic: Diagnostic, rows: readonly number[]): void {
    const key = keyOf(diagnostic);
    const entry = this.#entries.get(key) ?? { message: diagnostic.message, rows: [], diagnostic };
    for (const row of rows) if (entry.rows.at(-1) !== row) entry.rows.push(row);
    this.#entries.set(key, entry);
  }

  get entries(): Entry[] {
    return [...this.#entries.values()];
  }
}

function keyOf({ code, message, option, assets, constraints }: Diagnostic): string {
  if (code !== UNCODED) return JSON.stringify([code, option, assets, constraints]);
  // Words alone come from a plug-in, or from a checkpoint of 0.1.0. Numbers outside quotes may differ from date to date.
  return message.replace(/("[^"]*")|-?\d[\d.,]*(?:e[+-]?\d+)?/g, "$1");
}
