import { backtestSummary } from "@riskbudget/report";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { located } from "../files/mandate.ts";
import type { Opened } from "../files/open.ts";
import { saveBacktestReport, saveBacktestTable } from "../files/save.ts";
import { commandFor } from "../settings/command.ts";
import { type Attempt, sameRequest } from "../settings/requests.ts";
import type { Backtested, BacktestRequest } from "../work/protocol.ts";
import { type BacktestState, useBacktest } from "../work/use-backtest.ts";
import { BacktestForm } from "./backtest-form.tsx";
import { CommandLine } from "./command-line.tsx";
import { useEditor } from "./fields.tsx";
import { Markup, useWidth } from "./markup.tsx";
import { ProblemNotice, Warnings } from "./notices.tsx";

function statusOf({ status }: BacktestState, outdated: boolean): string {
  if (status === "running") return outdated ? "Running, on settings that have since changed…" : "Running…";
  if (status === "cancelled") return "Cancelled.";
  if (status !== "done") return "";
  return outdated ? "The settings have changed since the last run." : "Done.";
}

function Results({
  backtested,
  command,
  width,
}: {
  backtested: Backtested;
  command: string;
  width: number;
}): VNode {
  const { result, warnings } = backtested;
  const summary = useMemo(() => backtestSummary(result, { width }), [result, width]);
  return (
    <>
      <div class="buttons">
        <button type="button" onClick={() => saveBacktestReport(backtested, command)}>
          Download report
        </button>
        <button type="button" onClick={() => saveBacktestTable(backtested, "statistics")}>
          Download statistics
        </button>
        <button type="button" onClick={() => saveBacktestTable(backtested, "weights")}>
          Download weights
        </button>
      </div>
      <Warnings warnings={[...warnings, ...result.warnings]} />
      <Markup html={summary} />
    </>
  );
}

export function Backtest({ opened, attempt }: { opened: Opened; attempt: Attempt<BacktestRequest> }): VNode {
  const { request, refused } = attempt;
  const { form } = useEditor();
  const { state, run, cancel } = useBacktest(opened.files);
  const [section, width] = useWidth();
  const running = state.status === "running";
  const outdated = "request" in state && !sameRequest(state.request, request);
  const command = request && commandFor(opened.paths, request);
  const toggle = ({ detail: clicks }: MouseEvent): void => {
    // The second click of a double click would undo the first.
    if (clicks > 1) return;
    if (running) cancel();
    else if (request) run(request);
  };
  return (
    <section ref={section} class="card" id="backtest" aria-labelledby="backtest-title">
      <div class="title">
        <h2 id="backtest-title">Backtest</h2>
      </div>
      <BacktestForm />
      <div class="run">
        {/* One button for both, so that the focus stays on it. */}
        <button type="button" class="primary" disabled={!running && !request} onClick={toggle}>
          {running ? "Cancel" : "Run the backtest"}
        </button>
        {running && <progress aria-label="Progress of the backtest" value={state.share} />}
        {running && <span class="value">{Math.floor(100 * state.share)}%</span>}
        <span role="status">{statusOf(state, outdated)}</span>
        {refused && <span class="complaint">{refused.message}</span>}
      </div>
      <div aria-live="polite">
        {state.status === "failed" && !outdated && (
          <ProblemNotice problem={located(state.problem, form.mandate)} />
        )}
      </div>
      {state.status === "done" && !outdated && command && (
        <Results backtested={state.backtested} command={command} width={width} />
      )}
      {command && <CommandLine command={command} example={opened.example} file={request.strategyFile} />}
    </section>
  );
}
