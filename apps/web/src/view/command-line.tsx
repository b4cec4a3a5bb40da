import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";

export function CommandLine({
  command,
  example,
  file,
}: {
  command: string;
  example?: boolean;
  file?: { name: string; unsaved: boolean };
}): VNode {
  const code = useRef<HTMLElement>(null);
  const [outcome, setOutcome] = useState({ command: "", words: "" });
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(command);
      setOutcome({ command, words: "Copied." });
    } catch {
      // A page from a plain HTTP host has no clipboard.
      if (code.current) getSelection()?.selectAllChildren(code.current);
      setOutcome({ command, words: "Selected: now copy it with the keyboard." });
    }
  };
  return (
    <div class="command">
      <code ref={code}>{command}</code>
      <button type="button" onClick={copy}>
        Copy the command
      </button>
      <p class="note">
        It gives the same result in the folder that holds{" "}
        {example ? (
          <a href={EXAMPLE_FILE} download={EXAMPLE_FILE}>
            the example's file
          </a>
        ) : (
          "your files"
        )}
        {file?.unsaved && `, once you have saved the strategy there as ${file.name}`}.{" "}
        <b role="status">{outcome.command === command && outcome.words}</b>
      </p>
    </div>
  );
}
