import type { LpSolver } from "@riskbudget/core";
import { LinearModel } from "./linear-model.ts";
import type { ProgrammeMaster, Proposal, Request, Setting, Trial } from "./master.ts";

/** The master as a linear programme. Trial points lie between the centre and its vertex, as in risk budgeting. */
export class BackendMaster implements ProgrammeMaster {
  readonly #solver: LpSolver;
  readonly #setting: Setting;
  #model: LinearModel | undefined;
  #share = 1;

  constructor(solver: LpSolver, setting: Setting) {
    this.#solver = solver;
    this.#setting = setting;
  }

  solve(request: Request): Proposal | { failure: string } {
    let answer = this.#modelFor(request).solve(request);
    if ("failure" in answer) {
      this.dispose();
      answer = this.#modelFor(request).solve(request);
    }
    return "failure" in answer ? answer : { ...answer, share: this.#share };
  }

  learn({ ratio, falling }: Trial): void {
    if (falling) this.#share = Math.min(1, 1.5 * this.#share);
    else if (ratio <= 0) this.#share = Math.max(0.02, this.#share * (this.#share === 1 ? 0.3 : 0.7));
  }

  loosen(): boolean {
    const loosened = this.#share < 1;
    this.#share = Math.min(1, 4 * this.#share);
    return loosened;
  }

  restart(): void {
    this.#share = 1;
  }

  dispose(): void {
    this.#model?.dispose();
    this.#model = undefined;
  }

  #modelFor(request: Request): LinearModel {
    if (this.#model?.suits(request) === false) this.dispose();
    this.#model ??= new LinearModel(this.#solver, this.#setting, request);
    return this.#model;
  }
}
