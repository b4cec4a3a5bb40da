import { TILT_BASE64 } from "./generated/tilt.ts";
import { instantiateKernels } from "./kernels/module.ts";

/** The table has this many entries for each unit of the argument. */
const STEPS = 32;

const LEAST_EXPONENT = -200;

/** The kernel takes so many values at a time, which stay in the cache. It does not pay for fewer than the least. */
const PIECE = 2048;
const LEAST_PIECE = 128;

/** In the order in which the kernel reads them. */
const CONSTANTS = [LEAST_EXPONENT, 1 / 2, STEPS, 1 / STEPS, 2 ** 52, 1 / 6, 1 / 24, 1 / 120, 1 / 720, 1];
const TABLE_SIZE = 1 - STEPS * LEAST_EXPONENT;
// Positions in the kernel's memory, after the table.
const CONSTANTS_AT = TABLE_SIZE + 1;
const SUMS_AT = CONSTANTS_AT + 2 * CONSTANTS.length;
const VALUES_AT = SUMS_AT + 4;
const FACTORS_AT = VALUES_AT + PIECE;

interface TiltKernels {
  tilt(
    values: number,
    factors: number,
    count: number,
    constants: number,
    sums: number,
    top: number,
    rate: number,
  ): void;
}

type Sums = [mass: number, first: number, second: number, third: number];

let table: Float64Array | undefined;
/** Null where the runtime has no WebAssembly. */
let engine: { heap: Float64Array; kernels: TiltKernels } | null | undefined;

/**
 * Sets out = factors·exp(y) with y = rate·(values − top), to within a few units in the last place and several times as
 * fast as `Math.exp`. Where y > 0 or y < −200 it sets 0, which also keeps out denormal numbers and their slow arithmetic.
 * Returns the sums of out·yᵏ for k = 0 to 3.
 */
export function tilt(
  values: Float64Array,
  factors: Float64Array,
  top: number,
  rate: number,
  out: Float64Array,
): [mass: number, first: number, second: number, third: number] {
  if (engine === undefined && values.length >= LEAST_PIECE) engine = startEngine();
  if (!engine || values.length < LEAST_PIECE) return tiltInJavaScript(values, factors, top, rate, out);
  const { heap, kernels } = engine;
  heap.fill(0, SUMS_AT, SUMS_AT + 4);
  for (let first = 0; first < values.length; first += PIECE) {
    const count = Math.min(PIECE, values.length - first);
    heap.set(values.subarray(first, first + count), VALUES_AT);
    heap.set(factors.subarray(first, first + count), FACTORS_AT);
    // An odd value is paired with one that gets no weight.
    if (count & 1) heap[VALUES_AT + count] = Number.NaN;
    kernels.tilt(VALUES_AT, FACTORS_AT, count + (count & 1), CONSTANTS_AT, SUMS_AT, top, rate);
    out.set(heap.subarray(VALUES_AT, VALUES_AT + count), first);
  }
  return [heap[SUMS_AT], heap[SUMS_AT + 1], heap[SUMS_AT + 2], heap[SUMS_AT + 3]];
}

function powersTable(): Float64Array {
  table ??= new Float64Array(TABLE_SIZE).map((_, k) => Math.exp(-k / STEPS));
  return table;
}

function startEngine(): typeof engine {
  const instance = instantiateKernels<TiltKernels>(TILT_BASE64, FACTORS_AT + PIECE);
  if (!instance) return null;
  const heap = new Float64Array(instance.buffer);
  heap.set(powersTable());
  heap.set(
    CONSTANTS.flatMap((constant) => [constant, constant]),
    CONSTANTS_AT,
  );
  return { heap, kernels: instance.kernels };
}

export function tiltInJavaScript(
  values: Float64Array,
  factors: Float64Array,
  top: number,
  rate: number,
  out: Float64Array,
): Sums {
  const powers = powersTable();
  let mass = 0;
  let first = 0;
  let second = 0;
  let third = 0;
  for (let j = 0; j < values.length; j++) {
    const y = rate * (values[j] - top);
    if (!(y <= 0 && y >= LEAST_EXPONENT)) {
      out[j] = 0;
      continue;
    }
    // exp(y) = exp(−k/32)·exp(r) with |r| ≤ 1/64, where the series' first omitted term is below 5e-17.
    const k = (0.5 - STEPS * y) | 0;
    const r = y + k * (1 / STEPS);
    const square = r * r;
    const rest = r + square * (1 / 2 + r * (1 / 6) + square * (1 / 24 + r * (1 / 120) + square * (1 / 720)));
    const weight = factors[j] * powers[k] * (1 + rest);
    const moment = weight * y;
    out[j] = weight;
    mass += weight;
    first += moment;
    second += moment * y;
    third += moment * (y * y);
  }
  return [mass, first, second, third];
}
