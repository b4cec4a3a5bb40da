import { readdirSync } from "node:fs";
import { extname, parse } from "node:path";
import type { Measure, Problem } from "./problem.ts";

export interface Limits {
  readonly tolerance: number;
  readonly seconds: number;
}

export interface Usage {
  readonly milliseconds: number;
  readonly cpuMilliseconds: number;
  readonly peakMegabytes: number;
}

/** What a contender says of its own run. Only the judge says how good the weights are. */
export interface Answer {
  readonly outcome: "solved" | "timed-out" | "failed";
  /** In any scale. A run that ended early gives the last that it had. */
  readonly weights?: readonly number[];
  readonly iterations?: number;
  readonly message?: string;
  /** The solver's own figures, where a measurement from outside would charge it for its wrapper. */
  readonly usage?: Partial<Usage>;
}

/** A contender is one file in `contenders/` that exports `contender`. It takes the file's name. */
export interface Contender {
  readonly rival: boolean;
  /** Set where its code is compiled ahead of time, so that there is nothing to warm up. */
  readonly precompiled?: boolean;
  readonly supports: (measure: Measure) => boolean;
  /** Makes it ready to run on this machine, or says why it cannot. */
  readonly install: () => { version: string } | { missing: string };
  /** Loads code and formulates the problem. Only the function that it returns is timed. */
  readonly prepare: (problem: Problem, limits: Limits) => Promise<() => Answer>;
}

const FOLDER = new URL("../contenders/", import.meta.url);
/** That of the sources or of the build, whichever is running. */
const EXTENSION = extname(import.meta.url);

export function contenderNames(): string[] {
  return readdirSync(FOLDER)
    .map((file) => parse(file))
    .filter(({ ext }) => ext === EXTENSION)
    .map(({ name }) => name)
    .sort();
}

export async function loadContender(name: string): Promise<Contender> {
  return (await import(new URL(name + EXTENSION, FOLDER).href)).contender;
}
