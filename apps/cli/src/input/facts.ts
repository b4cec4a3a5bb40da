import { joinWords } from "@riskbudget/core";
import type { Provenance } from "@riskbudget/io";

export type Fact = [label: string, text: string];

export const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Which of open, close and so on was taken, and what became of missing values. */
export function choiceFacts({ columns, droppedRows, carriedValues, input }: Provenance): Fact[] {
  const facts: Fact[] = [];
  const taken = columns.map(({ column, assets }) =>
    columns.length > 1 ? `${column} for ${joinWords(assets, 3)}` : column,
  );
  if (taken.length > 0) facts.push(["Column", taken.join("; ")]);
  if (droppedRows > 0)
    facts.push([
      "Left out",
      `${countOf(droppedRows, "row")} with a missing ${input === "prices" ? "price" : "value"}`,
    ]);
  if (carriedValues > 0) facts.push(["Carried forward", countOf(carriedValues, "price")]);
  return facts;
}

/** What was read, and which rows were used. */
export function provenanceFacts(provenance: Provenance): Fact[] {
  const { files, input, rows, first, last } = provenance;
  const used =
    input === "prices"
      ? `${countOf(rows - 1, "return")}, from the prices of ${first} to ${last}`
      : `${countOf(rows, "row")} of ${input.replace("-", " ")}, ${first} to ${last}`;
  return [
    [
      "Data",
      joinWords(
        files.map(({ name }) => name),
        3,
      ),
    ],
    ["Rows used", used],
    ...choiceFacts(provenance),
  ];
}
