import { printable } from "@riskbudget/core";
import { percent } from "@riskbudget/report";
import type { VNode } from "preact";
import { type AssetForm, assetForm, withAssets } from "../settings/form.ts";
import { ASSET_FIELDS, type AssetField, settledByFile } from "../settings/mandate.ts";
import { complaintAt, Tick, TYPED, useEditor } from "./fields.tsx";

/** For a control whose field the mandate file settles. What was typed there comes back once the file is removed. */
export const SETTLED = { disabled: true, value: "", placeholder: "file" } as const;

/** The values at the two ends of a bar's track. The first is below 0 where something is short, or hedges. */
export type Span = readonly [least: number, greatest: number];

export interface Figures {
  readonly weight: number;
  readonly share: number;
  readonly budget?: number;
  readonly scales: { readonly weight: Span; readonly share: Span };
}

function Bar({ value, scale, target }: { value: number; scale: Span; target?: number }): VNode {
  const [least, greatest] = scale;
  const along = (length: number): string => `${(100 * length) / (greatest - least || 1)}%`;
  const fill = { width: along(Math.abs(value)), marginLeft: along(Math.min(0, value) - least) };
  return (
    <div class="bar figures">
      <span class="track">
        <span class="fill" style={fill} />
        {target !== undefined && <span class="target" style={{ left: along(target - least) }} />}
      </span>
      <span class="value">{percent(value)}</span>
      {target !== undefined && (
        <small class="value">
          <span class="unseen">against a budget of </span>
          {percent(target)}
        </small>
      )}
    </div>
  );
}

interface AssetRowProps {
  readonly asset: string;
  readonly figures: Figures | undefined;
  /** The end of the budget's slider. */
  readonly reach: number;
  readonly onTyped: (asset: string, budget: string) => void;
}

export function AssetRow({ asset, figures, reach, onTyped }: AssetRowProps): VNode {
  const editor = useEditor();
  const own = assetForm(editor.form, asset);
  const name = printable(asset);
  const change = (part: Partial<AssetForm>): void =>
    editor.setForm((form) => withAssets(form, [asset], part));
  const typed = (field: AssetField): VNode => (
    <input
      {...TYPED}
      aria-label={`${ASSET_FIELDS[field]} of ${name}`}
      aria-invalid={complaintAt(editor, [field, asset]) !== undefined}
      disabled={!own.used}
      value={own[field]}
      placeholder={field === "budget" ? undefined : editor.form[field]}
      {...(settledByFile(editor.form, field) && SETTLED)}
      onInput={({ currentTarget: { value } }) => {
        change({ [field]: value });
        if (field === "budget") onTyped(asset, value);
      }}
    />
  );
  return (
    <tr class={own.used ? "" : "unused"}>
      <th scope="row">
        <Tick checked={own.used} onChange={(used) => change({ used })}>
          {name}
        </Tick>
      </th>
      <td data-label="Budget">
        <div class="slider">
          <input
            type="range"
            aria-label={`Budget slider of ${name}`}
            max={reach}
            step={reach / 50}
            disabled={!own.used}
            value={own.budget}
            {...(settledByFile(editor.form, "budget") && { disabled: true, value: 0 })}
            onInput={({ currentTarget: { value } }) => change({ budget: value })}
          />
          {typed("budget")}
        </div>
      </td>
      <td data-label="Min %">{typed("minWeight")}</td>
      <td data-label="Max %">{typed("maxWeight")}</td>
      <td data-label="Weight" class="weight">
        {figures && <Bar value={figures.weight} scale={figures.scales.weight} />}
      </td>
      <td data-label="Share" class="share">
        {figures && <Bar value={figures.share} scale={figures.scales.share} target={figures.budget} />}
      </td>
    </tr>
  );
}
