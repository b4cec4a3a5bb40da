import type { Sampler } from "@riskbudget/core";
import { Random } from "@riskbudget/numerics";

/** Each run of this many scenarios has a random stream of its own. Changing it changes what every seed gives. */
export const STREAM_SCENARIOS = 1024;

/** Draws the scenario of this number. Numbers come in their order, from the start of a stream. */
export type NumberedSampler = (returns: Float64Array, scenario: number) => void;

/** The generator for a scenario, where those before it in its stream have had their turn. */
export function streamsOf(seed: number): (scenario: number) => Random {
  let stream = -1;
  let random: Random;
  return (scenario) => {
    const wanted = Math.floor(scenario / STREAM_SCENARIOS);
    if (wanted !== stream) random = new Random(seed, wanted);
    stream = wanted;
    return random;
  };
}

export function independentDraws(draw: Sampler, seed: number): NumberedSampler {
  const streams = streamsOf(seed);
  return (returns, scenario) => draw(returns, streams(scenario));
}

/** A seed that depends on a name, and on nothing else that is drawn. */
export function seedFor(seed: number, name: string): number {
  let mixed = seed;
  for (let at = 0; at < name.length; at++)
    mixed = new Random(mixed, -2 - name.charCodeAt(at)).integer(2 ** 52);
  return mixed;
}
