import {
  type ConstraintOutcome,
  checkedMoments,
  checkPairs,
  countOf,
  type Diagnosed,
  type Diagnostic,
  diagnosed,
  diagnosticsOf,
  inputError,
  type Moments,
  mention,
  phrase,
  type RiskOracle,
  warning,
} from "@riskbudget/core";
import { type SampleMoments, sampleMoments } from "../classical/sample-moments.ts";
import { bindingNames, outcomesOf } from "../mandate/compliance.ts";
import { type Conflict, conflictFields, explainConflict } from "../mandate/conflict.ts";
import { bestWeights } from "../mandate/feasibility.ts";
import { generalRestrictions } from "../mandate/general-restrictions.ts";
import { resolveGroups } from "../mandate/groups.ts";
import type { Mandate } from "../mandate/mandate.ts";
import { limitsOf, type Restriction } from "../mandate/restriction.ts";
import { withBounds } from "../mandate/weight-bounds.ts";
import { within } from "../mandate/within.ts";
import { optionError } from "../option-error.ts";
import { oracleOf, type RiskSource } from "../risk-source.ts";
import { InverseRisks } from "./inverse-risks.ts";
import type { Linkage } from "./linkage.ts";
import { nearestAllowed } from "./nearest-allowed.ts";
import { type Sharing, shareOut } from "./share-out.ts";
import { halves, type Span, spansAfter } from "./splits.ts";
import { riskByColumns, riskByOracle, type SubsetRisk, volatilityByCovariance } from "./subset-risk.ts";
import { type ClusterTree, type Tree, topSplits, treeOf, usualClusters } from "./tree.ts";

/** A rule with its checked settings, and what it is applied to. @internal */
export interface RuleProblem {
  readonly rule: "hrp" | "herc" | "inverse-risk";
  readonly source: RiskSource;
  /** What the oracle was made from, where the source is one. */
  readonly moments?: Moments;
  /** Without budgets. */
  readonly mandate: Mandate;
  readonly linkage?: Linkage;
  readonly split?: "halves" | "tree";
  readonly clusters?: number;
  readonly variance?: boolean;
}

/** @internal */
export type RuleSolution = Diagnosed &
  (
    | {
        readonly status: "optimal";
        readonly rule: true;
        readonly weights: Float64Array;
        readonly tree?: ClusterTree;
        readonly constraints?: ConstraintOutcome[];
        readonly binding?: string[];
      }
    | {
        readonly status: "no-solution";
        readonly witness: number[];
        readonly risk: number;
        readonly message: string;
      }
    | ({ readonly status: "infeasible" } & Conflict)
  );

type Plan = Pick<Sharing, "order" | "splits" | "riskOf"> & { readonly tree?: ClusterTree };

const isVolatility = ({ name }: RiskOracle): boolean => /^(demeaned\()?volatility\)?$/.test(name);

/** Long-only weights by hierarchical risk parity, hierarchical equal risk contribution or inverse risk. @internal */
export function rulePortfolio(problem: RuleProblem): RuleSolution {
  const oracle = oracleOf(problem.source);
  const { assets } = oracle;
  const squared = isSquared(problem, oracle);
  const warnings = [...diagnosticsOf(oracle)];
  const restrictions = restrictionsOf(problem, oracle, warnings);
  const conflict = (): RuleSolution => ({
    status: "infeasible",
    ...conflictFields(explainConflict(restrictions, assets), warnings),
  });
  if (restrictions.length > 0 && !bestWeights(restrictions, assets.length)) return conflict();

  const { lower, upper } = limitsOf(restrictions, assets.length);
  const held = Array.from(assets.keys()).filter((i) => upper[i] > 0);
  const moments = problem.rule === "inverse-risk" ? undefined : momentsOf(problem, assets.length);
  const risks = new InverseRisks(oracle, subsetRiskOf(problem, oracle, moments), held, squared);
  const { tree, ...plan }: Plan =
    moments && !risks.riskless
      ? planOnTree(problem, moments, held, risks, warnings)
      : { order: held, splits: [], riskOf: () => 1 };
  const bounded = shareOut({ ...plan, inverses: risks.inverses, lower, upper });
  if (risks.riskless) {
    const { cause, ...found } = risks.riskless;
    return { status: "no-solution", ...found, message: cause.message, ...diagnosed([...warnings, cause]) };
  }

  const weights = nearestAllowed(bounded, assets, restrictions);
  if (!weights) return conflict();
  const listed = Array.from(weights);
  const constraints = restrictions.flatMap((restriction) => outcomesOf(restriction, assets, listed, 0));
  return {
    status: "optimal",
    rule: true,
    weights,
    ...(constraints.length > 0 && { constraints, binding: bindingNames(constraints) }),
    ...(tree && { tree }),
    ...diagnosed(warnings),
  };
}

