import { type Descriptor, joinWords, printable } from "@riskbudget/core";
import { ENCODINGS, READ_OPTIONS } from "@riskbudget/io";
import { MEASURES } from "@riskbudget/portfolios";
import { DEFAULTS, MODEL, OBJECTIVE } from "@riskbudget/strategies";
import { BACKENDS } from "@riskbudget/strategies/backends";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Opened } from "../files/open.ts";
import { FORMULA, measureFields } from "../settings/measures.ts";
import { parametersIn, partIn, uses } from "../settings/strategy.ts";
import type { SolveRequest } from "../work/protocol.ts";
import {
  type Choice,
  Labelled,
  ListField,
  ParameterField,
  TextField,
  Tick,
  TYPED,
  useEditor,
  useField,
} from "./fields.tsx";
import { FileChooser } from "./mandate.tsx";
import type { Open } from "./opening.tsx";

const FOLDED = [
  "frequency",
  "missing",
  "stale",
  "duplicates",
  "header",
  "encoding",
  "dateOrder",
  "decimal",
  "column",
  "sheet",
  "probabilities",
  "currency",
  "baseCurrency",
  "fx",
  "fxPer",
  "fxMaxAge",
];

const labelled = (parts: readonly Descriptor[]): Choice[] => parts.map(({ name, label }) => [name, label]);
const readingChoices = (
  option: "frequency" | "missing" | "dateOrder" | "decimal",
  usual = "automatic",
): Choice[] => [["", usual], ...(READ_OPTIONS[option].choices ?? [])];
/** An option's choices, of which the default leaves it unset. */
const choicesOf = (option: "input" | "stale" | "duplicates"): Choice[] =>
  (READ_OPTIONS[option].choices ?? []).map((kind) =>
    kind === READ_OPTIONS[option].default ? ["", kind] : kind,
  );

/** Folded away until a message points to one of them. */
function ReadingOptions({ advice, opened }: Pick<SettingsProps, "advice" | "opened">): VNode {
  // The command could not leave the rates out of a folder of prices.
  const loose = opened.paths.filter((path) => opened.files.some(({ name }) => name === path));
  const details = useRef<HTMLDetailsElement>(null);
  const needed = advice.some((option) => FOLDED.includes(option));
  useLayoutEffect(() => {
    if (needed && details.current) details.current.open = true;
  }, [needed]);
  return (
    <details ref={details} class="wide">
      <summary>Reading options</summary>
      <div class="fields">
        <ListField field="frequency" choices={readingChoices("frequency", "as in the files")} />
        <ListField field="missing" choices={readingChoices("missing", "default")} />
        <ListField field="stale" choices={choicesOf("stale")} />
        <ListField field="duplicates" choices={choicesOf("duplicates")} />
        <ListField field="header" choices={[["", "automatic"], "names", "numbers"]} />
        <ListField field="encoding" choices={[["", "automatic"], ...ENCODINGS]} />
        <ListField field="dateOrder" choices={readingChoices("dateOrder")} />
        <ListField field="decimal" choices={readingChoices("decimal")} />
        <TextField field="column" placeholder="adjusted close" />
        <TextField field="sheet" placeholder="the first" />
        <TextField field="probabilities" placeholder="none" wide />
        <TextField field="currency" placeholder="A=JPY, B=GBp, USD" wide />
        <TextField field="baseCurrency" placeholder="no conversion" />
        <ListField field="fx" choices={[["", "none"], ...loose]} />
        <TextField field="fxPer" placeholder="named as pairs" />
        <TextField field="fxMaxAge" unit="days" placeholder={String(READ_OPTIONS.fxMaxAge.default)} />
      </div>
    </details>
  );
}

function Level(): VNode {
  const level = useField("level");
  return (
    <Labelled field="level" unit="%" wide>
      <div class="slider">
        <input
          type="range"
          min="50"
          max="99.5"
          step="0.5"
          aria-label="Level slider"
          value={level.value}
          onInput={level.onInput}
        />
        <input {...TYPED} {...level} />
      </div>
    </Labelled>
  );
}

/** A list of parts, and the controls for the parameters of the chosen one. */
function Part({ section, choices }: { section: "objective" | "model"; choices: readonly Choice[] }): VNode {
  const parameters = parametersIn(useEditor().form, section);
  return (
    <>
      <ListField field={section} choices={choices} wide />
      {Object.entries(parameters).map(([name, parameter]) => (
        <ParameterField key={name} field={`${section}.${name}`} parameter={parameter} />
      ))}
    </>
  );
}

function Measure(): VNode {
  const { form, setForm } = useEditor();
  return (
    <>
      <ListField
        field="measure"
        choices={[...labelled(MEASURES.list()), [FORMULA, "A mixture…"]]}
        also={{ parameter: "" }}
        wide
      />
      {measureFields(form.measure).map(([field, parameter]) =>
        field === "level" ? (
          <Level key={field} />
        ) : (
          <ParameterField key={field} field={field} parameter={parameter} />
        ),
      )}
      {form.measure === FORMULA && <TextField field="formula" wide />}
      <Tick checked={form.demean} onChange={(demean) => setForm((old) => ({ ...old, demean }))}>
        Demean <small>remove mean returns</small>
      </Tick>
    </>
  );
}

interface SettingsProps {
  readonly opened: Opened;
  readonly open: Open;
  readonly request: SolveRequest | undefined;
  /** The options that the messages on show point to. */
  readonly advice: readonly string[];
}

export function Settings({ opened, open, request, advice }: SettingsProps): VNode {
  const { form } = useEditor();
  const { exhaustive } = partIn(form, "model");
  return (
    <aside aria-label="Settings">
      <fieldset class="fields">
        <legend>Data</legend>
        <p class="source wide">
          {joinWords(opened.paths.map(printable), 3)}
          {opened.example && <small>Simulated prices, not market data</small>}
        </p>
        <ListField field="input" choices={choicesOf("input")} />
        <TextField field="window" unit="last returns" placeholder="all" />
        <TextField field="from" placeholder="YYYY-MM-DD" />
        <TextField field="to" placeholder="YYYY-MM-DD" />
        <ReadingOptions advice={advice} opened={opened} />
      </fieldset>
      <fieldset class="fields">
        <legend>Risk</legend>
        <Part section="objective" choices={labelled(OBJECTIVE.registry.list())} />
        {uses(form, "measure") && <Measure />}
      </fieldset>
      {uses(form, "model") && (
        <fieldset class="fields">
          <legend>Method</legend>
          <Part section="model" choices={MODEL.registry.list().map(({ name }) => name)} />
          <TextField field="horizon" unit="rows" />
          <TextField field="scenarios" disabled={exhaustive} placeholder={String(DEFAULTS.scenarios)} />
          <TextField field="seed" disabled={exhaustive} />
          {uses(form, "solver") && (
            <ListField
              field="backend"
              choices={labelled(BACKENDS.list().filter(({ nodeOnly }) => !nodeOnly))}
            />
          )}
        </fieldset>
      )}
      <FileChooser open={open} request={request} />
    </aside>
  );
}
