import { countOf, type Fact, joinWords, quote, roundedRows } from "@riskbudget/core";
import { currencyFacts } from "./currency/summary.ts";
import type { Inspection } from "./inspect/inspect.ts";
import { isDateHeading } from "./layout/vocabulary.ts";
import { PERIODS } from "./periods/period.ts";
import type { Provenance } from "./select/provenance.ts";
import type { FileSummary } from "./table/series.ts";

/** How rows were made into periods. */
function periodFacts({ periods, input }: Provenance): Fact[] {
  if (!periods) return [];
  const { frequency, resampled, incomplete } = periods;
  const { noun } = PERIODS[frequency];
  const how = input === "prices" ? `the last price of each ${noun}` : `returns compounded over each ${noun}`;
  const facts: Fact[] = [["Periods", `${frequency}, ${resampled.length > 0 ? how : `joined by ${noun}`}`]];
  const ends = incomplete.map((date) => `the ${noun} to ${date}`);
  if (ends.length > 0) facts.push(["Incomplete", `${joinWords(ends)}, left out`]);
  return facts;
}

/** What the assets' statistics are annualised by, where the frequency does not say it. */
function yearFacts({ assets, frequency, rowsPerYear }: Inspection): Fact[] {
  const facts: Fact[] = [];
  const apart = assets.flatMap(({ name, rowsPerYear: own }) =>
    own === undefined || own === frequency?.perYear ? [] : `${roundedRows(own)} for ${name}`,
  );
  if (rowsPerYear !== undefined) facts.push(["Annualised", `at ${roundedRows(rowsPerYear)} rows, as given`]);
  else if (apart.length > 0)
    facts.push(["Annualised", `at an asset's own rows a year: ${joinWords(apart, 3)}`]);
  const short = assets.filter(({ extrapolated }) => extrapolated).map(({ name }) => name);
  const whose = short.length === assets.length ? "" : ` of ${joinWords(short, 3)}`;
  if (short.length > 0) facts.push(["Extrapolated", `the annual figures${whose}, from less than a year`]);
  return facts;
}

/** Which of open, close and so on was taken, and what became of periods and of missing values. */
function choiceFacts(provenance: Provenance): Fact[] {
  const { columns, droppedRows, carriedValues, staleValues, input } = provenance;
  const facts: Fact[] = [];
  const taken = columns.map(({ column, assets }) =>
    columns.length > 1 ? `${column} for ${joinWords(assets, 3)}` : column,
  );
  if (taken.length > 0) facts.push(["Column", taken.join("; ")]);
  facts.push(...periodFacts(provenance), ...currencyFacts(provenance.currency));
  if (staleValues) facts.push(["Stale", `${countOf(staleValues, "value")}, treated as missing`]);
  if (droppedRows > 0)
    facts.push([
      "Left out",
      `${countOf(droppedRows, "row")} with a missing ${input === "prices" ? "price" : "value"}`,
    ]);
  if (carriedValues > 0) facts.push(["Carried forward", countOf(carriedValues, "price")]);
  return facts;
}

/** The columns that are headed as dates but only place the rows, as R's decimal years do. */
function undatedFacts({ files }: Provenance): Fact[] {
  const headings = files
    .flatMap(({ dateFormat, columns }) => (dateFormat === undefined ? columns : []))
    .flatMap(({ heading, use }) => (use === "unused" && isDateHeading(heading) ? quote(heading) : []));
  if (headings.length === 0) return [];
  return [
    ["Not read as dates", `${joinWords([...new Set(headings)], 3)}; the rows are taken as oldest first`],
  ];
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
    ...undatedFacts(provenance),
    ...choiceFacts(provenance),
    ...factorFacts(provenance),
  ];
}

function factorFacts({ factors }: Provenance): Fact[] {
  if (!factors) return [];
  const { names, input, files, droppedRows } = factors;
  const lost = droppedRows > 0 ? `, which lack ${countOf(droppedRows, "row")} of the assets'` : "";
  return [
    ["Factors", `${joinWords(names)}, from the ${input.replace("-", " ")} in ${joinWords(files, 3)}${lost}`],
  ];
}

const USES = [
  ["date", "Dates in"],
  ["symbol", "Symbols in"],
  ["asset", "Assets in"],
  ["value", "Values in"],
  ["unused", "Not used"],
];

/** How one file was understood. @internal */
export function fileFacts({ name, format, layout, rows, dateFormat, decimal, columns }: FileSummary): Fact[] {
  const uses = USES.flatMap(([wanted, label]): Fact[] => {
    const headings = columns.flatMap(({ heading, use }, i) =>
      use === wanted ? [heading || `column ${i + 1}`] : [],
    );
    return headings.length === 0
      ? []
      : [[label, joinWords(headings) + (wanted === "date" ? ` (${dateFormat})` : "")]];
  });
  return [
    ["File", name],
    ["Format", `${format}, decimal ${decimal}`],
    ["Layout", `${layout}; ${countOf(rows, "row")}`],
    ...uses,
  ];
}

/** What the rows of all the files hold together. @internal */
export function inspectionFacts(inspection: Inspection): Fact[] {
  const { input, rows, completeRows, first, last, frequency, gaps } = inspection;
  const spans = gaps.map(({ after, days }) => `${days} days after ${after}`);
  const dated: Fact[] = [
    ["Frequency", `${frequency?.name}, ${roundedRows(frequency?.perYear ?? 0)} rows a year`],
    ["Gaps", joinWords(spans, 3) || "none"],
  ];
  return [
    ["Read as", input.replace("-", " ")],
    ["Rows", `${rows}, ${first} to ${last}; ${completeRows} with a value for every asset`],
    ...choiceFacts(inspection),
    ...(frequency ? dated : []),
    ...yearFacts(inspection),
  ];
}
