import { Matrix } from "@riskbudget/numerics";
import { RowTable } from "./row-table.ts";

const SPARE_SLOTS = 96;

/**
 * The entries of A·H·Aᵀ among the rows that were active of late. A hard problem's master takes dozens of pivots among the
 * same few hundred rows, and with these a pivot reads neither the other rows nor the assets.
 */
export class GramTable {
  /** The row in each slot. */
  readonly members: number[] = [];
  readonly #rows: RowTable;
  readonly #curve: (direction: Float64Array, out: Float64Array) => void;
  readonly #slots = new Map<number, number>();
  /** By slot: when it was last active, and a copy of its row. */
  readonly #used: number[] = [];
  readonly #packed: RowTable;
  readonly #curved: Float64Array;
  #entries = new Matrix(SPARE_SLOTS, SPARE_SLOTS);
  #gathered = new Float64Array(SPARE_SLOTS);
  #products = new Float64Array(SPARE_SLOTS);
  #clock = 0;

  constructor(rows: RowTable, curve: (direction: Float64Array, out: Float64Array) => void) {
    this.#rows = rows;
    this.#curve = curve;
    this.#packed = new RowTable(rows.width);
    this.#curved = new Float64Array(rows.width);
  }

  /** H has changed. */
  clear(): void {
    this.members.length = 0;
    this.#slots.clear();
    this.#packed.count = 0;
  }

  /** Makes room for a row, in place of the longest idle. Rows that were admitted or moved since `tick` all stay. */
  admit(row: number): void {
    let slot = this.#slots.get(row);
    if (slot === undefined) {
      slot = this.#freeSlot();
      const coefficients = this.#rows.row(row);
      if (slot === this.#packed.count) this.#packed.add(coefficients, 0);
      else this.#packed.row(slot).set(coefficients);
      this.members[slot] = row;
      this.#slots.set(row, slot);
      this.#curve(coefficients, this.#curved);
      const products = this.#entries.row(slot);
      this.#packed.multiply(this.#curved, products);
      const { values } = this.#entries.blocks[0];
      for (let other = 0; other < this.members.length; other++)
        values[other * products.length + slot] = products[other];
    }
    this.#used[slot] = this.#clock;
  }

  /** Begins a solve. */
  tick(): void {
    this.#clock++;
  }

  /** Fills `out` with the entries of one member against some others, and returns that against itself. */
  column(row: number, others: readonly number[], out: Float64Array): number {
    const slot = this.#slots.get(row) as number;
    const entries = this.#entries.row(slot);
    for (let k = 0; k < others.length; k++) out[k] = entries[this.#slots.get(others[k]) as number];
    return entries[slot];
  }

  /** A·H·Aᵀ·step by slot, for a step by row that is zero but for members. It is valid until the next call. */
  multiply(step: Float64Array): Float64Array {
    const { members } = this;
    for (let slot = 0; slot < members.length; slot++) this.#gathered[slot] = step[members[slot]];
    this.#entries.multiplyTransposed(this.#gathered, this.#products, members.length);
    return this.#products;
  }

  dispose(): void {
    this.#packed.dispose();
    this.#entries.dispose();
  }

  #freeSlot(): number {
    const count = this.members.length;
    if (count < this.#entries.rows) return count;
    let [idlest, busy] = [0, 0];
    for (let slot = 0; slot < count; slot++) {
      if (this.#used[slot] < this.#used[idlest]) idlest = slot;
      if (this.#used[slot] >= this.#clock - 1) busy++;
    }
    if (count - busy >= Math.min(SPARE_SLOTS, count / 3)) {
      this.#slots.delete(this.members[idlest]);
      return idlest;
    }
    const size = Math.ceil(1.3 * count) + 32;
    const larger = new Matrix(size, size, { blockRows: size });
    for (let slot = 0; slot < count; slot++) larger.row(slot).set(this.#entries.row(slot));
    this.#entries.dispose();
    this.#entries = larger;
    this.#gathered = new Float64Array(size);
    this.#products = new Float64Array(size);
    return count;
  }
}
