import type { Diagnostic } from "../contracts/diagnostic.ts";
import type { RiskMeasure, ScenarioSpace } from "../contracts/risk-measure.ts";
import { diagnosticsOf, inputError } from "../messages/diagnostics.ts";
import { show } from "../messages/text.ts";

/** Refuses anything but a measure, such as a measure's name. @internal */
export function checkIsMeasure(measure: RiskMeasure): void {
  if (typeof measure?.prepare !== "function") {
    throw inputError(
      "invalid-measure",
      `Give a measure such as expectedShortfall(0.95), not ${show(measure)}.`,
      { option: "measure" },
    );
  }
}

/** A measure's warnings about these scenarios, whether it gives them as words, as data or as both. @internal */
export function measureDiagnostics(measure: RiskMeasure, space: ScenarioSpace): Diagnostic[] {
  return diagnosticsOf({ warnings: measure.warnings?.(space), diagnostics: measure.diagnostics?.(space) });
}
