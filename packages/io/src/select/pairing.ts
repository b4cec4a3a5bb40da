import type { Diagnostic } from "@riskbudget/core";
import type { InputKind, ReadOptions } from "../options.ts";
import type { Joined } from "./join.ts";

/** Where factors came from. */
export interface FactorProvenance {
  /** The names of their files. */
  readonly files: readonly string[];
  /** What their numbers were taken to be. */
  readonly input: InputKind;
  /** The factors that were used. */
  readonly names: readonly string[];
  /** The assets' rows that were left out since the factors lack them, from the first row of any window on. */
  readonly droppedRows: number;
}

/** The factors on the rows that are used. */
export interface PairedFactors {
  /** Simple returns over the same dates as the assets', row-major. Beside the first of some prices they are 0. */
  readonly returns: Float64Array;
  readonly provenance: FactorProvenance;
  readonly warnings: readonly Diagnostic[];
}

/** Factors set beside the assets' joined rows. */
export interface Pairing {
  /** Those of the rows that the factors have too. */
  keep(rows: Int32Array): Int32Array;
  /** What `keep` left out, to explain a lack of rows. */
  causes(): Diagnostic[];
  /** `rows` are those that were kept, or the last of them. */
  on(rows: Int32Array): PairedFactors;
}

/** @internal */
export type FactorPairing = (assets: Joined, options: ReadOptions) => Pairing;
