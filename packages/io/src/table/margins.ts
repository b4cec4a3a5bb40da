import { type Diagnostic, InputError, quote, warning } from "@riskbudget/core";
import { type Cell, isBlank, isMissing, textOf } from "../cells/cell.ts";
import { isDateText } from "../cells/date.ts";
import { isNumber } from "../cells/number.ts";
import { type Grid, place, type Row } from "../formats/grid.ts";
import type { Layout } from "../layout/layout.ts";
import { isDateHeading, isSummaryLabel } from "../layout/vocabulary.ts";

/** A row that may turn out to be a note below the table, or else a fault within it. */
interface Stray {
  readonly row: Row;
  /** What to raise if data follows. Without it, the row is skipped with a warning. */
  readonly fault: InputError | undefined;
}

const opening = ({ cells }: Row): string => textOf(cells.find((cell) => !isBlank(cell)));

/** Keeps track of the rows that are not data: notes, totals, and the start of a second table. */
export class Margins {
  /** Set once a second table has begun. */
  ended = false;
  readonly #grid: Grid;
  readonly #layout: Layout;
  readonly #valueColumns: readonly number[];
  /** The first row that is not data since the last that was, and the first such row with a fault. */
  #first: Row | undefined;
  #faulty: Stray | undefined;
  #afterBlank = false;
  #heading: Row | undefined;
  #titled = false;
  #skipped: Row | undefined;
  #skippedCount = 0;

  constructor(grid: Grid, layout: Layout) {
    this.#grid = grid;
    this.#layout = layout;
    this.#valueColumns = [...layout.roles.keys()].filter(
      (i) => layout.roles[i] === "number" && i !== layout.long?.symbol,
    );
  }

  hasNumbers(cells: readonly Cell[]): boolean {
    return this.#valueColumns.some((column) => isNumber(cells[column]));
  }

  /** Without dates, only its looks tell a note from a scenario. When in doubt it is a scenario, and gets checked. */
  isScenario(row: Row): boolean {
    const { cells } = row;
    if (this.#grid.named) return true;
    if (this.#afterBlank && this.#repeatsHeader(cells)) return false;
    if (this.hasNumbers(cells))
      return this.#layout.roles[0] === "number" || !isSummaryLabel(textOf(cells[0]));
    if (this.#valueColumns.some((column) => !isBlank(cells[column]) && isMissing(cells[column]))) return true;
    if (this.#afterBlank || this.#first || this.#repeatsHeader(cells)) return false;
    const alone = this.#layout.roles.length > 1 && cells.filter((cell) => !isBlank(cell)).length === 1;
    if (alone && this.#layout.roles[0] === "index" && isNumber(cells[0])) return true;
    return !(alone || /^\D.*[\s:]|^```/.test(opening(row)));
  }

  blank(): void {
    this.#afterBlank = true;
  }

  /** Takes a row that is not data. `misfit` says what is wrong with its date, if the table has dates. */
  stray(row: Row, misfit?: { text: string; error: () => InputError }): void {
    const { cells } = row;
    // Long files are often several downloads, one after the other.
    if (this.#layout.long && !this.#first && this.#repeatsHeader(cells)) return;
    const numbers = this.hasNumbers(cells);
    if (this.#isHeading(cells, misfit?.text ?? "")) this.#heading ??= row;
    else if (numbers && this.#heading) this.ended = true;
    else if (numbers && misfit && !this.#first && isDateAttempt(misfit.text)) throw misfit.error();
    else if (numbers || !misfit)
      this.#faulty ??= { row, fault: misfit?.error() ?? this.#textAmongNumbers(row) };
    if (!this.#first) this.#titled = this.#afterBlank && !numbers;
    this.#first ??= row;
  }

  /** Takes note of a row of data, and says whether it still belongs to the first table. */
  resume(): boolean {
    this.#afterBlank = false;
    if (!this.#first) return true;
    this.ended = this.#heading !== undefined || this.#titled;
    if (this.ended) return false;
    if (this.#faulty?.fault) throw this.#faulty.fault;
    this.#skipped ??= this.#first;
    this.#skippedCount++;
    this.#first = this.#faulty = undefined;
    return true;
  }

  warnings(): Diagnostic[] {
    const at = (row: Row): string => place(this.#grid, row.line);
    const warnings: Diagnostic[] = [];
    if (this.#skipped) {
      const more = this.#skippedCount > 1 ? `, as were ${this.#skippedCount - 1} more` : "";
      warnings.push(
        warning(
          "note-skipped",
          `${at(this.#skipped)}: the note ${quote(opening(this.#skipped))} within the table was skipped${more}.`,
        ),
      );
    }
    if (this.ended && this.#first)
      warnings.push(
        warning(
          "second-table",
          `${at(this.#first)}: another table starts here. Only the first table was read.`,
        ),
      );
    else if (
      this.#faulty &&
      this.hasNumbers(this.#faulty.row.cells) &&
      !/^(copyright|©)/i.test(opening(this.#faulty.row))
    ) {
      const { row } = this.#faulty;
      warnings.push(
        warning(
          "numbers-below-table",
          `${at(row)}: the row that starts with ${quote(opening(row))} was taken as a note below the table, and not read.`,
        ),
      );
    }
    return warnings;
  }

  #repeatsHeader(cells: readonly Cell[]): boolean {
    return this.#layout.headings?.every((heading, column) => heading === textOf(cells[column])) ?? false;
  }

  #isHeading(cells: readonly Cell[], dateCell: string): boolean {
    const filled = this.#valueColumns.filter((column) => !isMissing(cells[column]));
    if (this.#repeatsHeader(cells) || (isDateHeading(dateCell) && filled.length > 0)) return true;
    const apart =
      this.#afterBlank || this.#first !== undefined || filled.length === this.#valueColumns.length;
    return apart && filled.length > 0 && !this.hasNumbers(cells) && !isDateAttempt(dateCell);
  }

  #textAmongNumbers(row: Row): InputError | undefined {
    if (opening(row).startsWith("# ")) return undefined;
    const column = row.cells.findIndex((cell) => !isBlank(cell));
    const where = place(this.#grid, row.line, column, this.#layout.headings?.[column]);
    return new InputError(
      "not-a-number",
      `${where}: ${quote(opening(row))} is not a number. Correct or remove the row.`,
    );
  }
}

/** Whether a text was meant as a date, unlike "Total" or "52-week high". */
const isDateAttempt = (text: string): boolean =>
  isDateText(text) || (/\d/.test(text) && !/\p{L}{4}/u.test(text));
