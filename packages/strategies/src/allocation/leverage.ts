import {
  type Diagnostic,
  diagnosed,
  inputError,
  mention,
  phrase,
  type RiskOracle,
  rounded,
  warning,
} from "@riskbudget/core";
import { setsLeverage } from "../strategy/leverage.ts";
import { DEFAULTS, type SizingSettings } from "../strategy/strategy.ts";
import type { StrategyPortfolio, StrategySolution } from "./solution.ts";

/** Risk below this is rounding, such as that of a deposit's prices. */
const RISKLESS = 1e-9;
/** A target that needs more gross exposure than this, with no cap, is more likely a mistake than a plan. */
const HIGH_LEVERAGE = 10;

const HIGH = warning(
  "high-leverage",
  phrase`The target takes a gross exposure of over ${HIGH_LEVERAGE} times the capital, since the weights have so little risk. Check the target, or ${mention("maxLeverage", undefined, "give")}.`,
);
const AT_CAP = warning(
  "riskless-leverage",
  phrase`The weights have no positive risk, so no leverage meets the target, and they are held at ${mention("maxLeverage")}.`,
);

/**
 * Adds the exposures L·w, where L = target / risk, lowered until L·Σ|w| is within the cap. `volatility` is that of the
 * strategy's own scenarios, and is asked for only if the solution's risk is something else.
 */
export function levered(
  solution: StrategySolution,
  sizing: SizingSettings | undefined,
  rowsPerYear: number | undefined,
  volatility: () => RiskOracle,
): StrategySolution {
  if (!sizing || !setsLeverage(sizing) || !("weights" in solution)) return solution;
  const { weights } = solution;
  const { targetVolatility, targetRisk, maxLeverage = Number.POSITIVE_INFINITY, investment } = sizing;
  const annual =
    targetVolatility === undefined ? undefined : annualVolatility(solution, rowsPerYear ?? 1, volatility);
  const [target, risk] = [targetVolatility ?? targetRisk, annual ?? solution.risk];
  const riskless = target !== undefined && !(risk > RISKLESS);
  if (riskless && sizing.maxLeverage === undefined) {
    const option = annual === undefined ? "targetRisk" : "targetVolatility";
    throw inputError(
      "riskless-leverage",
      phrase`The portfolio's ${annual === undefined ? "risk" : "volatility"} is ${rounded(risk)}, so no leverage meets ${mention(option)}. Leave out what is riskless, or ${mention("maxLeverage", undefined, "give")}.`,
      { option, path: ["sizing", option] },
    );
  }
  const wanted = target === undefined ? (sizing.leverage ?? 1) : target / (riskless ? 0 : risk);
  const gross = weights.reduce((total, weight) => total + Math.abs(weight), 0);
  // Long-only weights add up to 1 but for rounding, which must not make a cap of 1 bind.
  const capped = wanted * gross > maxLeverage * (1 + 1e-12);
  const leverage = capped ? maxLeverage / gross : wanted;
  const doubts: Diagnostic[] = riskless ? [AT_CAP] : [];
  if (target !== undefined && sizing.maxLeverage === undefined && leverage * gross > HIGH_LEVERAGE)
    doubts.push(HIGH);
  const capital = investment ?? 1;
  const cash = 1 - leverage * weights.reduce((total, weight) => total + weight, 0);
  return {
    ...solution,
    exposures: weights.map((weight) => weight * leverage * capital),
    leverage,
    cash: Math.abs(cash) < 1e-12 ? 0 : cash * capital,
    grossExposure: leverage * gross * capital,
    ...(capped && { capped }),
    ...(annual !== undefined && { annualVolatility: leverage * annual }),
    ...(investment !== undefined && { investment }),
    totalRisk: leverage * capital * solution.risk,
    ...(doubts.length > 0 && diagnosed([...solution.diagnostics, ...doubts])),
  };
}

function annualVolatility(
  { weights, measure, risk, simulation, status }: StrategyPortfolio,
  rowsPerYear: number,
  volatility: () => RiskOracle,
): number {
  const deviation =
    measure === "volatility" && status !== "approximate"
      ? risk
      : volatility().evaluate(Float64Array.from(weights), new Float64Array(weights.length));
  return deviation * Math.sqrt(rowsPerYear / (simulation?.horizon ?? DEFAULTS.horizon));
}
