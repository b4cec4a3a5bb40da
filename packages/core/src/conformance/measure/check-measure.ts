import type { RiskMeasure, ScenarioSpace } from "../../contracts/risk-measure.ts";
import { type Case, demand, runCases } from "../runner.ts";
import { CONVEXITY_CASES, type TrialCase } from "./convexity-cases.ts";
import { DECOMPOSITION_CASE } from "./decomposition-case.ts";
import { DISTRIBUTION_CASES } from "./distribution-cases.ts";
import { MOST_SCENARIOS, prepared, Refusal, spaceOf, trials } from "./trials.ts";

const NAME_CASE: Case<RiskMeasure> = {
  name: "has a name",
  check: ({ name }) => demand(typeof name === "string" && name !== "", "its name is not a text, or is empty"),
};

const HISTORY_CASE: Case<RiskMeasure> = {
  name: "accepts a plain history",
  check: (measure) =>
    demand(!refuses(measure, spaceOf(MOST_SCENARIOS)), `it refuses ${MOST_SCENARIOS} equally likely periods`),
};

const PATH_CASE: Case<RiskMeasure> = {
  name: "refuses scenarios that are not a path in time order",
  check(measure) {
    demand(refuses(measure, { ...spaceOf(3), simulated: true }), "no InputError for simulated scenarios");
    demand(refuses(measure, spaceOf(3, [1, 2, 1])), "no InputError for unequal probabilities");
  },
};

/**
 * Holds a measure to the contract of `RiskMeasure`, in any test framework or none. Throws a `ConformanceError` that
 * names each case that fails, and otherwise returns the names of the cases.
 */
export function checkRiskMeasure(measure: RiskMeasure): string[] {
  const trialCases = [...CONVEXITY_CASES];
  if (!measure.pathDependent) trialCases.push(...DISTRIBUTION_CASES);
  if (measure.decomposition) trialCases.push(DECOMPOSITION_CASE);
  const cases = [
    NAME_CASE,
    HISTORY_CASE,
    ...trialCases.map(onEveryTrial),
    ...(measure.pathDependent ? [PATH_CASE] : []),
  ];
  return runCases(`The measure ${measure.name}`, measure, cases);
}

function onEveryTrial({ name, check }: TrialCase): Case<RiskMeasure> {
  return {
    name,
    check(measure) {
      for (const trial of trials()) {
        try {
          check(measure, trial);
        } catch (error) {
          if (error instanceof Refusal) continue;
          throw new Error(`${error instanceof Error ? error.message : String(error)} (${trial.label})`);
        }
      }
    },
  };
}

function refuses(measure: RiskMeasure, space: ScenarioSpace): boolean {
  try {
    prepared(measure, space);
    return false;
  } catch (error) {
    if (error instanceof Refusal) return true;
    throw error;
  }
}
