import type { LpBackend } from "../contracts/lp-backend.ts";
import { diagnose } from "./diagnose.ts";
import type { Programme } from "./proofs.ts";
import { ScaledModel, type Verdict } from "./scaled-model.ts";
import { chooseScaling } from "./scaling.ts";

interface Attempt {
  /** The backend's tolerance over a typical value: too coarse and it overlooks rows, too fine and it sees conflicts. */
  readonly accuracy: number;
  /** Columns stay in the caller's units. */
  readonly unbalanced?: boolean;
  /** Columns are scaled by the last answer that could not be proven. */
  readonly fitted?: boolean;
  /** A bound such as 1e30 seldom binds, yet a backend that starts from it loses every other number to rounding. */
  readonly hidesFarBounds?: boolean;
}

/** The scalings to try until an answer is proven. The first nearly always does. */
const ATTEMPTS: readonly Attempt[] = [
  { accuracy: 1e-12, hidesFarBounds: true },
  { accuracy: 1e-12, fitted: true, hidesFarBounds: true },
  { accuracy: 1e-10 },
  { accuracy: 1e-12, fitted: true },
  { accuracy: 1e-15 },
  { accuracy: 1e-12, unbalanced: true, hidesFarBounds: true },
  { accuracy: 1e-10, unbalanced: true, fitted: true },
  { accuracy: 1e-8 },
];

/** A bound is far if it is this many times a typical value. */
const FAR = 1e7;

/** Gets proven answers from a backend, and keeps its last model for a warm start. */
export class Prover {
  readonly #backend: LpBackend;
  #model: ScaledModel | undefined;

  constructor(backend: LpBackend) {
    this.#backend = backend;
  }

  /** Between calls only the rows may change, by dropping and appending. */
  solve(programme: Programme, mayLackOptimum = true): Verdict {
    let verdict = this.#model?.solve(programme.rows);
    let guess: Float64Array | undefined;
    for (const attempt of ATTEMPTS) {
      if (verdict && verdict.status !== "unproven") return verdict;
      guess = verdict?.guess ?? guess;
      if (attempt.fitted && !guess) continue;
      const model = this.#restart(programme, attempt, attempt.fitted ? guess : undefined);
      verdict = model.solve(programme.rows);
      if (mayLackOptimum && verdict.status === "unproven" && (!verdict.guess || attempt === ATTEMPTS.at(-1)))
        verdict = diagnose(model.scaled, (auxiliary) => this.#solveAside(auxiliary)) ?? verdict;
    }
    return verdict as Verdict;
  }

  dispose(): void {
    this.#model?.dispose();
    this.#model = undefined;
  }

  #restart(programme: Programme, attempt: Attempt, guess: Float64Array | undefined): ScaledModel {
    this.dispose();
    const magnitude = this.#backend.tolerance / attempt.accuracy;
    const scaling = chooseScaling(programme, magnitude, !attempt.unbalanced, guess);
    const horizon = attempt.hidesFarBounds ? FAR * magnitude : Infinity;
    this.#model = new ScaledModel(this.#backend, programme.variables, scaling, horizon);
    return this.#model;
  }

  #solveAside(programme: Programme): Verdict {
    const prover = new Prover(this.#backend);
    try {
      return prover.solve(programme, false);
    } finally {
      prover.dispose();
    }
  }
}
