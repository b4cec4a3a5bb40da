import { parseDecimal } from "@riskbudget/core";
import type { StrategySolution } from "@riskbudget/strategies";
import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { readBudgets } from "../files/budgets.ts";
import { assetForm, LABELS, withAssets } from "../settings/form.ts";
import { settledByFile } from "../settings/mandate.ts";
import { type Problem, problemOf } from "../work/protocol.ts";
import { AssetRow, type Figures, SETTLED, type Span } from "./asset-row.tsx";
import { Tick, TYPED, useEditor, useField } from "./fields.tsx";
import { FileButton } from "./file-button.tsx";
import { ProblemNotice } from "./notices.tsx";

/** More rows than this are drawn only on request, since each one slows every change. */
const FIRST_ROWS = 60;
const USUAL_REACH = 5;

/** A round end for sliders that are to hold these budgets, in whatever scale they are. */
function reachFor(budgets: readonly string[]): number {
  const largest = budgets.reduce((most, text) => Math.max(most, parseDecimal(text) ?? 0), 0);
  const usual = largest === 0 || (largest >= 1 && largest <= USUAL_REACH);
  return usual ? USUAL_REACH : 10 ** Math.ceil(Math.log10(largest));
}

function figuresOf(solution: StrategySolution | undefined): Map<string, Figures> {
  if (!solution || !("weights" in solution)) return new Map();
  const { assets, weights, shares, budgets = [] } = solution;
  const spanOf = (values: readonly number[], room: number): Span => [
    Math.min(0, ...values),
    room * Math.max(0, ...values),
  ];
  const scales = { weight: spanOf(weights, 1), share: spanOf([...shares, ...budgets], 1.15) };
  return new Map(
    assets.map((asset, i) => [asset, { weight: weights[i], share: shares[i], budget: budgets[i], scales }]),
  );
}

function Limit({ field, placeholder }: { field: "minWeight" | "maxWeight"; placeholder: string }): VNode {
  const settled = settledByFile(useEditor().form, field);
  return (
    <input
      {...TYPED}
      {...useField(field)}
      aria-label={LABELS[field]}
      placeholder={placeholder}
      {...(settled && SETTLED)}
    />
  );
}

interface EveryAssetProps {
  readonly assets: readonly string[];
  readonly onBudgets: (budgetOf: (asset: string) => string) => void;
  readonly onPick: (files: File[]) => void;
}

function EveryAsset({ assets, onBudgets, onPick }: EveryAssetProps): VNode {
  const { form, setForm } = useEditor();
  const settled = settledByFile(form, "budget");
  return (
    <tr class="every">
      <th scope="row">
        <Tick
          checked={assets.every((asset) => assetForm(form, asset).used)}
          onChange={(used) => setForm((old) => withAssets(old, assets, { used }))}
        >
          Every asset
        </Tick>
      </th>
      <td data-label="Budget">
        <div class="buttons">
          <button
            type="button"
            aria-label="Equal budgets"
            disabled={settled}
            onClick={() => onBudgets(() => "1")}
          >
            Equal
          </button>
          <FileButton takes="file" aria-label="Load budgets from a file" disabled={settled} onPick={onPick}>
            Load…
          </FileButton>
        </div>
      </td>
      <td data-label="Min %">
        <Limit field="minWeight" placeholder="0" />
      </td>
      <td data-label="Max %">
        <Limit field="maxWeight" placeholder="100" />
      </td>
      <td colSpan={2} />
    </tr>
  );
}

/** The choice of assets, their budgets and their limits, beside what comes of them. */
export function AssetTable({
  assets,
  solution,
}: {
  assets: readonly string[];
  solution: StrategySolution | undefined;
}): VNode {
  const [whole, setWhole] = useState(false);
  const { form, setForm, refusals } = useEditor();
  const atFault = refusals.map((refusal) => refusal?.path?.[1]);
  const hidesSlip = assets.slice(FIRST_ROWS).some((asset) => atFault.includes(asset));
  useLayoutEffect(() => setWhole((old) => old || hidesSlip), [hidesSlip]);
  // The sliders' end moves with what is typed or loaded. Following the budgets themselves, it would move under the hand.
  const [reach, setReach] = useState(USUAL_REACH);
  const [problem, setProblem] = useState<Problem | undefined>(undefined);
  const onTyped = (typed: string, budget: string): void =>
    setReach(reachFor(assets.map((asset) => (asset === typed ? budget : assetForm(form, asset).budget))));
  const onBudgets = (budgetOf: (asset: string) => string): void => {
    setForm((old) => withAssets(old, assets, (asset) => ({ budget: budgetOf(asset) })));
    setReach(reachFor(assets.map(budgetOf)));
    setProblem(undefined);
  };
  const onPick = ([file]: File[]): void => {
    readBudgets(file, assets, form.encoding || undefined).then(
      (budgets) => onBudgets((asset) => budgets.get(asset) ?? ""),
      (error: unknown) => setProblem(problemOf(error)),
    );
  };
  const figures = figuresOf(solution);
  return (
    <>
      <div aria-live="polite">
        {problem && <ProblemNotice title="No budgets were loaded." problem={problem} />}
      </div>
      <table class="assets">
        <thead>
          <tr>
            <th scope="col">Assets</th>
            <th scope="col">
              Budget <small>in any scale</small>
            </th>
            <th scope="col">Min %</th>
            <th scope="col">Max %</th>
            <th scope="col">Weight</th>
            <th scope="col">
              Share of risk <small class="key">budget</small>
            </th>
          </tr>
        </thead>
        <tbody>
          <EveryAsset assets={assets} onBudgets={onBudgets} onPick={onPick} />
          {(whole ? assets : assets.slice(0, FIRST_ROWS)).map((asset) => (
            <AssetRow
              key={asset}
              asset={asset}
              figures={figures.get(asset)}
              reach={reach}
              onTyped={onTyped}
            />
          ))}
        </tbody>
      </table>
      {assets.length > FIRST_ROWS && (
        <button type="button" class="more" onClick={() => setWhole(!whole)}>
          {whole ? `Show the first ${FIRST_ROWS}` : `Show all ${assets.length}`} assets
        </button>
      )}
    </>
  );
}
