import {
  type Diagnostic,
  inputError,
  type Parameter,
  rounded,
  roundedPercent,
  type ScenarioSpace,
  show,
  warning,
} from "@riskbudget/core";

/** A tail with fewer scenarios than this draws a warning. */
export const FEW_SCENARIOS = 10;

/** The level that most tail measures take. */
export const LEVEL: Parameter = { type: "level", label: "level", min: 0, below: 1, default: 0.95 };

/** Returns a confidence level if it lies in [0, 1). */
export function checkLevel(level: number): number {
  if (typeof level === "number" && level >= 0 && level < 1) return level;
  let hint = "0.95 looks at the worst 5% of outcomes.";
  if (level > 1 && level < 100) hint = `Did you mean ${rounded(level / 100, 12)}?`;
  if (level === 1 || level === 100) hint = 'For the largest loss, use the measure "worst".';
  throw inputError("invalid-level", `A level must be at least 0 and below 1, not ${show(level)}. ${hint}`, {
    option: "measure",
  });
}

/** Doubts about a level: one that looks like a tail probability, or that leaves too few scenarios in the tail. */
export function levelWarnings(level: number, space?: ScenarioSpace): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  if (level > 0 && level < 0.5) {
    const tail = rounded(1 - level, 12);
    warnings.push(
      warning(
        "low-level",
        `The level ${level} looks like a tail probability: it takes in the worst ${roundedPercent(1 - level, 4)} of outcomes. For the worst ${roundedPercent(level, 4)}, use ${tail}.`,
        { option: "measure" },
      ),
    );
  }
  const held = space ? tailCount(level, effectiveCount(space)) : FEW_SCENARIOS;
  if (held < FEW_SCENARIOS) {
    const counted = space?.probabilities ? " (counted by their probabilities)" : "";
    warnings.push(
      warning(
        "few-tail-scenarios",
        `At level ${level} the tail holds only ${rounded(Math.floor(held * 100) / 100)} of the ${space?.count} scenarios${counted}, so the result rests on very few. Use more scenarios or a lower level.`,
        { option: "measure" },
      ),
    );
  }
  return warnings;
}

/** (1 − level)·count, with the rounding error taken out where it is meant to be whole, as 5% of 1,260 is. */
export function tailCount(level: number, count: number): number {
  const exact = (1 - level) * count;
  const whole = Math.round(exact);
  return whole > 0 && Math.abs(exact - whole) <= 2 * Number.EPSILON * count ? whole : exact;
}

/** Kish's effective sample size, 1/Σp². */
export function effectiveCount({ count, probabilities }: ScenarioSpace): number {
  return probabilities ? 1 / probabilities.reduce((total, p) => total + p * p, 0) : count;
}
