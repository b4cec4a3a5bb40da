import { type Diagnostic, UNCODED, warning } from "@riskbudget/core";
import type { DecisionWarning } from "./executor.ts";

type Entry = Required<DecisionWarning>;

/** Gathers the dates of warnings that have the same code and are about the same things, under the first one's words. */
export class WarningLog {
  readonly #entries = new Map<string, Entry>();

  /** Joins the warnings of several tasks. One that 0.1.0 stored as words alone takes the code of its like, if there is one. */
  static of(notes: readonly DecisionWarning[]): WarningLog {
    const log = new WarningLog();
    const coded = notes.every(({ diagnostic }) => diagnostic)
      ? []
      : notes.filter(({ diagnostic }) => diagnostic);
    const known = new Map(coded.map(({ message, diagnostic }) => [withoutNumbers(message), diagnostic]));
    for (const { message, rows, diagnostic } of notes) {
      const like = diagnostic ?? known.get(withoutNumbers(message));
      log.add(diagnostic ?? warning(like?.code ?? UNCODED, message, like), rows);
    }
    return log;
  }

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
  return code === UNCODED ? withoutNumbers(message) : JSON.stringify([code, option, assets, constraints]);
}

/** Words alone come from a plug-in, or from a checkpoint of 0.1.0. Their numbers, outside quotes, differ from date to date. */
const withoutNumbers = (message: string): string =>
  message.replace(/("[^"]*")|-?\d[\d.,]*(?:e[+-]?\d+)?/g, "$1");