function isSquared({ rule, variance }: RuleProblem, oracle: RiskOracle): boolean {
  if (isVolatility(oracle)) return variance ?? rule !== "inverse-risk";
  if (!variance) return false;
  const text = phrase`${mention("variance")} squares volatility, but the measure is ${oracle.name}. Leave it out, or ${mention("measure", "volatility", "give")}.`;
  throw inputError("invalid-option", text, { option: "variance", path: ["objective", "variance"] });
}

function restrictionsOf(
  { rule, mandate }: RuleProblem,
  oracle: RiskOracle,
  warnings: Diagnostic[],
): Restriction[] {
  if (mandate.turnover !== undefined)
    throw optionError(
      "turnover",
      `The rule ${rule} cannot honour a turnover limit. Leave it out, or bound the weights.`,
    );
  const { assets } = oracle;
  const groups = within(["groups"], () => resolveGroups(mandate.groups, assets));
  const others = generalRestrictions(mandate, oracle, groups, warnings);
  return withBounds(mandate, { assets, groups }, new Float64Array(assets.length).fill(1), others);
}

function momentsOf({ rule, source: { scenarios }, moments }: RuleProblem, assets: number): SampleMoments {
  // The covariance, the distances, and the copy of them that clustering overwrites.
  checkPairs(`The rule ${rule}`, assets, { bytes: 3 * 8 * assets ** 2 });
  return scenarios ? sampleMoments(scenarios) : checkedMoments(moments as Moments);
}

function subsetRiskOf(
  { source }: RuleProblem,
  oracle: RiskOracle,
  moments: SampleMoments | undefined,
): SubsetRisk {
  // The measure may divide by N − 1 where the covariance divides by N, but the rules use only ratios of risks.
  if (moments && isVolatility(oracle))
    return volatilityByCovariance(moments.covariance, oracle.assets.length);
  return (source.scenarios && riskByColumns(source.scenarios, source.measure)) ?? riskByOracle(oracle);
}

function planOnTree(
  { rule, linkage = rule === "herc" ? "ward" : "single", split, clusters }: RuleProblem,
  moments: SampleMoments,
  held: readonly number[],
  risks: InverseRisks,
  warnings: Diagnostic[],
): Plan {
  const inHalves = rule === "hrp" && split !== "tree";
  const found = treeOf(moments, held, linkage, !inHalves);
  const { order, merges } = found;
  const named = (positions: readonly number[]): string[] => positions.map((i) => moments.assets[i]);
  const tree = { linkage, assets: named(held), merges, order: named(order) };
  const riskOf = (span: Span): number => risks.of(order.slice(...span));
  if (rule === "hrp")
    return { order, splits: inHalves ? halves(0, order.length) : found.splits, riskOf, tree };

  const splits = topSplits(found, clusters ?? usualClusters(found));
  const spans = spansAfter(splits, order.length);
  if (clusters !== undefined && spans.length < clusters)
    warnings.push(fewerClusters(found, spans.length, clusters));
  const own = spans.map((span) => (splits.length > 0 ? riskOf(span) : 0));
  return {
    order,
    splits,
    // A branch's risk is the sum of its clusters' risks.
    riskOf: ([from, to]) =>
      spans.reduce((total, [start], k) => (start >= from && start < to ? total + own[k] : total), 0),
    tree: { ...tree, clusters: spans.map((span) => named(order.slice(...span))) },
  };
}

function fewerClusters({ order }: Tree, found: number, wanted: number): Diagnostic {
  const reason =
    wanted > order.length ? "no more assets can be held" : "its next branches are equally far apart";
  const text = `The tree is cut into ${countOf(found, "cluster")}, not ${wanted}, because ${reason}.`;
  return warning("fewer-clusters", text, { option: "clusters" });
}
