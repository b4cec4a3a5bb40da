import type { Source } from "../source.ts";
import type { CovarianceOptions, CovarianceReading } from "./reading.ts";

/**
 * A covariance matrix, whole or as one triangle, with names across, down, both or neither. It is refused unless it is
 * symmetric and positive semidefinite.
 */
export async function readCovariance(
  source: Source,
  options: CovarianceOptions = {},
): Promise<CovarianceReading> {
  return (await import("./moments.ts")).readMoments(source, options);
}
