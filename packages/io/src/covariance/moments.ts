import {
  assetFinder,
  assetNames,
  checkOptions,
  type Diagnostic,
  diagnosed,
  mention,
  type OptionTable,
  phrase,
  warning,
} from "@riskbudget/core";
import { checkReadOptions } from "../options.ts";
import type { Source } from "../source.ts";
import { covarianceOf } from "./entries.ts";
import { meansOf } from "./means.ts";
import type { CovarianceOptions, CovarianceReading } from "./reading.ts";
import { checkSemidefinite } from "./semidefinite.ts";
import { readSheet } from "./sheet.ts";
import { squareOf } from "./square.ts";

const OPTIONS: OptionTable<CovarianceOptions> = { assets: true, sheet: true, decimal: true, means: true };

export async function readMoments(source: Source, options: CovarianceOptions): Promise<CovarianceReading> {
  checkOptions(options, OPTIONS, "readCovariance");
  const { means, ...reading } = options;
  checkReadOptions(reading, "readCovariance");
  const sheet = await readSheet(source, reading);
  const square = squareOf(sheet);
  const assets = assetNames(reading.assets ?? square.names, (reading.assets ?? square.names).length);
  const chosen = assets.map(assetFinder(square.names, sheet.title));
  const covariance = covarianceOf(sheet, square, chosen, reading);
  checkSemidefinite(covariance, assets, (i, j) => square.place(chosen[i], chosen[j]), sheet.title);
  const mean = means === undefined ? undefined : await meansOf(means, square, chosen, reading);
  const variances = assets.map((_, i) => covariance[i * (assets.length + 1)]);
  return {
    moments: { assets, covariance, ...(mean && { mean }) },
    ...diagnosed([...sheet.warnings, ...doubts(variances, mean)]),
  };
}

function doubts(variances: readonly number[], mean: Float64Array | undefined): Diagnostic[] {
  if (variances.length > 1 && variances.every((variance) => Math.abs(variance - 1) < 1e-6)) {
    return [
      warning(
        "looks-like-correlation",
        "Every variance is 1, as in a correlation matrix, so all assets count as equally volatile. For a covariance, multiply each entry by the volatilities of its two assets.",
      ),
    ];
  }
  if (!mean) return [];
  const most = (test: (size: number, spread: number) => boolean): boolean =>
    2 * variances.filter((variance, i) => test(Math.abs(mean[i]), Math.sqrt(variance))).length > mean.length;
  // No usual asset earns three standard deviations in a period, and none with a volatility of 200% earns next to nothing.
  const tooLarge = most((size, spread) => size > 3 * spread);
  if (!tooLarge && !most((size, spread) => spread > 2 && size > 0 && size < 0.015 * spread)) return [];
  return [
    warning(
      "means-out-of-scale",
      phrase`${mention("means")} are very ${tooLarge ? "large" : "small"} beside the volatilities. Give the means and the covariance for the same period, and both as fractions or both in percent.`,
    ),
  ];
}
