import { type Descriptor, Registry } from "@riskbudget/core";
import { type Algorithm, rockafellarUryasev, type SgdOptions, sgd } from "@riskbudget/portfolios";
import type { Section } from "./choice.ts";
import { SIMULATION_FIELDS } from "./strategy.ts";

export interface AlgorithmDescriptor extends Descriptor {
  /** Set if it draws scenarios at random. It then has a seed, and no use for a backend or a warm start. */
  readonly stochastic?: boolean;
  /** What `riskBudget` takes as its `algorithm`. */
  create(parameters: SgdOptions): Algorithm | undefined;
}

const ALGORITHMS: readonly AlgorithmDescriptor[] = [
  {
    name: "cutting-plane",
    label: "Cutting planes",
    help: "Takes any measure, and proves its answer.",
    create: () => undefined,
  },
  {
    name: "rockafellar-uryasev",
    label: "Rockafellar–Uryasev",
    help: "Cutting planes for Expected Shortfall, with VaR as a variable.",
    create: () => rockafellarUryasev(),
  },
  {
    name: "sgd",
    label: "Stochastic gradient",
    help: "Takes scenarios one at a time, and gives an estimate with no proof.",
    stochastic: true,
    parameters: {
      draws: {
        type: "integer",
        label: "number of draws",
        help: "how many scenarios to draw in all",
        min: 1,
        default: 1_000_000,
      },
      batchSize: {
        type: "integer",
        label: "batch size",
        help: "how many scenarios to draw for each step",
        min: 1,
        default: 100,
      },
      variant: {
        type: "choice",
        label: "variant",
        help: "the form of the problem to descend",
        choices: ["projected", "lagrangian"],
        default: "projected",
      },
      seed: SIMULATION_FIELDS.seed,
    },
    create: sgd,
  },
];

/** @internal */
export const ALGORITHM: Section<AlgorithmDescriptor> = {
  field: "algorithm",
  registry: /* @__PURE__ */ new Registry("algorithm", ALGORITHMS),
};
