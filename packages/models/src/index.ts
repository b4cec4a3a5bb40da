export {
  type GeneratorOptions,
  hedgedScenarios,
  type PaperGeneratorOptions,
  type PaperParameters,
  paperParameters,
  paperScenarios,
} from "./generators.ts";
