/** A measure's risk and scenario weights at some losses. `masses` are probabilities in any scale. */
export function evaluate(measure, losses, masses?) {
  const weights = new Float64Array(losses.length);
  const risk = measure.prepare(spaceOf(losses.length, masses))(Float64Array.from(losses), weights);
  return { risk, weights: Array.from(weights) };
}

export function spaceOf(count, masses?) {
  const total = masses?.reduce((sum, mass) => sum + mass, 0);
  return {
    count,
    probabilities: masses && Float64Array.from(masses, (mass) => mass / total),
    simulated: false,
  };
}

export const LOSSES = [1.5, -2, 0.5, 4, -1, 2.5, -0.5, 3, -3, 1, 0.25, -1.25];
export const MASSES = [1, 2, 3, 1, 4, 1, 2, 1, 3, 2, 2, 2];
