import type { RiskOracle } from "@riskbudget/core";
import { riskByColumns, riskByOracle } from "../hierarchical/subset-risk.ts";
import type { RiskSource } from "../risk-source.ts";

/** Each asset's risk when it is held alone. */
export function standAloneRisks({ scenarios, measure }: RiskSource, oracle: RiskOracle): Float64Array {
  const riskOf = (scenarios && riskByColumns(scenarios, measure)) ?? riskByOracle(oracle);
  return Float64Array.from(oracle.assets, (_, i) => riskOf([i], [1]));
}
