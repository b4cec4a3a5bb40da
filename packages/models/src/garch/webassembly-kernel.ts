import { instantiate } from "../webassembly.ts";
import { type GarchKernel, SUMS } from "./kernel.ts";

const RECORD_LENGTH = 8;

/** The SIMD kernel, or undefined where the runtime cannot give one. */
export function webAssemblyKernel(series: Float64Array): GarchKernel | undefined {
  // The memory holds, in order: a record of scratch per period, the series, the sums and the point.
  const seriesAt = RECORD_LENGTH * series.length;
  const sumsAt = seriesAt + series.length;
  const pointAt = sumsAt + SUMS.length;
  const instance = instantiate(pointAt + 5);
  if (!instance) return undefined;
  const { values, garchSums } = instance;
  const sums = values.subarray(sumsAt, pointAt);
  return (point) => {
    values.set(series, seriesAt);
    for (let i = 0; i < 5; i++) values[pointAt + i] = i < point.length ? point[i] : 0;
    garchSums(series.length, 8 * seriesAt, 0, 8 * pointAt, 8 * sumsAt);
    return sums;
  };
}
