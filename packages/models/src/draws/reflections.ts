import type { ScriptedRandom } from "./scripted-random.ts";

/** Turns a scenario's numbers into others that are just as likely. */
export type Reflection = (script: ScriptedRandom) => void;

/** The positions of the normals that move returns at first order. The others only scale moves, and are left as they are. */
const activeIn = (market: Float64Array): Int32Array =>
  Int32Array.from(market.keys()).filter((k) => market[k] !== 0);

/** Reverses every move. */
export function mirror(market: Float64Array): Reflection {
  const active = activeIn(market);
  return ({ normals, uniforms }) => {
    for (let k = 0; k < active.length; k++) normals[active[k]] = -normals[active[k]];
    for (let k = 0; k < uniforms.length; k++) uniforms[k] = 1 - uniforms[k];
  };
}

/**
 * Keeps the market's move in each period, and reverses what the assets do besides. A tail then holds both scenarios or
 * neither, so those moves cancel in it, and they are most of the noise in risk shares. Of mirror images it holds only one.
 */
export function aboutMarket(market: Float64Array, horizon: number): Reflection {
  const active = activeIn(market);
  const length = active.length % horizon === 0 ? active.length / horizon : active.length;
  return ({ normals }) => {
    for (let first = 0; first < active.length; first += length) {
      let along = 0;
      let squares = 0;
      for (let k = first; k < first + length; k++) {
        along += market[active[k]] * normals[active[k]];
        squares += market[active[k]] ** 2;
      }
      const multiple = (2 * along) / squares;
      for (let k = first; k < first + length; k++)
        normals[active[k]] = multiple * market[active[k]] - normals[active[k]];
    }
  };
}
