import type { Finding } from "./finding.ts";
import type { Plan } from "./grid/plan.ts";
import type { Recorder } from "./output/recorder.ts";

export interface SuiteOptions {
  /** A user's own price file, for the suites that can take one. */
  readonly file?: string;
  /** The folder of a built checkout of 0.1.0, for the targets that are set against it. */
  readonly baseline?: string;
  /** The full preset was asked for, rather than the quick one. */
  readonly full: boolean;
  readonly plan: Plan;
  /** Where contests go, to be printed and saved. */
  readonly recorder: Recorder;
}

/** A suite is one file in `suites/` and one line in `index.ts`. It yields each figure as soon as it has it. */
export type Suite = (options: SuiteOptions) => Iterable<Finding> | AsyncIterable<Finding>;
