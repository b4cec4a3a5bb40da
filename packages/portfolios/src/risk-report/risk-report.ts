import {
  assetScales,
  type ByName,
  checkCount,
  checkOptions,
  type Diagnostic,
  diagnosed,
  diagnosticsOf,
  InputError,
  inAssetOrder,
  listNames,
  type OptionTable,
  type RiskOracle,
  rounded,
  scenarioOracle,
  warning,
} from "@riskbudget/core";
import { dot, sum } from "@riskbudget/numerics";
import { checkedLoadings, refuseCollinear } from "../factors/loadings.ts";
import { factorSplit } from "../factors/split.ts";
import { resolveGroups } from "../mandate/groups.ts";
import { within } from "../mandate/within.ts";
import type { Loadings } from "../optimise/problem.ts";
import type { FactorSplit } from "../optimise/solution.ts";
import { oracleOf, type RiskSource } from "../risk-source.ts";
import { heaviestScenarios, type ScenarioContribution } from "./heaviest-scenarios.ts";
import { withTiesMerged } from "./merge-ties.ts";
import { oracleResizing, type Resizing, scenarioResizing } from "./resizing.ts";
import { type ShareRange, ShareRanges, type Split, totalOver } from "./share-ranges.ts";
import { inferredAccuracy } from "./weight-accuracy.ts";

/** All that `riskReport` takes besides the source of the risk. */
export interface RiskReportOptions {
  /** Fractions or money, taken as given. A short position is negative, and an asset that is not named has none. */
  readonly weights: ByName;
  /** Named lists of assets, which may overlap. */
  readonly groups?: ByName<readonly string[]>;
  /** How many of the scenarios that weigh most to list. The default is 10. */
  readonly top?: number;
  /**
   * How far each weight may be from the one meant, for the ranges of the shares; 0 gives those at exactly these weights.
   * The default is 1e-4 of the weight, as for a solution, plus half of the last decimal if the weights look rounded.
   */
  readonly accuracy?: number;
  /** With these the risk is also split among the factors, by a fit over all assets, held or not. */
  readonly loadings?: Loadings;
}

/** The totals of a group's members in a risk report. */
export interface GroupRisk {
  /** The group's name. */
  readonly name: string;
  /** Its members. */
  readonly assets: string[];
  /** The sum of their weights. */
  readonly weight: number;
  /** The sum of their contributions. */
  readonly contribution: number;
  /** The contribution over the portfolio's risk. Absent unless that is positive. */
  readonly share?: number;
  /** Bounds on the share, as the report's `shareRanges` are. */
  readonly shareRange?: ShareRange;
}

/** A portfolio's risk and where it comes from. Arrays of numbers are parallel to `assets`. */
export interface RiskReport {
  /** The measure's name. */
  readonly measure: string;
  /** The names, in the order of every array. */
  readonly assets: readonly string[];
  /** As given, with 0 for an asset that was not named. */
  readonly weights: number[];
  /** In the unit of the weights. */
  readonly risk: number;
  /** The VaR, under Expected Shortfall. */
  readonly valueAtRisk?: number;
  /** The rise in risk per unit of each asset: a subgradient that treats tied scenarios alike. */
  readonly marginalRisks: number[];
  /** Weight times marginal risk; they add up to `risk`. */
  readonly contributions: number[];
  /** The contributions over the risk. Absent unless the risk is positive. */
  readonly shares?: number[];
  /** Bounds on each share, over all subgradients and all weights within their accuracy. Absent if there are none. */
  readonly shareRanges?: ShareRange[];
  /** Whether the risk has a kink within the accuracy of the weights, so that `shares` is one split among many. */
  readonly onKink: boolean;
  /** One for each group given. */
  readonly groups: GroupRisk[];
  /** Present with `loadings`: each factor's exposure and part in the risk. */
  readonly factors?: FactorSplit["factors"];
  /** Present with `loadings`: the part that the factors leave. */
  readonly residual?: FactorSplit["residual"];
  /** The scenarios that add most to the risk, heaviest first. A closed form has none. */
  readonly topScenarios: ScenarioContribution[];
  /** Doubts about the figures, as sentences for the user. */
  readonly warnings: string[];
  /** The same warnings as data. */
  readonly diagnostics?: Diagnostic[];
}

const OPTION_TABLE: OptionTable<RiskSource & RiskReportOptions> = {
  scenarios: true,
  measure: true,
  oracle: true,
  weights: true,
  groups: true,
  top: true,
  loadings: true,
  accuracy: { type: "number", label: "accuracy of the weights", min: 0 },
};
/** A risk below this share of the holdings' own sizes is rounding error. */
const NO_RISK = 1e-12;

