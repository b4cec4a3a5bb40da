import { type BigIntStats, closeSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import { endianness } from "node:os";
import { InputError, printable } from "@riskbudget/core";
import { holdsRecords, LONGEST_HEADER, type NpyHeader, readHeader } from "../../formats/numpy/header.ts";
import { checkLength, describeNpy, type NpyLayout } from "../../formats/numpy/npy.ts";
import { checkShape } from "../../limits.ts";
import { fileError } from "../file-error.ts";

const MAGIC = "\x93NUMPY";
const BUFFER_BYTES = 2 ** 22;
/** Rows that lie closer than this are read together with what is between them, which costs a disk less than a seek. */
const GAP_BYTES = 2 ** 16;

/** Closes the file of a reader that was dropped without `close`. */
const abandoned = new FinalizationRegistry(closeSync);

/** Reads any rows of a .npy file, synchronously, and holds none of them. */
export class NpyFile {
  readonly path: string;
  /** The path as messages show it. */
  readonly title: string;
  readonly layout: NpyLayout;
  #descriptor: number | undefined;
  readonly #opened: BigIntStats;
  /** Whether the bytes of a value are already those of a double on this machine. */
  readonly #native: boolean;
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #doubles: Float64Array;

  /** Undefined for anything but a plain matrix in an unpacked .npy file on disk. A pipe is not touched. */
  static open(path: string): NpyFile | undefined {
    let descriptor: number | undefined;
    let file: NpyFile | undefined;
    try {
      if (!statSync(path).isFile()) return undefined;
      descriptor = openSync(path, "r");
      const opened = fstatSync(descriptor, { bigint: true });
      const buffer = Buffer.alloc(LONGEST_HEADER);
      const head = buffer.subarray(0, readSync(descriptor, buffer));
      const header = head.toString("latin1", 0, MAGIC.length) === MAGIC && readHeader(printable(path), head);
      if (header && !holdsRecords(header)) file = new NpyFile(path, descriptor, opened, header);
      return file;
    } catch (error) {
      throw fileError(error, "read", path);
    } finally {
      if (!file && descriptor !== undefined) closeSync(descriptor);
    }
  }

  private constructor(path: string, descriptor: number, opened: BigIntStats, header: NpyHeader) {
    this.path = path;
    this.title = printable(path);
    this.layout = describeNpy(this.title, header);
    const { rows, columns, start, type } = this.layout;
    // Rows and columns have their limits, but their product has none here.
    checkShape(this.title, rows, 1);
    checkShape(this.title, 1, columns);
    checkLength(this.title, this.layout, Number(opened.size) - start);
    this.#native = type === (endianness() === "LE" ? "<f8" : ">f8");
    this.#bytes = new Uint8Array(BUFFER_BYTES);
    this.#view = new DataView(this.#bytes.buffer);
    this.#doubles = new Float64Array(this.#bytes.buffer);
    this.#opened = opened;
    this.#descriptor = descriptor;
    abandoned.register(this, descriptor, this);
  }

  /** Fills `out`, row-major, with the values on the listed rows, which rise, and in the listed columns. */
  read(rows: Int32Array, columns: Int32Array, out: Float64Array): void {
    const { byColumn, size, start } = this.layout;
    const rowBytes = byColumn ? size : size * this.layout.columns;
    const whole = this.#native && !byColumn && columns.length === this.layout.columns && isIdentity(columns);
    for (let from = 0, to = 0; from < rows.length; from = to) {
      to = endOfRun(rows, from, rowBytes);
      const run = rows.subarray(from, to);
      const length = (run[run.length - 1] - run[0] + 1) * rowBytes;
      const position = start + run[0] * rowBytes;
      const part = out.subarray(from * columns.length, to * columns.length);
      if (byColumn) {
        for (let i = 0; i < columns.length; i++) {
          this.#fill(this.#bytes, length, position + columns[i] * this.layout.rows * size);
          for (let k = 0; k < run.length; k++) part[k * columns.length + i] = this.#value(run[k] - run[0]);
        }
      } else if (whole && length === part.byteLength) {
        this.#fill(part, length, position);
      } else {
        this.#fill(this.#bytes, length, position);
        this.#pick(run, columns, part);
      }
    }
    // A write marks the file before it alters it, so what was read before this check is what was there at the start.
    const now = fstatSync(this.#live(), { bigint: true });
    if (now.size !== this.#opened.size || now.mtimeNs !== this.#opened.mtimeNs) throw this.#changed(now.size);
  }

  close(): void {
    abandoned.unregister(this);
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  /** Takes rows from the buffer, which starts with the first of them. */
  #pick(run: Int32Array, columns: Int32Array, out: Float64Array): void {
    for (let k = 0, at = 0; k < run.length; k++) {
      const first = (run[k] - run[0]) * this.layout.columns;
      for (let i = 0; i < columns.length; i++) out[at++] = this.#value(first + columns[i]);
    }
  }

  #value(index: number): number {
    if (this.#native) return this.#doubles[index];
    const { get, size, littleEndian } = this.layout;
    return get(this.#view, index * size, littleEndian);
  }

  #fill(target: Uint8Array | Float64Array, length: number, position: number): void {
    try {
      for (let at = 0; at < length; ) {
        const read = readSync(this.#live(), target, at, length - at, position + at);
        if (read === 0) throw this.#changed(BigInt(position + at));
        at += read;
      }
    } catch (error) {
      throw fileError(error, "read", this.path);
    }
  }

  #changed(size: bigint): InputError {
    return new InputError(
      "file-changed",
      `${this.title} ${size < this.#opened.size ? "became shorter" : "changed"} while it was being read. Wait until nothing writes to it, and start again.`,
    );
  }

  #live(): number {
    if (this.#descriptor === undefined) throw new Error(`${this.title} has been closed.`);
    return this.#descriptor;
  }
}

const isIdentity = (columns: Int32Array): boolean => columns.every((column, i) => column === i);

/** The end of the rows from `from` on that one call can read. */
function endOfRun(rows: Int32Array, from: number, rowBytes: number): number {
  let to = from + 1;
  while (
    to < rows.length &&
    (rows[to] - rows[to - 1] - 1) * rowBytes <= GAP_BYTES &&
    (rows[to] - rows[from] + 1) * rowBytes <= BUFFER_BYTES
  )
    to++;
  return to;
}
