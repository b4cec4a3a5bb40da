import type { Master, StopReason } from "@riskbudget/core";
import { type Cut, checkCut, gapBetween, logGeometricMean, type Proof, prove } from "../proof/certificate.ts";
import type { Candidate, SearchProblem } from "./types.ts";

/** A point, with the risk and a subgradient there. */
export interface Evaluation extends Cut {
  readonly risk: number;
}

/** What the phases of a search share: its cuts, its best point (the upper bound) and its best proof (the lower). */
export class SearchState {
  readonly problem: SearchProblem;
  readonly master: Master;
  readonly #cuts: Cut[] = [];
  #best: Candidate | undefined;
  #proof: Proof | undefined;
  #iterations = 0;

  constructor(problem: SearchProblem, master: Master) {
    this.problem = problem;
    this.master = master;
  }

  get cuts(): readonly Cut[] {
    return this.#cuts;
  }

  /** There is one from the first iteration on. */
  get best(): Candidate {
    return this.#best as Candidate;
  }

  get proof(): Proof | undefined {
    return this.#proof;
  }

  /** The evaluations so far. */
  get iterations(): number {
    return this.#iterations;
  }

  evaluate(point: Float64Array): Evaluation {
    const slope = new Float64Array(point.length);
    const risk = this.problem.objective.evaluate(point, slope);
    checkCut({ point, slope }, risk, this.#best, this.problem.scales);
    this.#iterations++;
    return { point, slope, risk };
  }

  addCut(cut: Cut): void {
    this.#cuts.push(cut);
    this.master.addRow(cut.slope, 1);
  }

  candidate({ point: trial, slope, risk }: Evaluation): Candidate {
    const point = trial.map((value) => value / risk);
    return { point, slope, logObjective: -logGeometricMean(point, this.problem.budgets) };
  }

  /** Returns whether the candidate is the new best point. */
  keepIfBest(candidate: Candidate): boolean {
    const improved = !this.#best || candidate.logObjective < this.#best.logObjective;
    if (improved) this.#best = candidate;
    return improved;
  }

  /** Builds a proof from the master's multipliers, and keeps it if its bound is the highest so far. */
  updateProof(multipliers: Float64Array): void {
    const proof = prove(this.#cuts, multipliers, this.problem.budgets, this.problem.region);
    if (proof && !(this.#proof && this.#proof.logBound >= proof.logBound)) this.#proof = proof;
  }

  gapAt({ logObjective }: Candidate): number {
    return gapBetween(logObjective, this.#proof);
  }

  /** Reports the iteration to the caller. Returns the candidate's gap, and the reason to stop if there is one. */
  checkStoppingRule(candidate: Candidate): { gap: number; reason: StopReason | undefined } {
    const gap = this.gapAt(candidate);
    const objective = Math.exp(candidate.logObjective);
    return { gap, reason: this.problem.stoppingRule.check(this.#iterations, objective, gap) };
  }
}
