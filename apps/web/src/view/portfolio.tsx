import { solutionParts } from "@riskbudget/report";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { saveReport, saveWeights } from "../files/save.ts";
import type { Answer, Problem, SolveRequest, Stage } from "../work/protocol.ts";
import { AssetTable } from "./asset-table.tsx";
import { CommandLine } from "./command-line.tsx";
import { Labelled, useField } from "./fields.tsx";
import { MandateSummary } from "./mandate.tsx";
import { Markup, useWidth } from "./markup.tsx";
import { ProblemNotice, Warnings } from "./notices.tsx";

const ACTIVITIES: Readonly<Record<Stage, string>> = {
  read: "Reading the files…",
  select: "Choosing the rows…",
  fit: "Fitting the model…",
  simulate: "Drawing scenarios…",
  load: "Loading the backend…",
  solve: "Solving…",
};

interface PortfolioProps {
  readonly assets: readonly string[];
  readonly answer: Answer | undefined;
  readonly problem: Problem | undefined;
  /** Set while `answer` is for earlier settings. */
  readonly activity: Stage | undefined;
  readonly command: string | undefined;
  readonly file: SolveRequest["strategyFile"];
  readonly example: boolean | undefined;
  readonly retry: () => void;
}

function Constraints(): VNode {
  return (
    <Labelled field="constraints" unit="one on each line" wide>
      <textarea {...useField("constraints")} rows={2} spellcheck={false} placeholder="A + B <= 30%" />
    </Labelled>
  );
}

export function Portfolio({
  assets,
  answer,
  problem,
  activity,
  command,
  file,
  example,
  retry,
}: PortfolioProps): VNode {
  const [section, width] = useWidth();
  const { solved, warnings = [] } = answer ?? {};
  const parts = useMemo(() => {
    if (!solved) return undefined;
    const { solution, losses, horizon, amounts } = solved;
    return solutionParts(solution, { losses, horizon, amounts, width });
  }, [solved, width]);
  const outcome = useRef<HTMLDivElement>(null);
  const firstAnswer = useRef(true);
  useLayoutEffect(() => {
    if (!answer) return;
    // On a phone the settings fill the first screen, where a file that is refused would seem to have been taken.
    if (firstAnswer.current && answer.problem) outcome.current?.scrollIntoView({ block: "nearest" });
    firstAnswer.current = false;
  }, [answer]);
  const busy = activity !== undefined;
  const current = busy ? undefined : solved;
  const failed = problem !== undefined || (solved !== undefined && !("weights" in solved.solution));
  return (
    <section ref={section} class="card" id="portfolio" aria-labelledby="portfolio-title" aria-busy={busy}>
      <div class="title">
        <h2 id="portfolio-title">Portfolio</h2>
        <span class="activity">{activity && ACTIVITIES[activity]}</span>
        <div class="buttons">
          <button
            type="button"
            disabled={!(current && "weights" in current.solution)}
            onClick={() => current && saveWeights(current)}
          >
            Download weights
          </button>
          <button
            type="button"
            disabled={!current}
            onClick={() => current && command && saveReport(current, warnings, command)}
          >
            Download report
          </button>
        </div>
      </div>
      <div ref={outcome} class="outcome figures" aria-live="polite" tabIndex={-1}>
        {problem && <ProblemNotice problem={problem} retry={retry} />}
        {parts && <Markup html={parts.summary} />}
        <Warnings warnings={warnings} />
      </div>
      <MandateSummary />
      {assets.length > 0 && <AssetTable assets={assets} solution={solved?.solution} />}
      {/* These come and go as a slider moves, so they stand below it. */}
      <div class="figures" aria-live="polite">
        <Warnings warnings={solved?.solution.warnings ?? []} />
      </div>
      <Constraints />
      {failed && assets.length > 0 && (
        <button type="button" class="see-why" onClick={() => outcome.current?.focus()}>
          No weights for these settings. See why
        </button>
      )}
      <div class="figures">{parts && <Markup html={parts.details} />}</div>
      {command && <CommandLine command={command} example={example} file={file} />}
    </section>
  );
}
