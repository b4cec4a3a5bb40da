import { joinWords, printable } from "@riskbudget/core";
import { factList, strategyFacts } from "@riskbudget/report";
import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { chooseMandate } from "../files/mandate.ts";
import { saveStrategy } from "../files/save.ts";
import { ASSET_FIELDS, type AssetField, settledByFile } from "../settings/mandate.ts";
import { problemOf, type SolveRequest } from "../work/protocol.ts";
import { useEditor } from "./fields.tsx";
import { FileButton } from "./file-button.tsx";
import { Markup } from "./markup.tsx";
import type { Open } from "./opening.tsx";

export function FileChooser({ open, request }: { open: Open; request: SolveRequest | undefined }): VNode {
  const [fault, setFault] = useState("");
  const save = (): void =>
    void (
      request &&
      saveStrategy(request).then(
        () => setFault(""),
        (error: unknown) => setFault(problemOf(error).message),
      )
    );
  const { form, setForm } = useEditor();
  const buttons = useRef<HTMLDivElement>(null);
  const remove = (): void => {
    // This button is about to go, and the focus would go with it.
    buttons.current?.querySelector("button")?.focus();
    setForm((old) => ({ ...old, mandate: undefined }));
  };
  return (
    <fieldset class="fields">
      <legend>Files</legend>
      {form.mandate && (
        <p class="source wide">
          {printable(form.mandate.name)}
          {form.mandate.fault && <small class="complaint">{form.mandate.fault}</small>}
        </p>
      )}
      <div ref={buttons} class="buttons wide">
        {(["mandate", "strategy"] as const).map((kind) => (
          <FileButton
            key={kind}
            takes="file"
            onPick={(files) => open(async () => ({ mandate: await chooseMandate(files, kind) }))}
          >
            Load a {kind}…
          </FileButton>
        ))}
        {form.mandate && (
          <button type="button" aria-label={`Remove the ${form.mandate.kind}`} onClick={remove}>
            Remove
          </button>
        )}
        <button type="button" disabled={!request} onClick={save}>
          Save the strategy
        </button>
      </div>
      {fault && <p class="complaint wide">{fault}</p>}
    </fieldset>
  );
}

/** These fields of a strategy may have been changed since it was loaded. */
const IN_CONTROLS = {
  objective: undefined,
  measure: undefined,
  demean: undefined,
  model: undefined,
  solver: undefined,
};

/** What the mandate or strategy file says, if there is one. */
export function MandateSummary(): VNode | null {
  const { form } = useEditor();
  const { name = "", kind, file, strategy } = form.mandate ?? {};
  const facts = useMemo(
    () =>
      file &&
      factList(
        strategyFacts({ ...strategy, ...IN_CONTROLS, description: file.description, mandate: file.mandate }),
      ),
    [file, strategy],
  );
  if (!facts) return null;
  const settled = (Object.keys(ASSET_FIELDS) as AssetField[])
    .filter((field) => settledByFile(form, field))
    .map((field) => `${ASSET_FIELDS[field].toLowerCase()}s`);
  return (
    <details class="mandate" open>
      <summary>
        {kind === "strategy" ? "Strategy" : "Mandate"}: {printable(name)}
      </summary>
      <Markup html={facts} />
      <p class="note">
        {settled.length > 0 && `It settles the ${joinWords(settled)}, so those controls are off. `}
        Constraints that you type are added to it.
      </p>
    </details>
  );
}
