import type { Diagnostic } from "../contracts/diagnostic.ts";
import type { RiskOracle } from "../contracts/risk-oracle.ts";
import { failure } from "../messages/diagnostics.ts";
import { mention, phrase } from "../messages/phrase.ts";
import { joinWords, quote, rounded, roundedPercent } from "../messages/text.ts";
import { assetScales } from "../statistics/asset-scales.ts";

/** A portfolio whose risk is below this share of its assets' own scales has none, in every algorithm. @internal */
export const NO_RISK = 1e-6;

/** A risk or a mean below this share of the assets' own scales explains nothing. */
const NEGLIGIBLE = 1e-5;

/** What `diagnoseNoSolution` needs of an oracle. @internal */
export type ExplainedOracle = Pick<
  RiskOracle,
  "name" | "assets" | "spreads" | "meanLosses" | "evaluateDemeaned"
>;

/**
 * Says why a long-only `witness`, whose weights add up to 1, rules out a risk budgeting portfolio.
 * Where its mean is the cause, `solvableWithoutMean` is asked whether removing the mean would be enough.
 * @internal
 */
export function diagnoseNoSolution(
  oracle: ExplainedOracle,
  witness: Float64Array,
  risk: number,
  solvableWithoutMean: () => boolean = () => true,
): Diagnostic {
  const { name, assets, spreads, meanLosses } = oracle;
  const held = Array.from(witness.keys())
    .filter((i) => witness[i] > 0)
    .sort((i, j) => witness[j] - witness[i]);
  const total = (values: Float64Array | undefined): number =>
    held.reduce((sum, i) => sum + witness[i] * (values?.[i] ?? 0), 0);
  const alone = held.length === 1;
  const subject = alone
    ? quote(assets[held[0]])
    : `the long-only portfolio of ${joinWords(held.map((i) => `${quote(assets[i])} (${roundedPercent(witness[i])})`))}`;
  const negligible = NEGLIGIBLE * total(assetScales(oracle));
  const gain = -total(meanLosses);
  const opening = `No risk budgeting portfolio exists, because ${subject}`;
  const about = { assets: assets.filter((_, i) => witness[i] > 0) };

  if (total(spreads) <= negligible) {
    return failure(
      "constant-return",
      `${opening} has the same return in every scenario, like cash, so it has no risk to share. Leave it out, or give it a budget of 0, and hold it beside the portfolio.`,
      about,
    );
  }
  if (gain > negligible && (demeanedRisk(oracle, witness) ?? risk + gain) > negligible) {
    // Drawdowns and partial moments never fall below zero: they vanish on a portfolio that only gains.
    const negative = risk < -negligible;
    const [amount, effect] = negative
      ? [`a risk of ${rounded(risk)}`, "outweighs its tail"]
      : ["no risk", "makes up for all its falls"];
    const finding = `${opening} has ${amount} under ${name}: its mean return of ${rounded(gain)} ${effect}.`;
    if (solvableWithoutMean()) {
      return failure(
        "mean-outweighs-risk",
        phrase`${finding} Remove the mean (${mention("demean")}), ${negative ? "weigh the tail more, " : ""}or leave ${alone ? "it" : "those assets"} out.`,
        about,
      );
    }
    return failure(
      "riskless-without-mean",
      `${finding} Removing the mean would not be enough, since some long-only portfolio has the same return in every scenario. Leave out cash and assets that hedge one another, or use more scenarios.`,
      about,
    );
  }
  const finding = `${opening} has no positive risk under ${name}`;
  if (ignoresSpread(oracle, held)) {
    return failure(
      "measure-ignores-spread",
      `${finding}, which sees no risk in how returns vary. Choose a measure that weighs bad outcomes more than good ones.`,
      { ...about, option: "measure" },
    );
  }
  if (alone) return failure("riskless-asset", `${finding}. Leave it out, or give it a budget of 0.`, about);
  return failure(
    "riskless-hedge",
    `${finding}: its assets hedge one another. Leave one of them out, or give it a budget of 0.`,
    about,
  );
}

/** The message of `diagnoseNoSolution`. Release 0.1.0 exported it. @internal */
export function explainNoSolution(...problem: Parameters<typeof diagnoseNoSolution>): string {
  return diagnoseNoSolution(...problem).message;
}

function demeanedRisk(oracle: ExplainedOracle, exposures: Float64Array): number | undefined {
  return oracle.evaluateDemeaned?.(exposures, new Float64Array(exposures.length));
}

/** Whether the measure is a mere mean, as ES at level 0 is: it finds no risk in the most volatile asset held. */
function ignoresSpread(oracle: ExplainedOracle, held: readonly number[]): boolean {
  const { spreads } = oracle;
  const widest = held.reduce((found, i) => (spreads[i] > spreads[found] ? i : found));
  const risk = demeanedRisk(
    oracle,
    spreads.map((_, i) => (i === widest ? 1 : 0)),
  );
  return risk !== undefined && risk <= NEGLIGIBLE * spreads[widest];
}
