import { type Cell, textOf } from "../cells/cell.ts";
import { roughNumber } from "../cells/number.ts";
import type { Row } from "../formats/grid.ts";
import { columnWith, type Table, tableOf, textIn } from "./tables.ts";

/** A part of an Interactive Brokers statement, whose rows open with its name and "Header", "Data" or "Total". */
interface Section {
  readonly table: Table;
  /** With the totals. */
  readonly allRows: readonly Row[];
}

const kindOf = ({ cells }: Row): string => textOf(cells[1]);
const amountOf = (cell: Cell | undefined): number => roughNumber(textOf(cell).replaceAll(",", ""));

function sectionsOf(rows: readonly Row[]): Section[] {
  const found: Row[][] = [];
  for (const row of rows) {
    if (kindOf(row) === "Header") found.push([row]);
    else if (row.cells[0] === found.at(-1)?.[0].cells[0]) found.at(-1)?.push(row);
  }
  // The first two cells are blanked rather than cut, so that the columns keep their numbers.
  const bare = ({ line, cells }: Row): Row => ({ line, cells: ["", "", ...cells.slice(2)] });
  return found.map(([header, ...allRows]) => {
    const data = allRows.filter((row) => kindOf(row) === "Data").map(bare);
    return { table: tableOf(textOf(header.cells[0]), bare(header), data), allRows };
  });
}

/** The total of a foreign currency's positions is followed by the same total in the account's currency. */
function ratesOf(sections: readonly Section[]): Map<string, number> {
  const rates = new Map<string, number>();
  for (const { table, allRows } of sections) {
    const [currency, value] = [columnWith(table, "currency"), columnWith(table, "value")];
    for (let i = 2; i < allRows.length; i++) {
      const [last, own, base] = allRows.slice(i - 2, i + 1);
      if ([last, own, base].map(kindOf).join() !== "Data,Total,Total") continue;
      const rate = amountOf(textIn(base, value)) / amountOf(textIn(own, value));
      if (textIn(own, currency) === textIn(base, currency) || !(rate > 0 && rate < Infinity)) continue;
      rates.set(textIn(own, currency), rate).set(textIn(base, currency), 1);
    }
  }
  return rates;
}

/** The cash, which has a section of its own, as a row of the positions. */
function cashRow(sections: readonly Section[], positions: Table): Row[] {
  const [ticker, value] = [columnWith(positions, "ticker"), columnWith(positions, "value")];
  for (const { table } of sections) {
    const total = table.columns.find(({ heading }) => /^(current )?total$/i.test(heading));
    const row = table.rows.find(({ cells }) =>
      /^(net asset value,cash,.*|cash report,ending cash,base currency summary)$/i.test(
        [table.title, textOf(cells[2]), textOf(cells[3])].join(),
      ),
    );
    if (!row || !total || !ticker || !value) continue;
    const cells = positions.columns.map((): Cell => "");
    cells[ticker.index] = "Cash";
    cells[value.index] = amountOf(row.cells[total.index]);
    return [{ line: row.line, cells }];
  }
  return [];
}

/** The open positions of a statement in sections, or undefined if the rows are no such statement. */
export function statementTables(rows: readonly Row[]): Table[] | undefined {
  if (!rows.some((row) => kindOf(row) === "Header") || !rows.some((row) => kindOf(row) === "Data"))
    return undefined;
  const sections = sectionsOf(rows);
  const positions = sections.filter(({ table }) => /positions?\b|positionen|posiciones/i.test(table.title));
  const open = positions.filter(({ table }) => /open|offene|ouvertes|abiertas/i.test(table.title));
  const chosen = open.length > 0 ? open : positions;
  const rates = ratesOf(chosen);
  const tables: Table[] = [];
  // Each class of asset repeats the header, but all are one portfolio.
  for (const { table } of chosen) {
    const headings = ({ columns }: Table): string =>
      columns.map(({ index, heading }) => index + heading).join();
    const same = tables.findIndex((other) => headings(other) === headings(table));
    if (same < 0) tables.push({ ...table, rates });
    else tables[same] = { ...tables[same], rows: [...tables[same].rows, ...table.rows] };
  }
  return tables.map((table, i) =>
    i === 0 ? { ...table, rows: [...table.rows, ...cashRow(sections, table)] } : table,
  );
}
