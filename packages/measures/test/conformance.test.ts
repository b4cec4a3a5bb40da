import { checkRiskMeasure } from "@riskbudget/core/conformance";
import { distortion, measureNames, parseMeasure } from "@riskbudget/measures";
import { describe, expect, it } from "vitest";

const VARIANTS = [
  "es:0",
  "es:0.5",
  "es:0.999",
  "evar:0",
  "evar:0.01",
  "evar:0.5",
  "rlvar:0",
  "rlvar:0.01",
  "rlvar:0.5",
  "rlvar:0.5:0.000001",
  "rlvar:0.7:0.9",
  "rlvar:0.9:0.999",
  "rldar:0.5:0.6",
  "tail-gini:0",
  "tail-gini:0.5",
  "tail-gini:0.99999",
  "tail-gini-range:0.5",
  "higher-moment:0.3",
  "higher-moment:0.6:1.05",
  "higher-moment:0.5:1.5",
  "higher-moment:0.2:6",
  "expectile:0.999",
  "lpm:1",
  "lpm:1.5",
  "es-range:0.5",
  "cdar:0.5",
  "0.5*es:0.5+2*es:0.9",
  "evar+gini",
  "es+ulcer",
  "demeaned(es:0.8)",
  "demeaned(lpm:1)",
  "demeaned(cdar)",
];

describe("the conformance suite", () => {
  it.each([...measureNames(), ...VARIANTS])("is passed by %s", (text) => {
    expect(checkRiskMeasure(parseMeasure(text))).toContain(
      "gives cuts that never exceed the risk of other losses",
    );
  });

  it("is passed by a user's distortion", () => {
    expect(checkRiskMeasure(distortion((u) => Math.sin((Math.PI / 2) * u)))).toContain(
      "ignores scenarios of probability zero",
    );
  });
});
