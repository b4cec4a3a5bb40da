import { inputError } from "../messages/diagnostics.ts";
import { rounded, show } from "../messages/text.ts";
import { type CheckedMoments, checkedMoments, type Moments } from "./moments.ts";
import { checkOptions, type OptionTable } from "./options.ts";

/** One Gaussian or Student-t component of a mixture of simple returns. */
export interface Regime {
  /** The chance that a period is in this regime. */
  readonly probability: number;
  /** Its expected returns. The default is zero. */
  readonly mean?: Moments["mean"];
  /** Its covariance, which may be singular. Give this or `dispersion`. */
  readonly covariance?: Moments["covariance"];
  /** A Student-t's scale matrix, which is covariance·(ν − 2)/ν. */
  readonly dispersion?: Moments["covariance"];
  /** ν: above 2 with a covariance, or above 1 with a dispersion. A regime without it is Gaussian. */
  readonly degreesOfFreedom?: number;
}

/** A distribution of simple returns that is one of several regimes, picked by chance. */
export interface RegimeMixture {
  /** A name per row of the matrices. The default is "asset 1", "asset 2", … */
  readonly assets?: readonly string[];
  /** Their probabilities add up to 1. */
  readonly regimes: readonly Regime[];
}

/** @internal */
export interface CheckedRegime {
  readonly probability: number;
  /** Its matrix is the one that was given. */
  readonly moments: CheckedMoments;
  /** The dispersion is that matrix times the square of this. */
  readonly unit: number;
  readonly freedom: number | undefined;
}

const MIXTURE: OptionTable<RegimeMixture> = { assets: true, regimes: true };
const REGIME: OptionTable<Regime> = {
  probability: true,
  mean: true,
  covariance: true,
  dispersion: true,
  degreesOfFreedom: true,
};
/** Lets through probabilities that were rounded for print. */
const ROUNDING = 1e-5;

const invalid = (text: string): Error => inputError("invalid-regimes", text, { option: "regimes" });

/** The regimes that can occur, with probabilities that add up to exactly 1. @internal */
export function checkedRegimes(mixture: RegimeMixture): CheckedRegime[] {
  checkOptions(mixture, MIXTURE, "A mixture");
  const { assets, regimes } = mixture;
  if (!Array.isArray(regimes) || regimes.length === 0)
    throw invalid(`A mixture needs a list of one or more regimes, not ${show(regimes)}.`);
  const checked = regimes.map((regime, k) => checkedRegime(regime, assets, `Regime ${k + 1}`));
  const sizes = checked.map(({ moments }) => moments.assets.length);
  const odd = sizes.findIndex((size) => size !== sizes[0]);
  if (odd >= 0) throw invalid(`Regime ${odd + 1} has ${sizes[odd]} assets, but regime 1 has ${sizes[0]}.`);
  const total = checked.reduce((sum, { probability }) => sum + probability, 0);
  if (Math.abs(total - 1) > ROUNDING)
    throw invalid(`The regimes' probabilities must add up to 1, not ${rounded(total)}.`);
  return checked
    .filter(({ probability }) => probability > 0)
    .map((regime) => ({ ...regime, probability: regime.probability / total }));
}

function checkedRegime(regime: Regime, assets: RegimeMixture["assets"], user: string): CheckedRegime {
  checkOptions(regime, REGIME, user);
  const { probability, mean, covariance, dispersion, degreesOfFreedom: freedom } = regime;
  if (!(Number.isFinite(probability) && probability >= 0))
    throw invalid(`${user} needs a probability from 0 to 1, not ${show(probability)}.`);
  const matrix = covariance ?? dispersion;
  if (matrix === undefined || (covariance && dispersion))
    throw invalid(`${user} needs either its covariance or its dispersion.`);
  const least = covariance ? 2 : 1;
  if (freedom !== undefined && !(Number.isFinite(freedom) && freedom > least)) {
    throw inputError(
      "invalid-degrees-of-freedom",
      `${user} has a finite ${covariance ? "covariance" : "mean"} only with more than ${least} degrees of freedom, not ${show(freedom)}.`,
      { option: "degreesOfFreedom" },
    );
  }
  const unit = covariance && freedom !== undefined ? Math.sqrt((freedom - 2) / freedom) : 1;
  return { probability, moments: checkedMoments({ assets, mean, covariance: matrix }), unit, freedom };
}
