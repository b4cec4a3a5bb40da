import { backtest, rewordedBacktest } from "@riskbudget/backtest";
import { reworded } from "@riskbudget/core";
import { provenanceFacts } from "@riskbudget/io";
import { strategyFacts } from "@riskbudget/report";
import { loadBackend } from "@riskbudget/strategies/backends";
import { inControls } from "../settings/page-words.ts";
import { type Backtested, type BacktestRequest, type ChosenFile, wholeMandate } from "./protocol.ts";
import { readFiles } from "./read-files.ts";

export async function runBacktest(
  files: readonly ChosenFile[],
  request: BacktestRequest,
  onProgress: (share: number) => void,
): Promise<Backtested> {
  const { format, rows, strategies, demean, settings } = request;
  const { rebalance, targetVolatility, maxLeverage, ...others } = settings;
  // A changing universe tells from the gaps when assets come and go.
  const missing = settings.universe === "changing" ? undefined : (rows.missing ?? "drop");
  const history = (await readFiles(files, format)).history({ ...rows, missing });
  const asData = strategies.filter((strategy) => typeof strategy === "object");
  for (const { solver } of asData) await loadBackend(solver);
  const result = await backtest({
    history,
    strategies,
    mandate: wholeMandate(request),
    demean: demean || undefined,
    ...others,
    sizing: { targetVolatility, maxLeverage },
    rebalance: typeof rebalance === "number" ? { every: rebalance } : rebalance,
    onProgress: ({ done, total }) => onProgress(done / total),
  });
  const { warnings } = reworded(inControls, history);
  return {
    result: rewordedBacktest(inControls, result),
    facts: [...provenanceFacts(history.provenance), ...asData.flatMap(strategyFacts)],
    warnings,
  };
}
