import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { located } from "../files/mandate.ts";
import type { Opened } from "../files/open.ts";
import { commandFor } from "../settings/command.ts";
import { attempt, backtestRequest, sameRequest, solveRequest } from "../settings/requests.ts";
import { useSolver } from "../work/use-solver.ts";
import { Backtest } from "./backtest.tsx";
import { type Editor, EditorContext } from "./fields.tsx";
import type { Open } from "./opening.tsx";
import { Portfolio } from "./portfolio.tsx";
import { Settings } from "./settings.tsx";
import { Understood } from "./understood.tsx";

/** Everything about one set of files. */
export function Workspace({
  opened,
  open,
  form,
  setForm,
}: { opened: Opened; open: Open } & Omit<Editor, "refusals">): VNode {
  const { latest, assets, stage, ask, forget } = useSolver(opened.files);
  const { request, refused } = attempt(() => solveRequest(form, assets));
  const study = attempt(() => backtestRequest(form, assets));
  // Before the paint, so that the worker and the browser work side by side.
  useLayoutEffect(() => request && ask(request), [JSON.stringify(request)]);

  // An earlier answer stays in sight, marked as such, only while a newer one is on its way.
  const answer = request && latest?.answer;
  const busy = request !== undefined && !sameRequest(request, latest?.request);
  const problem = refused
    ? { message: refused.message, fault: false }
    : answer?.problem && located(answer.problem, form.mandate);
  const retry = (): void => {
    forget();
    if (request) ask(request);
  };
  return (
    <EditorContext.Provider value={{ form, setForm, refusals: [refused, study.refused] }}>
      <div class="workspace">
        <Settings
          opened={opened}
          open={open}
          request={request}
          advice={[...(answer?.problem?.options ?? []), ...(answer?.options ?? [])]}
        />
        <main>
          <Portfolio
            assets={assets}
            answer={answer}
            problem={problem}
            activity={busy ? stage : undefined}
            command={request && commandFor(opened.paths, request)}
            file={request?.strategyFile}
            example={opened.example}
            retry={retry}
          />
          {answer?.found && <Understood found={answer.found} used={answer.solved?.facts} busy={busy} />}
          <Backtest opened={opened} attempt={study} />
        </main>
      </div>
    </EditorContext.Provider>
  );
}
