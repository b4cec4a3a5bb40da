import type { Scenarios } from "@riskbudget/core";

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function milliseconds(action: () => unknown): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/**
 * The median milliseconds of each action. They take turns, so that a slow spell of the machine falls on all alike,
 * and the first `warmUps` rounds do not count.
 */
export function race(actions: readonly (() => unknown)[], rounds: number, warmUps = 2): number[] {
  const times = actions.map((): number[] => []);
  for (let round = -warmUps; round < rounds; round++) {
    for (const [i, action] of actions.entries()) {
      const time = milliseconds(action);
      if (round >= 0) times[i].push(time);
    }
  }
  return times.map(median);
}

function plainProduct(matrix: Float64Array, vector: Float64Array, out: Float64Array): void {
  const columns = vector.length;
  for (let row = 0; row < out.length; row++) {
    let total = 0;
    for (let i = 0; i < columns; i++) total += matrix[row * columns + i] * vector[i];
    out[row] = total;
  }
}

/** The unit of speed: a plain two-loop JavaScript product Xv over the same numbers in a `Float64Array`. */
export function passOver(scenarios: Scenarios): () => void {
  const columns = scenarios.assets.length;
  return passOverMatrix(scenarios.readReturns(0, new Float64Array(scenarios.count * columns)), columns);
}

export function passOverMatrix(matrix: Float64Array, columns: number): () => void {
  const vector = new Float64Array(columns).fill(1 / columns);
  const out = new Float64Array(matrix.length / columns);
  return () => plainProduct(matrix, vector, out);
}

/**
 * The median milliseconds of an action and of a pass over its scenarios. Each runs in bursts, so that it finds its own
 * copy of the matrix in the cache.
 */
export function timeInPasses(
  scenarios: Scenarios,
  action: () => unknown,
  rounds: number,
): { time: number; pass: number } {
  const pass = passOver(scenarios);
  const bursts = Array.from({ length: rounds }, () => [race([action], 3, 1)[0], race([pass], 3, 1)[0]]);
  return { time: median(bursts.map(([time]) => time)), pass: median(bursts.map(([, time]) => time)) };
}
