const CHUNK_BITS = 12;
const CHUNK = 1 << CHUNK_BITS;
const FIRST_CAPACITY = 8;

/** A growing list of numbers. It grows by chunks, so that a large table is never copied. */
export class Column {
  length = 0;
  #last = new Float64Array(FIRST_CAPACITY);
  readonly #chunks = [this.#last];

  push(value: number): void {
    const offset = this.length & (CHUNK - 1);
    if (offset === this.#last.length || (offset === 0 && this.length > 0)) this.#grow();
    this.#last[offset] = value;
    this.length++;
  }

  at(index: number): number {
    return this.#chunks[index >>> CHUNK_BITS][index & (CHUNK - 1)];
  }

  set(index: number, value: number): void {
    this.#chunks[index >>> CHUNK_BITS][index & (CHUNK - 1)] = value;
  }

  /** The first chunk starts small, since a table may have very many short columns. */
  #grow(): void {
    const next = new Float64Array(Math.min(CHUNK, 8 * this.length));
    if (this.length < CHUNK) next.set(this.#last);
    this.#chunks[this.length >>> CHUNK_BITS] = next;
    this.#last = next;
  }
}
