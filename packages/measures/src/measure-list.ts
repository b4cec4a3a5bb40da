import { type MeasureDescriptor, Registry } from "@riskbudget/core";
import { EXPECTED_SHORTFALL_RANGE } from "./deviations/expected-shortfall-range.ts";
import { GINI_MEAN_DIFFERENCE } from "./deviations/gini.ts";
import { KURTOSIS, SEMIKURTOSIS } from "./deviations/kurtosis.ts";
import { MEAN_ABSOLUTE_DEVIATION } from "./deviations/mean-absolute-deviation.ts";
import { RANGE } from "./deviations/range.ts";
import { SEMIDEVIATION } from "./deviations/semideviation.ts";
import { TAIL_GINI_RANGE } from "./deviations/tail-gini-range.ts";
import { VOLATILITY } from "./deviations/volatility.ts";
import { DUAL_POWER } from "./distortions/dual-power.ts";
import { EXPONENTIAL } from "./distortions/exponential.ts";
import { POWER } from "./distortions/power.ts";
import { WANG } from "./distortions/wang.ts";
import { AVERAGE_DRAWDOWN } from "./drawdowns/average-drawdown.ts";
import { CONDITIONAL_DRAWDOWN_AT_RISK } from "./drawdowns/conditional-drawdown-at-risk.ts";
import { ENTROPIC_DRAWDOWN_AT_RISK } from "./drawdowns/entropic-drawdown-at-risk.ts";
import { MAX_DRAWDOWN } from "./drawdowns/max-drawdown.ts";
import { RELATIVISTIC_DRAWDOWN_AT_RISK } from "./drawdowns/relativistic-drawdown-at-risk.ts";
import { ULCER_INDEX } from "./drawdowns/ulcer-index.ts";
import { ENTROPIC_VALUE_AT_RISK } from "./entropic-value-at-risk.ts";
import { EXPECTED_SHORTFALL } from "./expected-shortfall.ts";
import { EXPECTILE } from "./expectile.ts";
import { HIGHER_MOMENT } from "./higher-moment.ts";
import { LOWER_PARTIAL_MOMENT } from "./lower-partial-moment.ts";
import { RELATIVISTIC_VALUE_AT_RISK } from "./relativistic-value-at-risk.ts";
import { TAIL_GINI } from "./tail-gini.ts";
import { WORST } from "./worst.ts";

/** Every measure that has a name, in the order of lists and help. A new one needs a line here. @internal */
export const MEASURES: Registry<MeasureDescriptor> = /* @__PURE__ */ new Registry("measure", [
  EXPECTED_SHORTFALL,
  ENTROPIC_VALUE_AT_RISK,
  RELATIVISTIC_VALUE_AT_RISK,
  TAIL_GINI,
  HIGHER_MOMENT,
  EXPECTILE,
  WORST,
  LOWER_PARTIAL_MOMENT,
  POWER,
  WANG,
  DUAL_POWER,
  EXPONENTIAL,
  VOLATILITY,
  MEAN_ABSOLUTE_DEVIATION,
  SEMIDEVIATION,
  GINI_MEAN_DIFFERENCE,
  EXPECTED_SHORTFALL_RANGE,
  TAIL_GINI_RANGE,
  RANGE,
  KURTOSIS,
  SEMIKURTOSIS,
  MAX_DRAWDOWN,
  AVERAGE_DRAWDOWN,
  CONDITIONAL_DRAWDOWN_AT_RISK,
  ENTROPIC_DRAWDOWN_AT_RISK,
  RELATIVISTIC_DRAWDOWN_AT_RISK,
  ULCER_INDEX,
]);
