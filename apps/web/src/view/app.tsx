import { printable } from "@riskbudget/core";
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Arrival, Opened } from "../files/open.ts";
import { forNewFiles, NEW_FORM } from "../settings/form.ts";
import { withFile } from "../settings/strategy.ts";
import { type Problem, problemOf } from "../work/protocol.ts";
import { ProblemNotice } from "./notices.tsx";
import { type Open, OpenButtons, useDrop } from "./opening.tsx";
import { Workspace } from "./workspace.tsx";

function Welcome(): VNode {
  return (
    <div class="welcome">
      <h2>Drop a file of prices anywhere on this page</h2>
      <p>
        You get the weights under which each asset carries its chosen share of the risk, with a proof that
        they are optimal.
      </p>
      <dl class="facts">
        <dt>Formats</dt>
        <dd>CSV as vendors and spreadsheets write it, .xlsx, Parquet, .npy, .npz, JSON, zip and gzip</dd>
        <dt>Layouts</dt>
        <dd>A column per asset, a row per price, or a file per asset</dd>
        <dt>Strategy</dt>
        <dd>A whole strategy, or only its mandate, in YAML or JSON, with the data or after it</dd>
        <dt>Privacy</dt>
        <dd>Everything is worked out in this browser. Nothing is uploaded or stored.</dd>
      </dl>
    </div>
  );
}

export function App(): VNode {
  const [form, setForm] = useState(NEW_FORM);
  const [current, setCurrent] = useState<{ id: number; opened?: Opened; problem?: Problem }>({ id: 0 });
  const newest = useRef(0);
  const open: Open = async (opening) => {
    const id = ++newest.current;
    const { mandate, ...outcome }: Arrival & { problem?: Problem } = await opening().catch(
      (error: unknown) => ({
        problem: problemOf(error),
      }),
    );
    if (id !== newest.current) return;
    if (!outcome.opened && !outcome.problem) {
      setForm((old) => withFile(old, mandate));
      return;
    }
    // A mandate that came before any data has been waiting for these files.
    setForm((old) =>
      withFile({ ...forNewFiles(old), mandate: current.opened ? undefined : old.mandate }, mandate),
    );
    setCurrent({ id, ...outcome });
    scrollTo(0, 0);
  };
  const legacy = form.mandate?.legacy;
  useEffect(() => {
    if (!legacy || legacy.encoding === form.encoding) return;
    void legacy
      .reread(form.encoding)
      .then((mandate) => setForm((old) => (old.mandate?.legacy === legacy ? withFile(old, mandate) : old)));
  }, [legacy, form.encoding]);
  const dragging = useDrop(open);
  const { id, opened, problem } = current;
  return (
    <div class={`app ${opened ? "" : "empty"} ${dragging ? "dragging" : ""}`}>
      <header>
        <h1>riskbudget</h1>
        <p>Your files never leave this machine.</p>
        <OpenButtons open={open} />
      </header>
      {opened ? (
        // The key gives new files a new workspace: no answer, worker or backtest of the old ones is left.
        <Workspace key={id} opened={opened} open={open} form={form} setForm={setForm} />
      ) : (
        <main aria-live="polite">
          {problem && <ProblemNotice problem={problem} />}
          {form.mandate && (
            <p class="notice caution">
              The {form.mandate.kind} {printable(form.mandate.name)} is waiting. Now open the data that it is
              for.
            </p>
          )}
          <Welcome />
        </main>
      )}
      <footer>
        riskbudget {VERSION} ·{" "}
        <a href={LICENCES_FILE} target="_blank" rel="noopener">
          Licences
        </a>
      </footer>
    </div>
  );
}
