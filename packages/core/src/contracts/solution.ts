import type { Diagnostic } from "./diagnostic.ts";

/** What every solution has. Arrays of numbers are parallel to `assets`. */
export interface SolutionBase {
  /** The names, in the order of every array. */
  readonly assets: readonly string[];
  /** The budgets, scaled to add up to 1. */
  readonly budgets: number[];
  /** The measure's name. */
  readonly measure: string;
  /** The evaluations of the risk, or the steps of a stochastic descent. */
  readonly iterations: number;
  /** Warnings about the answer, as sentences for the user. */
  readonly warnings: string[];
  /** The warnings as data, and then the cause of a failure. Every solve gives it; a result stored by 0.1.0 lacks it. */
  readonly diagnostics?: Diagnostic[];
}

/** The value of one constraint at the weights. A bound for all assets has an outcome for each. */
export interface ConstraintOutcome {
  /** As given, or else made from the constraint. */
  readonly name: string;
  /** What the constraint limits, with its names brought to the left side. */
  readonly value: number;
  /** The least value allowed, if there is one. */
  readonly min?: number;
  /** The greatest value allowed, if there is one. */
  readonly max?: number;
  /** Whether `value` is at one of them. */
  readonly binding: boolean;
}

/** The totals of a group's members. */
export interface GroupOutcome {
  /** The group's name. */
  readonly name: string;
  /** The sum of their weights. */
  readonly weight: number;
  /** The sum of their budgets. */
  readonly budget: number;
  /** The sum of their shares of the risk. */
  readonly share: number;
}

/** A portfolio and its risk, per unit invested. */
export interface Allocation {
  /** They add up to 1. */
  readonly weights: number[];
  /** The measure's value at `weights`. */
  readonly risk: number;
  /** Each asset's part of the risk; they add up to `risk`. */
  readonly contributions: number[];
  /** The contributions over the risk; they add up to 1. */
  readonly shares: number[];
  /** The VaR of the weights, under Expected Shortfall. */
  readonly valueAtRisk?: number;
  /** Present when an investment or a risk appetite was given: the amount in each asset. */
  readonly exposures?: number[];
  /** The sum of `exposures`. */
  readonly investment?: number;
  /** The risk of `exposures`. */
  readonly totalRisk?: number;
  /** Present under constraints. */
  readonly constraints?: ConstraintOutcome[];
  /** Present under constraints: the names of those that bind. */
  readonly binding?: string[];
  /** Present under constraints: each share minus its budget. */
  readonly deviations?: number[];
  /** Present when groups were given. */
  readonly groups?: GroupOutcome[];
}

/** The proof of how good the weights are. */
export interface Certificate {
  /** F(w) = ρ(w) / ∏ wᵢ^bᵢ, which the risk budgeting portfolio minimises. */
  readonly objective: number;
  /** No portfolio has a lower objective. */
  readonly lowerBound: number;
  /** 1 − lowerBound / objective. */
  readonly gap: number;
  /** On request, scenario weights q that prove the bound: with g = Xᵀq, it is ∏ (gᵢ / bᵢ)^bᵢ. */
  readonly stress?: Float64Array;
}

/** The gap is proven to be within the tolerance. */
export interface OptimalSolution extends SolutionBase, Allocation, Certificate {
  readonly status: "optimal";
}

/** Why a search ended before its proof was complete. It has "stalled" when it can close the gap no further. */
export type StopReason = "iteration-limit" | "time-limit" | "cancelled" | "stalled";

/** The search ended early. These are the best weights found, with their true gap. */
export interface StoppedSolution extends SolutionBase, Allocation, Certificate {
  readonly status: "stopped";
  /** What ended it. */
  readonly reason: StopReason;
  /** The same in words. */
  readonly message: string;
}

/** An estimate from sampling, with no proof. */
export interface ApproximateSolution extends SolutionBase, Allocation {
  readonly status: "approximate";
  /** The same problem and seed give the same answer. */
  readonly seed: number;
  /** The number of scenarios that the descent drew. */
  readonly draws: number;
}

/** A long-only portfolio has no positive risk, so no portfolio can share its risk out as asked. */
export interface NoSolution extends SolutionBase {
  readonly status: "no-solution";
  /** The weights of that portfolio. */
  readonly witness: number[];
  /** Its risk: negative, or next to nothing beside that of its assets. */
  readonly risk: number;
  /** The cause in words, and what to change. */
  readonly message: string;
}

/** No portfolio meets the constraints. */
export interface InfeasibleSolution extends SolutionBase {
  readonly status: "infeasible";
  /** Constraints that cannot hold together, though they can with any one of them left out. */
  readonly conflict: string[];
  /** The conflict in words. */
  readonly message: string;
}

/** What a solve returns. Look at `status` first: only some kinds have weights. */
export type Solution =
  OptimalSolution | StoppedSolution | ApproximateSolution | NoSolution | InfeasibleSolution;
