import type { Plan } from "./grid/plan.ts";
import type { Recorder } from "./output/recorder.ts";

/** One measured figure. */
export interface Finding {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly atMost?: number;
  readonly atLeast?: number;
  /** What else a reader needs, such as the time behind a ratio. */
  readonly detail?: string;
}

export interface SuiteOptions {
  /** A user's own price file, for the suites that can take one. */
  readonly file?: string;
  /** The full preset was asked for, rather than the quick one. */
  readonly full: boolean;
  readonly plan: Plan;
  /** Where contests go, to be printed and saved. */
  readonly recorder: Recorder;
}

/** A suite is one file in `suites/` and one line in `index.ts`. It yields each figure as soon as it has it. */
export type Suite = (options: SuiteOptions) => Iterable<Finding> | AsyncIterable<Finding>;

export function meetsTarget({ value, atMost, atLeast }: Finding): boolean | undefined {
  if (atMost === undefined && atLeast === undefined) return undefined;
  return value <= (atMost ?? Number.POSITIVE_INFINITY) && value >= (atLeast ?? Number.NEGATIVE_INFINITY);
}
