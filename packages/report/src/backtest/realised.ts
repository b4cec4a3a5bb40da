import type { BacktestResult, RealisedRisk, RealisedShare, RealisedSpan } from "@riskbudget/backtest";
import { countOf, percent } from "../format.ts";
import { note, section, sentences } from "../frame/blocks.ts";
import { type Content, html } from "../frame/html.ts";
import { table } from "../frame/table.ts";
import { readMeasure } from "../measure-name.ts";
import { chunks } from "./study.ts";

/** These keep the page small, and a table within its width. */
const MOST_PARTS = 30;
const SPANS_PER_TABLE = 9;

type Row = RealisedRisk & { readonly name: string };

const share = (value: number | undefined): Content => value !== undefined && percent(value, 1);
const partsOf = ({ groups, assets }: RealisedSpan): RealisedShare[] => [...groups, ...assets];
const distance = ({ share, budget = 0 }: RealisedShare): number => Math.abs(share - budget) || 0;

export function realisedSection({ strategies }: BacktestResult): Content {
  const rows = strategies.flatMap(({ name, realised }) => (realised ? { name, ...realised } : []));
  if (rows.length === 0) return undefined;
  const hasBudgets = rows.some(({ misplaced }) => misplaced !== undefined);
  return section(
    "Did the budgets hold?",
    table(rows, [
      { heading: "Strategy", cell: ({ name }) => name },
      { heading: "Risk that is split", words: true, cell: ({ measure }) => readMeasure(measure).label },
      hasBudgets && { heading: "Off budget", cell: ({ misplaced }) => share(misplaced) },
      { heading: "Volatility", cell: ({ volatility }) => percent(volatility) },
      rows.some(({ targetVolatility }) => targetVolatility !== undefined) && {
        heading: "Target",
        cell: ({ targetVolatility }) => targetVolatility !== undefined && percent(targetVolatility),
      },
    ]),
    note(
      sentences(
        "Shares are an Euler split of each row's profit and loss, before costs: under the strategy's own measure, or volatility if it has none or too few rows for it.",
        hasBudgets && "Off budget is the part of the risk that lay elsewhere than budgeted.",
        "Open a strategy for its groups and assets through time.",
      ),
    ),
    rows.map(
      (row) =>
        html`<details${rows.length <= 3 && html` open`}><summary>${row.name}</summary>${shareTables(row)}</details>`,
    ),
  );
}

function shareTables(whole: Row): Content {
  const parts = partsOf(whole);
  const isGroup = (k: number): number => Number(k < whole.groups.length);
  const shown = Array.from(parts.keys())
    .sort((j, k) => isGroup(k) - isGroup(j) || distance(parts[k]) - distance(parts[j]))
    .slice(0, MOST_PARTS)
    .sort((j, k) => j - k);
  const lines = [
    ...shown.map((k) => ({
      ...parts[k],
      over: (span: RealisedSpan) => (span.groups[k] ?? span.assets[k - span.groups.length]).share,
    })),
    {
      name: "Volatility",
      budget: whole.targetVolatility,
      over: ({ volatility }: RealisedSpan) => volatility,
    },
  ];
  const blocks = whole.spans.length > 1 ? chunks(whole.spans, SPANS_PER_TABLE) : [[]];
  return [
    blocks.map((spans) =>
      table(lines, [
        { heading: "Share of risk", cell: ({ name }) => name },
        lines.some(({ budget }) => budget !== undefined) && {
          heading: "Budget",
          cell: ({ budget }) => share(budget),
        },
        { heading: "Whole run", cell: ({ over }) => share(over(whole)) },
        ...spans.map((span) => ({
          heading: `to ${span.lastDate}`,
          cell: ({ over }: (typeof lines)[number]) => share(over(span)),
        })),
      ]),
    ),
    parts.length > shown.length &&
      note(
        `Left out: ${countOf(parts.length - shown.length, "other")}, with ${whole.misplaced === undefined ? "smaller shares" : "shares nearer to their budgets"}.`,
      ),
  ];
}
