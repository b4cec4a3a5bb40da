import type { InputError, Parameter } from "@riskbudget/core";
import { type ComponentChildren, type Context, createContext, type VNode } from "preact";
import { useContext } from "preact/hooks";
import { type Field, type Form, LABELS, NEW_FORM, type PartField } from "../settings/form.ts";
import type { Place } from "../settings/numbers.ts";

export interface Editor {
  readonly form: Form;
  readonly setForm: (change: (form: Form) => Form) => void;
  /** Why the form gives no request, for each kind of request. */
  readonly refusals: readonly (InputError | undefined)[];
}

export const EditorContext: Context<Editor> = createContext<Editor>({
  form: NEW_FORM,
  setForm: () => undefined,
  refusals: [],
});

export const useEditor = (): Editor => useContext(EditorContext);

/** What is wrong with the text in a control. */
export function complaintAt({ refusals }: Editor, [field, asset]: Place): string | undefined {
  return refusals.find((refusal) => refusal?.path?.[0] === field && refusal.path[1] === asset)?.message;
}

interface Binding {
  readonly id: string;
  readonly value: string;
  readonly "aria-invalid": boolean;
  readonly onInput: (event: { currentTarget: { value: string } }) => void;
}

/** The attributes that tie a control to a field. `also` is what else changes with it. */
export function useField(field: Field | PartField, also?: Partial<Form>): Binding {
  const editor = useEditor();
  return {
    id: field,
    value: editor.form[field] ?? "",
    "aria-invalid": complaintAt(editor, [field]) !== undefined,
    onInput: ({ currentTarget: { value } }) =>
      editor.setForm((form) => ({ ...form, ...also, [field]: value })),
  };
}

interface FieldProps {
  readonly field: Field | PartField;
  /** The default is that of the field. */
  readonly label?: string;
  /** Stands after the label, as a unit does. */
  readonly unit?: string;
  readonly wide?: boolean;
}

export function Labelled({
  field,
  label = LABELS[field as Field],
  unit,
  wide,
  children,
}: FieldProps & { children: ComponentChildren }): VNode {
  const complaint = complaintAt(useEditor(), [field]);
  return (
    <div class={wide ? "field wide" : "field"}>
      <label for={field}>
        {label}
        {unit && <small> {unit}</small>}
      </label>
      {children}
      {complaint && <p class="complaint">{complaint}</p>}
    </div>
  );
}

/** Numbers are typed into plain texts too: a browser's number field hands over a slip as if it were empty. */
export const TYPED = { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: false } as const;

export function TextField(props: FieldProps & { placeholder?: string; disabled?: boolean }): VNode {
  return (
    <Labelled {...props}>
      <input
        {...TYPED}
        {...useField(props.field)}
        placeholder={props.placeholder}
        disabled={props.disabled}
      />
    </Labelled>
  );
}

/** A value, or a value and its words. */
export type Choice = string | readonly [value: string, words: string];

export function ListField(props: FieldProps & { choices: readonly Choice[]; also?: Partial<Form> }): VNode {
  return (
    <Labelled {...props}>
      <select {...useField(props.field, props.also)}>
        {props.choices.map((choice) => {
          const [value, words] = typeof choice === "string" ? [choice, choice] : choice;
          return (
            <option key={value} value={value}>
              {words}
            </option>
          );
        })}
      </select>
    </Labelled>
  );
}

/** The control for a parameter of a measure, a model or an objective. Left empty, it takes the default. */
export function ParameterField({
  field,
  parameter,
}: {
  field: Field | PartField;
  parameter: Parameter;
}): VNode {
  const { type, label, unit, choices = type === "boolean" ? ["true", "false"] : undefined } = parameter;
  const props = { field, label: label[0].toUpperCase() + label.slice(1), unit, wide: true };
  const usual = String(parameter.default ?? "automatic");
  if (!choices) return <TextField {...props} placeholder={usual} />;
  return <ListField {...props} choices={[["", `default (${usual})`], ...choices]} />;
}

export function Tick(props: {
  checked: boolean;
  onChange: (checked: boolean) => void;
  children: ComponentChildren;
}): VNode {
  return (
    <label class="tick">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      <span>{props.children}</span>
    </label>
  );
}
