import { Random } from "@riskbudget/numerics";

/** How many numbers of each kind one scenario takes. */
export interface Demand {
  readonly normals: number;
  readonly uniforms: number;
  readonly gammas: number;
}

/**
 * Hands a sampler the numbers that were laid out for its scenario, and then those of `spare`. If they were independent
 * draws of their kinds, the scenario has the model's distribution, however the sampler uses them.
 */
export class ScriptedRandom extends Random {
  readonly normals: Float64Array;
  readonly uniforms: Float64Array;
  /** For each gamma, the normal and the uniform of its first trial, which is seldom rejected. */
  readonly trials: Float64Array;
  readonly taken = { normals: 0, uniforms: 0, gammas: 0 };
  #spare: Random;
  #trial: ScriptedRandom | undefined;

  constructor({ normals, uniforms, gammas }: Demand) {
    super(0);
    this.normals = new Float64Array(normals);
    this.uniforms = new Float64Array(uniforms);
    this.trials = new Float64Array(2 * gammas);
    this.#spare = new Random(0);
  }

  /** Starts a scenario. */
  rewind(spare: Random): void {
    this.#spare = spare;
    this.taken.normals = this.taken.uniforms = this.taken.gammas = 0;
  }

  override normal(): number {
    const at = this.taken.normals++;
    return at < this.normals.length ? this.normals[at] : this.#spare.normal();
  }

  override uniform(): number {
    const at = this.taken.uniforms++;
    return at < this.uniforms.length ? this.uniforms[at] : this.#spare.uniform();
  }

  /** Further trials take spare numbers, so that a rejection does not shift those of the rest of the scenario. */
  override gamma(shape: number): number {
    const at = 2 * this.taken.gammas++;
    if (at >= this.trials.length || shape < 1) return this.#spare.gamma(shape);
    this.#trial ??= new ScriptedRandom({ normals: 1, uniforms: 1, gammas: 0 });
    this.#trial.normals[0] = this.trials[at];
    this.#trial.uniforms[0] = this.trials[at + 1];
    this.#trial.rewind(this.#spare);
    return super.gamma.call(this.#trial, shape);
  }
}
