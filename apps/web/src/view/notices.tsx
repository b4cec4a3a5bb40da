import type { VNode } from "preact";
import type { Problem } from "../work/protocol.ts";

export function ProblemNotice(props: { problem: Problem; title?: string; retry?: () => void }): VNode {
  const { problem, title = problem.fault ? "Something went wrong." : "Check the input.", retry } = props;
  return (
    <div class="notice bad problem">
      <strong>{title}</strong> {problem.message}
      {problem.fault && retry && (
        <button type="button" onClick={retry}>
          Try again
        </button>
      )}
    </div>
  );
}

export function Warnings({ warnings }: { warnings: readonly string[] }): VNode | null {
  const distinct = [...new Set(warnings)];
  if (distinct.length === 0) return null;
  return (
    <div class="notice caution">
      <strong>{distinct.length > 1 ? "Warnings" : "Warning"}</strong>
      <ul>
        {distinct.map((warning) => (
          <li key={warning}>{warning}</li>
        ))}
      </ul>
    </div>
  );
}