/** The risk of any given portfolio, long or short, split by asset, by group and by scenario. */
export function riskReport(problem: RiskSource & RiskReportOptions): RiskReport {
  checkOptions(problem, OPTION_TABLE, "riskReport");
  const oracle = oracleOf(problem);
  const { assets } = oracle;
  const given = inAssetOrder(problem.weights, assets, "the weights");
  const weights = Float64Array.from(given, (weight) => weight ?? 0);
  const groups = within(["groups"], () => resolveGroups(problem.groups, assets));
  const top = checkCount(problem.top ?? 10, "The number of scenarios to list", 0);
  const accuracy = relativeAccuracy(problem.accuracy, weights);
  const loadings = problem.loadings === undefined ? undefined : checkedLoadings(problem.loadings, assets);
  if (loadings) refuseCollinear(loadings);

  const marginalRisks = new Float64Array(assets.length);
  const tieBlind = tieBlindOracle(problem, oracle, weights);
  const split = splitOf(tieBlind, weights, marginalRisks);
  const { risk, contributions } = split;
  const valueAtRisk = oracle.valueAtRisk?.(weights);
  const topScenarios = topScenariosOf(problem, tieBlind, weights, top);
  const positive = risk > NO_RISK * sum(split.sizes);
  const bounds = positive ? new ShareRanges(split, accuracy, resizingOf(problem, weights)) : undefined;
  const ranges = bounds?.bounded ? bounds : undefined;
  return {
    measure: oracle.name,
    assets,
    weights: Array.from(weights),
    risk,
    ...(valueAtRisk !== undefined && { valueAtRisk }),
    marginalRisks: Array.from(marginalRisks),
    contributions: Array.from(contributions),
    ...(positive && { shares: Array.from(contributions, (contribution) => contribution / risk) }),
    ...(ranges && { shareRanges: assets.map((_, i) => ranges.of([i])) }),
    onKink: bounds?.onKink(oracle) ?? false,
    groups: Array.from(groups, ([name, members]) => ({
      name,
      assets: members.map((i) => assets[i]),
      weight: totalOver(members, weights),
      contribution: totalOver(members, contributions),
      ...(positive && { share: totalOver(members, contributions) / risk }),
      ...(ranges && { shareRange: ranges.of(members) }),
    })),
    ...(loadings && factorSplit(loadings, weights, marginalRisks, risk)),
    topScenarios,
    ...diagnosed([
      ...diagnosticsOf(oracle),
      ...weightWarnings(assets, given),
      ...shareWarnings(risk, bounds),
    ]),
  };
}

/** The risk and the shares of a report, without the work of their ranges. */
export function riskShares(
  source: RiskSource,
  oracle: RiskOracle,
  weights: Float64Array,
): { risk: number; shares?: number[] } {
  const tieBlind = tieBlindOracle(source, oracle, weights);
  const { risk, contributions, sizes } = splitOf(tieBlind, weights, new Float64Array(weights.length));
  if (!(risk > NO_RISK * sum(sizes))) return { risk };
  return { risk, shares: Array.from(contributions, (contribution) => contribution / risk) };
}

function tieBlindOracle(
  { scenarios, measure }: RiskSource,
  oracle: RiskOracle,
  weights: Float64Array,
): RiskOracle {
  if (!scenarios) return oracle;
  const size = dot(assetScales(oracle), weights.map(Math.abs));
  return scenarioOracle(scenarios, withTiesMerged(measure, size));
}

function splitOf(oracle: RiskOracle, weights: Float64Array, marginalRisks: Float64Array): Split {
  const risk = oracle.evaluate(weights, marginalRisks);
  // Adding 0 turns the −0 of an asset that is not held into 0.
  const contributions = weights.map((weight, i) => weight * marginalRisks[i] + 0);
  const sizes = assetScales(oracle).map((scale, i) => scale * Math.abs(weights[i]));
  const total = sum(contributions);
  if (!Number.isFinite(risk + total)) {
    throw new InputError(
      "not-finite",
      `The risk under ${oracle.name} is not a finite number. Check the measure, or scale the weights down.`,
    );
  }
  if (Math.abs(total - risk) > 1e-8 * (Math.abs(risk) + sum(sizes))) {
    throw new InputError(
      "invalid-measure",
      `The measure ${oracle.name} gave contributions that do not add up to its risk. It must be convex and positively homogeneous.`,
    );
  }
  return { weights, risk, contributions, sizes };
}

function topScenariosOf(
  { scenarios }: RiskSource,
  oracle: RiskOracle,
  weights: Float64Array,
  top: number,
): ScenarioContribution[] {
  if (!scenarios || !oracle.scenarioWeights) return [];
  return heaviestScenarios(scenarios, scenarios.multiply(weights), oracle.scenarioWeights(weights), top);
}

function resizingOf({ scenarios, measure, oracle }: RiskSource, weights: Float64Array): Resizing {
  return oracle ? oracleResizing(oracle, weights) : scenarioResizing(scenarios, measure, weights);
}

function relativeAccuracy(accuracy: number | undefined, weights: Float64Array): Float64Array {
  if (accuracy === undefined) return inferredAccuracy(weights);
  return weights.map((weight) => (weight === 0 ? 0 : accuracy / Math.abs(weight)));
}

function weightWarnings(assets: readonly string[], given: readonly (number | undefined)[]): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const unnamed = assets.filter((_, i) => given[i] === undefined);
  if (unnamed.length > 0)
    warnings.push(
      warning("missing-weight", `There is no weight for ${listNames(unnamed)}, so none is held.`, {
        option: "weights",
        assets: unnamed,
      }),
    );
  const total = sum(given.map((weight) => weight ?? 0));
  const gross = sum(given.map((weight) => Math.abs(weight ?? 0)));
  // Weights that a table has rounded miss 1 by about this much. Long–short ones may be scaled by their gross exposure.
  if (Math.min(Math.abs(total - 1), Math.abs(gross - 1)) > 1e-4 * Math.sqrt(assets.length)) {
    warnings.push(
      warning(
        "weights-not-normalised",
        `The weights add up to ${rounded(total, 8)}, not 1. They are taken as given, so the risk is in the same unit as they are.`,
        { option: "weights" },
      ),
    );
  }
  return warnings;
}

function shareWarnings(risk: number, bounds: ShareRanges | undefined): Diagnostic[] {
  if (bounds?.bounded) return [];
  return [
    bounds
      ? warning(
          "unreliable-shares",
          "The risk is so small beside that of the holdings that the last digits of the weights could undo it. Do not rely on the shares.",
        )
      : warning(
          "no-positive-risk",
          `The portfolio has no positive risk (${rounded(risk)}), so there are no shares of it. The contributions still add up to it.`,
        ),
  ];
}
