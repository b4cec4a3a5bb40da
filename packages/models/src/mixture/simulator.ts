import {
  type CheckedRegime,
  checkedRegimes,
  type RegimeMixture,
  type Sampler,
  type Simulator,
} from "@riskbudget/core";
import { periodSampler } from "../elliptical/simulator.ts";
import { independentPeriods } from "../independent-periods.ts";

/** Simple returns from Gaussian or Student-t regimes with given parameters. Each period draws its regime afresh. */
export function mixtureSimulator(mixture: RegimeMixture): Simulator {
  const regimes = checkedRegimes(mixture);
  return independentPeriods(regimes[0].moments.assets, () => regimeSampler(regimes));
}

export function regimeSampler(regimes: readonly CheckedRegime[]): Sampler {
  const samplers = regimes.map(({ moments, unit, freedom }) =>
    periodSampler(moments, (random) =>
      freedom === undefined ? 1 : unit * Math.sqrt(freedom / (2 * random.gamma(freedom / 2))),
    ),
  );
  return (returns, random) => {
    let k = 0;
    let rest = random.uniform();
    while (k < regimes.length - 1 && rest >= regimes[k].probability) rest -= regimes[k++].probability;
    samplers[k](returns, random);
  };
}
