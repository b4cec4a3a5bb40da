import type { LpBackend } from "./backend.ts";
import { diagnose } from "./diagnose.ts";
import type { Programme } from "./proofs.ts";
import { ScaledModel, type Verdict } from "./scaled-model.ts";
import { chooseScaling } from "./scaling.ts";

/**
 * The scalings to try until an answer is proven. `accuracy` is the backend's tolerance over a typical scaled value:
 * too coarse, and it overlooks rows; too fine, and it takes rounding for a conflict.
 */
const ATTEMPTS = [
  { accuracy: 1e-12, balanced: true, fitted: false },
  { accuracy: 1e-12, balanced: true, fitted: true },
  { accuracy: 1e-10, balanced: true, fitted: false },
  { accuracy: 1e-15, balanced: true, fitted: false },
  { accuracy: 1e-12, balanced: false, fitted: false },
  { accuracy: 1e-10, balanced: false, fitted: true },
  { accuracy: 1e-8, balanced: true, fitted: false },
];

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
    for (const { accuracy, balanced, fitted } of ATTEMPTS) {
      if (verdict && verdict.status !== "unproven") return verdict;
      guess = verdict?.guess ?? guess;
      if (fitted && !guess) continue;
      const magnitude = this.#backend.tolerance / accuracy;
      const scaling = chooseScaling(programme, magnitude, balanced, fitted ? guess : undefined);
      this.dispose();
      this.#model = new ScaledModel(this.#backend, programme.variables, scaling);
      verdict = this.#model.solve(programme.rows);
      if (mayLackOptimum && verdict.status === "unproven" && !verdict.guess)
        verdict = diagnose(this.#model.scaled, (auxiliary) => this.#solveAside(auxiliary)) ?? verdict;
    }
    return verdict as Verdict;
  }

  dispose(): void {
    this.#model?.dispose();
    this.#model = undefined;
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
