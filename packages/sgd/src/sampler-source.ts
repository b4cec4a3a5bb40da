import {
  inputError,
  measureDiagnostics,
  quote,
  type RiskMeasure,
  type Sampler,
  show,
  warning,
} from "@riskbudget/core";
import { addScaled, dot, Random } from "@riskbudget/numerics";
import { Batches, type Stream } from "./batches.ts";
import type { Settings } from "./options.ts";
import { constantAssets, type Estimate, type Moments, type Source, scalesOf } from "./source.ts";

const PILOT_DRAWS = 10_000;
const LEAST_DRAWS = 20_000;
const BATCH = 100;
/** A Gaussian loss lies this many spreads above its mean once in 10¹⁰ draws. */
const HEAVY_TAIL = 6.5;

export function samplerSource(
  { sampler, assets, measure }: { sampler: Sampler; assets: readonly string[]; measure: RiskMeasure },
  budgets: Float64Array,
  settings: Settings,
): Source {
  const draw = checkedDraws(sampler, assets, new Random(settings.seed));
  let moments = momentsOf(draw, assets.length, PILOT_DRAWS);
  // What looks like cash may be a bond that seldom defaults.
  if (settings.draws > PILOT_DRAWS && constantAssets(moments, budgets).length > 0) {
    moments = momentsOf(draw, assets.length, settings.draws);
  }
  const stream = { ...moments, scales: scalesOf(moments), draw };
  return {
    ...stream,
    assets,
    diagnostics: measureDiagnostics(measure, {
      count: settings.draws,
      probabilities: undefined,
      simulated: true,
    }),
    estimate: (weights, draws) => estimate(stream, settings, weights, Math.max(draws, LEAST_DRAWS)),
  };
}

function checkedDraws(sampler: Sampler, assets: readonly string[], random: Random): () => Float64Array {
  const returns = new Float64Array(assets.length);
  let count = 0;
  return () => {
    // An entry that the sampler skips must not pass for a return of 0, or for the last draw's.
    for (let i = 0; i < returns.length; i++) returns[i] = Number.NaN;
    sampler(returns, random);
    count++;
    for (let i = 0; i < returns.length; i++) {
      if (Math.abs(returns[i]) < 1e150) continue;
      const fault = Number.isNaN(returns[i]) ? "NaN, or nothing," : show(returns[i]);
      throw inputError(
        "not-finite",
        `In draw ${count} the sampler gave ${fault} for ${quote(assets[i])}. It must write a finite return for each of the ${assets.length} assets into the array that it is given.`,
        { option: "sampler", assets: [assets[i]] },
      );
    }
    return returns;
  };
}

/** Means and spreads in one sweep, by Welford's updates. */
function momentsOf(draw: () => Float64Array, width: number, count: number): Moments {
  const meanLosses = new Float64Array(width);
  const squares = new Float64Array(width);
  for (let k = 1; k <= count; k++) {
    const returns = draw();
    for (let i = 0; i < width; i++) {
      const deviation = -returns[i] - meanLosses[i];
      meanLosses[i] += deviation / k;
      squares[i] += deviation * (-returns[i] - meanLosses[i]);
    }
  }
  return { meanLosses, spreads: squares.map((square) => Math.sqrt(square / count)) };
}

/** The risk of fixed weights from fresh draws, none of which is kept. A burn-in goes first, to find the tail. */
function estimate(
  stream: Stream,
  { decomposition }: Settings,
  weights: Float64Array,
  draws: number,
): Estimate {
  const batches = new Batches(stream, decomposition, weights);
  const rounds = Math.ceil(draws / BATCH);
  const burnIn = Math.max(rounds / 4, LEAST_DRAWS / BATCH);
  for (let round = 0; round < burnIn; round++) batches.next(weights, BATCH, round / burnIn);
  // Σ q·(loss − mean loss), for each asset.
  const excess = new Float64Array(weights.length);
  let risk = 0;
  let square = 0;
  let valueAtRisk = 0;
  for (let round = 0; round < rounds; round++) {
    batches.next(weights, BATCH);
    addScaled(excess, 1, batches.gradient);
    addScaled(excess, -batches.mass, stream.meanLosses);
    risk += batches.risk / BATCH / rounds;
    square += (batches.risk / BATCH) ** 2 / rounds;
    valueAtRisk += batches.valueAtRisk / rounds;
  }
  const error = Math.sqrt(Math.max(0, square - risk * risk) / rounds);
  // No risk exceeds the largest loss, which settles it exactly for a portfolio that never loses.
  const { worst, spread } = batches;
  risk = Math.min(risk, worst);
  const meanLoss = dot(stream.meanLosses, weights);
  // The risk errs only by the square of the threshold's error, so it sets the size of the marginals' excess.
  const stretch = (risk - meanLoss) / dot(excess, weights);
  const heavy =
    decomposition.kind === "entropic" &&
    worst - meanLoss > HEAVY_TAIL * Math.max(spread, 1e-9) * dot(stream.scales, weights);
  return {
    risk,
    atMost: Math.min(risk + 4 * error, worst),
    marginals: stream.meanLosses.map(
      (mean, i) => mean + (Number.isFinite(stretch) ? stretch * excess[i] : 0),
    ),
    valueAtRisk: Number.isFinite(valueAtRisk) ? valueAtRisk : undefined,
    diagnostics: heavy
      ? [
          warning(
            "heavy-tailed-sampler",
            "The sampler's losses look heavy-tailed. EVaR is infinite under tails such as Student's t, and this estimate then grows with the number of draws. Prefer Expected Shortfall.",
            { option: "measure" },
          ),
        ]
      : [],
  };
}
