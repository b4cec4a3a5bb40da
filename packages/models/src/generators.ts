import { checkCount, checkPairs, Scenarios } from "@riskbudget/core";
import { dot, Matrix, Random, semidefiniteFactor } from "@riskbudget/numerics";

/** The paper draws its parameters for this many assets, and takes the first few for smaller problems. */
const PAPER_ASSETS = 100;

/** The size and the seed of a made-up problem. */
export interface GeneratorOptions {
  /** The number of assets. */
  readonly assets: number;
  /** The number of scenarios. */
  readonly scenarios: number;
  /** One seed gives the same scenarios on every run. */
  readonly seed: number;
}

/** What `paperScenarios` takes. */
export interface PaperGeneratorOptions extends GeneratorOptions {
  /** Draws a Student-t whose dispersion matrix is the parameters' covariance. The default is Gaussian. */
  readonly degreesOfFreedom?: number;
  /** Draws around a mean of zero. */
  readonly zeroMean?: boolean;
}

/** Expected returns and a row-major covariance. */
export interface PaperParameters {
  /** Made-up names. */
  readonly assets: string[];
  /** μ. */
  readonly mean: Float64Array;
  /** Σ. */
  readonly covariance: Float64Array;
}

function names(count: number): string[] {
  return Array.from({ length: checkCount(count, "The number of assets") }, (_, i) => `A${i + 1}`);
}

/** The paper's Algorithm 4: Σ = L·Lᵀ with Lᵢⱼ ~ Beta(1, d^0.4·log d), and μᵢ = Σᵢᵢ·4·Beta(2, 5). */
export function paperParameters(count: number, seed: number): PaperParameters {
  checkPairs("The paper's generator", count, { bytes: 16 * count ** 2, operations: count ** 3 });
  const assets = names(count);
  const random = new Random(seed);
  const size = Math.max(count, PAPER_ASSETS);
  const loadings = Float64Array.from({ length: size * size }, () =>
    random.beta(1, size ** 0.4 * Math.log(size)),
  );
  const covariance = new Float64Array(count * count);
  for (let i = 0; i < count; i++) {
    for (let j = 0; j <= i; j++) {
      let total = 0;
      for (let k = 0; k < size; k++) total += loadings[i * size + k] * loadings[j * size + k];
      covariance[i * count + j] = covariance[j * count + i] = total;
    }
  }
  const mean = Float64Array.from(assets, (_, i) => covariance[i * count + i] * 4 * random.beta(2, 5));
  return { assets, mean, covariance };
}

/** Scenarios as in the paper's numerical studies, drawn with `paperParameters` of the same seed. */
export function paperScenarios(options: PaperGeneratorOptions): Scenarios {
  const { assets: size, degreesOfFreedom: freedom } = options;
  const { assets, mean, covariance } = paperParameters(size, options.seed);
  const { factor } = semidefiniteFactor(covariance, size) as { factor: Float64Array };
  const loadings = new Matrix(size, size);
  loadings.blocks[0].values.set(factor);
  const random = new Random(options.seed, 1);
  const shocks = new Float64Array(size);
  const draw = new Float64Array(size);
  return Scenarios.generate({ assets, count: options.scenarios, simulated: true }, (values, _first, rows) => {
    for (let row = 0; row < rows; row++) {
      for (let i = 0; i < size; i++) shocks[i] = random.normal();
      loadings.multiply(shocks, draw);
      const stretch = freedom ? Math.sqrt(freedom / (2 * random.gamma(freedom / 2))) : 1;
      for (let i = 0; i < size; i++)
        values[row * size + i] = (options.zeroMean ? 0 : mean[i]) + stretch * draw[i];
    }
  });
}

/**
 * The hard case, in which assets offset one another: five Student-t(4) factors with N(0, 0.7²) loadings (0.3 more on
 * the first), Student-t(4) noise times 0.6, and each asset scaled by exp(U(−6, −3)).
 */
export function hedgedScenarios({ assets: size, scenarios: count, seed }: GeneratorOptions): Scenarios {
  const assets = names(size);
  const random = new Random(seed);
  const factors = new Float64Array(5);
  const loadings = assets.map(() => factors.map((_, k) => 0.7 * random.normal() + (k === 0 ? 0.3 : 0)));
  const scales = assets.map(() => Math.exp(-6 + 3 * random.uniform()));
  return Scenarios.generate({ assets, count, simulated: true }, (values, _first, rows) => {
    for (let row = 0; row < rows; row++) {
      for (let k = 0; k < factors.length; k++) factors[k] = random.studentT(4);
      for (let i = 0; i < size; i++) {
        values[row * size + i] = scales[i] * (dot(loadings[i], factors) + 0.6 * random.studentT(4));
      }
    }
  });
}
