import { rounded, Scenarios } from "@riskbudget/core";
import { readScenarios } from "@riskbudget/io";
import { fileSources } from "@riskbudget/io/node";
import { dccGjr } from "@riskbudget/models";
import { clusteredHistory } from "../clustered-history.ts";
import type { Finding } from "../finding.ts";
import type { SuiteOptions } from "../suite.ts";
import { median, milliseconds, passOver, race } from "../timing.ts";

const WINDOW = 1260;
/** Refits run in sequence over whole cycles of 16 days, so their mean includes the searches from every start. */
const DAYS = 160;
const FEWER_DAYS = 16;

function* findingsOn(history: Scenarios, label: string): Iterable<Finding> {
  const { assets } = history;
  const small = assets.length <= 20;
  const rows = Math.min(WINDOW, history.count - 1);
  const days = Math.min(history.count - rows, small ? DAYS : FEWER_DAYS);
  const windows = Array.from({ length: days + 1 }, (_, day) => {
    const returns = history.readReturns(
      history.count - rows - days + day,
      new Float64Array(rows * assets.length),
    );
    return Scenarios.fromReturns(returns, { assets });
  });
  const [pass] = race([passOver(windows[0])], 200, 50);
  const finding = (name: string, value: number, target: number, note = ""): Finding => ({
    name: `${label}, ${name}`,
    value,
    unit: "ms",
    atMost: assets.length === 11 ? target : undefined,
    detail: `${Math.round(value / pass)} passes over the window${note}`,
  });

  const model = dccGjr();
  let fit = model.fit(windows[0]);
  const [cold] = race([() => model.fit(windows[0])], small ? 9 : 1, small ? 5 : 0);
  yield finding("cold DCC-GJR fit", cold, 60);
  const refits = windows.slice(1).map((window) =>
    milliseconds(() => {
      fit = model.fit(window, { start: fit });
    }),
  );
  const mean = refits.reduce((total, time) => total + time) / days;
  yield finding(
    "refit a day later",
    mean,
    15,
    `; mean of ${days} days, median ${rounded(median(refits), 3)} ms`,
  );
  const [simulation] = race([() => fit.simulate({ scenarios: 1000, horizon: 5, seed: 1 }).dispose()], 15, 10);
  yield finding("1,000 paths × 5 days", simulation, 6);
}

/** DCC-GJR on windows of 1,260 rows. */
export async function* modelsSuite({ file }: SuiteOptions): AsyncIterable<Finding> {
  if (file !== undefined) {
    const { scenarios } = await readScenarios(await fileSources([file]));
    yield* findingsOn(scenarios, `your ${scenarios.assets.length} assets`);
    return;
  }
  for (const size of [11, 50, 100])
    yield* findingsOn(clusteredHistory(size, WINDOW + DAYS), `${size} assets`);
}
