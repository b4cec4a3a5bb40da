export {
  SGD_OPTION_TABLE,
  SGD_OPTIONS,
  type SgdOptions,
  type SgdProblem,
  type SgdVariant,
} from "./options.ts";
export { stochasticGradient } from "./stochastic-gradient.ts";
