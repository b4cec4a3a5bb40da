import { type AssetSummary, type Fact, fileFacts, inspectionFacts } from "@riskbudget/io";
import { type Content, factList, fixed, type Html, html, percent, table } from "@riskbudget/report";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Found } from "../work/protocol.ts";
import { Markup } from "./markup.tsx";

function statistics(assets: readonly AssetSummary[]): Html {
  return table(assets, [
    { heading: "Asset", cell: ({ name }) => name },
    { heading: "First", cell: ({ first }) => first },
    { heading: "Last", cell: ({ last }) => last },
    { heading: "Missing", cell: ({ missing }) => missing },
    { heading: "Return", cell: (asset) => percent(asset.return) },
    { heading: "Volatility", cell: ({ volatility }) => percent(volatility) },
    { heading: "Sharpe", cell: ({ sharpe }) => fixed(sharpe, 3) },
    { heading: "Max drawdown", cell: ({ maxDrawdown }) => percent(maxDrawdown) },
    assets.some(({ rowsPerYear }) => rowsPerYear !== undefined) && {
      heading: "Rows a year",
      cell: ({ rowsPerYear = Number.NaN }) => fixed(rowsPerYear, 0),
    },
  ]);
}

function overview({ files, inspection }: Found, used: readonly Fact[] = []): Html {
  const part = (title: string, facts: readonly Fact[]): Content =>
    facts.length > 0 && html`<div><h3>${title}</h3>${factList(facts)}</div>`;
  const held = [
    ...(files.length === 1 ? fileFacts(files[0]) : []),
    ...(inspection ? inspectionFacts(inspection) : []),
  ];
  return html`<div class="halves">${part("In the data", held)}${part("Behind this portfolio", used)}</div>`;
}

function particulars({ files, inspection }: Found): Html {
  const period = inspection?.frequency ? "a year" : "one row, since there are no dates";
  return html`${
    inspection && [
      statistics(inspection.assets),
      html`<p class="note">These are of all the rows. Return and volatility are for ${period}.</p>`,
    ]
  }${files.map((file) => factList(fileFacts(file)))}`;
}

export function Understood({
  found,
  used,
  busy,
}: {
  found: Found;
  used?: readonly Fact[];
  busy: boolean;
}): VNode {
  const [open, setOpen] = useState(false);
  const [brief, full] = useMemo(
    () => [overview(found, used), open && particulars(found)] as const,
    [found, used, open],
  );
  return (
    <section class="card" aria-labelledby="understood-title" aria-busy={busy}>
      <div class="title">
        <h2 id="understood-title">What was understood</h2>
      </div>
      <div class="figures">
        <Markup html={brief} />
        <details onToggle={(event) => setOpen(event.currentTarget.open)}>
          <summary>Each asset and file</summary>
          {full && <Markup html={full} />}
        </details>
      </div>
    </section>
  );
}
