import {
  type Diagnostic,
  diagnosed,
  diagnosticsOf,
  type RiskMeasure,
  type ScenarioSpace,
} from "@riskbudget/core";

type DiagnosticMembers = Pick<RiskMeasure, "warnings" | "diagnostics">;

/** A measure's `warnings` and `diagnostics`, from one function. */
export function diagnosing(diagnostics: (space: ScenarioSpace) => Diagnostic[]): DiagnosticMembers {
  return { warnings: (space) => diagnosed(diagnostics(space)).warnings, diagnostics };
}

/** The same members for a measure that is made of others. Each may give either or both, and repeats are dropped. */
export function diagnosticsFrom(...measures: readonly RiskMeasure[]): DiagnosticMembers {
  return diagnosing((space) => {
    const all = measures.flatMap((measure) =>
      diagnosticsOf({ warnings: measure.warnings?.(space), diagnostics: measure.diagnostics?.(space) }),
    );
    return all.filter(({ message }, k) => all.findIndex((other) => other.message === message) === k);
  });
}
