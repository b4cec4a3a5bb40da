import { type Content, type Fact, figure, html, page, section, table } from "@riskbudget/report";
import { labelOf, TOLERANCE } from "../grid/plan.ts";
import type { CellResult } from "../grid/standings.ts";
import { amountOf, describeUnsolvable, mishapsOf, STANDING_COLUMNS, verdictOf } from "./columns.ts";
import { describeMachine } from "./machine.ts";
import { coloursOf, timePanels } from "./panels.ts";
import type { Results } from "./results.ts";

const CAPTION = `Median time at a tolerance of ${TOLERANCE.toExponential()}. A triangle marks time-outs: the true time is longer.`;

function cellFigures(cell: CellResult): Content {
  const figures = table(cell.standings, [
    { heading: "contender", cell: ({ contender }) => contender },
    ...STANDING_COLUMNS,
    { heading: "", cell: mishapsOf, words: true },
  ]);
  return figure(figures, { title: labelOf(cell), caption: describeUnsolvable(cell) });
}

function cellSections(cells: readonly CellResult[]): Content {
  const colours = coloursOf(cells);
  const titleOf = ({ data, measure }: CellResult): string => `${data}, ${measure}`;
  return [...new Set(cells.map(titleOf))].map((title) => {
    const members = cells.filter((cell) => titleOf(cell) === title);
    const figures = members.map(cellFigures);
    if (members.length === 1) return section(title, figures);
    return section(
      title,
      figure(timePanels(title, members, colours), { caption: CAPTION }),
      html`<details><summary>Every figure</summary>${figures}</details>`,
    );
  });
}

export function resultsPage(results: Results): string {
  const { complete, command, date, machine, plan, versions, notices, findings, cells } = results;
  const facts: Fact[] = [
    ["Command", command],
    ["Started", date],
    ["Machine", describeMachine(machine)],
    ["Commit", machine.commit ?? "unknown"],
    ...(plan ? [["Time limit", `${plan.timeLimit} s`] as const] : []),
    ...Object.entries(versions),
  ];
  const findingTable = table(findings, [
    { heading: "Case", cell: ({ suite, name }) => `${suite}: ${name}` },
    { heading: "Measured", cell: amountOf },
    { heading: "Target", cell: verdictOf },
    { heading: "Detail", cell: ({ detail }) => detail, words: true },
  ]);
  return page(
    {
      title: "riskbudget benchmark",
      subtitle: complete ? describeMachine(machine) : "This run is not complete.",
      facts,
    },
    notices.map((notice) => html`<p class="note">${notice}</p>`),
    findings.length > 0 && section("Findings", findingTable),
    cellSections(cells),
  );
}
