import type { ByName, Diagnostic, Moments } from "@riskbudget/core";
import type { ReadOptions } from "../options.ts";
import type { Source } from "../source.ts";

/** How to read a covariance matrix, and what to take from it. */
export interface CovarianceOptions extends Pick<ReadOptions, "assets" | "sheet" | "decimal"> {
  /** Expected returns over the covariance's period: by name, or a file of them by name or in the matrix's order. */
  readonly means?: Source | ByName;
}

/** What `readCovariance` returns. */
export interface CovarianceReading {
  /** For `allocate`, `classicalPortfolio` or a closed form. It has a `mean` only if `means` were given. */
  readonly moments: Moments & { readonly assets: readonly string[]; readonly covariance: Float64Array };
  /** What looks wrong. Show these to the user. */
  readonly warnings: readonly string[];
  /** The same warnings as data, each with a code. */
  readonly diagnostics: readonly Diagnostic[];
}
