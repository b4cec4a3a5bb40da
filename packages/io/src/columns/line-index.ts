import { Column } from "./column.ts";

/** The line in the file of each row of a table. Only breaks in the run of lines are stored. */
export class LineIndex {
  length = 0;
  readonly #rows = new Column();
  readonly #lines = new Column();
  #expected = Number.NaN;

  push(line: number): void {
    if (line !== this.#expected) {
      this.#rows.push(this.length);
      this.#lines.push(line);
    }
    this.#expected = line + 1;
    this.length++;
  }

  at(row: number): number {
    let [low, high] = [0, this.#rows.length];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (this.#rows.at(middle) <= row) low = middle;
      else high = middle;
    }
    return this.#lines.at(low) + row - this.#rows.at(low);
  }
}
