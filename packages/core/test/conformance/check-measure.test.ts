import { InputError } from "@riskbudget/core";
import { checkRiskMeasure } from "@riskbudget/core/conformance";
import {
  demeaned,
  entropicValueAtRisk,
  expectedShortfall,
  maxDrawdown,
  volatility,
  worst,
} from "@riskbudget/measures";
import { dot } from "@riskbudget/numerics";
import { thrownBy } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

const shortfall = expectedShortfall(0.8);

/** A sound measure whose result passes through `spoil`. */
const spoilt = (measure, spoil) => ({
  name: "spoilt",
  prepare(space) {
    const riskOf = measure.prepare(space);
    return (losses, weights) => spoil(riskOf(losses, weights), losses, weights);
  },
});

/** A measure that puts all weight on the row that `choose` picks. */
const oneRow = (choose) => ({
  name: "one row",
  prepare: (space) => (losses, weights) => {
    weights.fill(0)[choose(losses, space)] = 1;
    return dot(weights, losses);
  },
});

const BROKEN = {
  "Value at Risk": [
    "gives cuts",
    oneRow((losses, space) => losses.indexOf(shortfall.valueAtRisk(losses, space))),
  ],
  variance: ["scales with", spoilt(volatility(), (risk) => risk * risk)],
  "weights that are a millionth too large": [
    "add up to the risk",
    spoilt(shortfall, (risk) => risk / (1 + 1e-6)),
  ],
  "a gradient that forgets the mean": [
    "gives cuts",
    {
      name: "uncentred",
      prepare(space) {
        const riskOf = shortfall.prepare(space);
        return (losses, weights) =>
          riskOf(losses, weights) - losses.reduce((sum, loss) => sum + loss) / space.count;
      },
    },
  ],
  "losses sorted in place": [
    "leaves the losses alone",
    spoilt(shortfall, (risk, losses) => (losses.sort() ? risk : 0)),
  ],
  "weights left unwritten": ["writes every weight", { name: "lazy", prepare: () => () => 0 }],
  "ties broken by position": ["order of the rows", oneRow((losses) => losses.indexOf(Math.max(...losses)))],
  "probabilities ignored": [
    "doubled probability",
    { name: "equal", prepare: (space) => shortfall.prepare({ ...space, probabilities: undefined }) },
  ],
  "impossible scenarios counted": [
    "probability zero",
    { name: "all", prepare: (space) => worst().prepare({ ...space, probabilities: undefined }) },
  ],
  "a result kept from an earlier call": [
    "asked before",
    {
      name: "stale",
      prepare(space) {
        const riskOf = shortfall.prepare(space);
        let highest = -Infinity;
        return (losses, weights) => {
          highest = Math.max(highest, riskOf(losses, weights));
          return highest;
        };
      },
    },
  ],
  "a false shortfall": ["decomposition", { ...demeaned(shortfall), decomposition: shortfall.decomposition }],
  "a false entropic level": [
    "decomposition",
    { ...entropicValueAtRisk(0.9), decomposition: { kind: "entropic", level: 0.91 } },
  ],
  "a drawdown that does not say so": ["order of the rows", { ...maxDrawdown(), pathDependent: false }],
  "a path that takes simulated rows": ["not a path", { ...worst(), pathDependent: true }],
  "a refusal of everything": [
    "plain history",
    {
      name: "never",
      prepare() {
        throw new InputError("never", "No.");
      },
    },
  ],
  "no name": ["has a name", { ...worst(), name: "" }],
};

describe("checkRiskMeasure", () => {
  it.each(Object.entries(BROKEN))("catches %s", (_, [failing, measure]) => {
    const { failures } = thrownBy(() => checkRiskMeasure(measure));
    expect(failures.map(({ name }) => name)).toContainEqual(expect.stringContaining(failing));
  });

  it("says on which losses a case fails", () => {
    expect(() => checkRiskMeasure(BROKEN.variance[1])).toThrow(
      /scales with the losses: .*\(Gaussian losses, N = 2, equal/,
    );
  });
});
