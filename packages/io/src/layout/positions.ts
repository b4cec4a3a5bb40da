import { inputError, mention, phrase } from "@riskbudget/core";
import type { ReadOptions } from "../options.ts";
import { fillForward } from "./assets.ts";
import { areFields, splitHeadings } from "./fields.ts";
import type { Survey } from "./survey.ts";

/** The column, from 0, that the option `column` gives by position. A heading such as "3" comes first. */
function positionOf({ header }: Survey, column = ""): number | undefined {
  const match = /^(?:column )?(\d+)$/.exec(column);
  return match && !header.rows.some(({ texts }) => texts.includes(column)) ? Number(match[1]) - 1 : undefined;
}

/** The field that stands over a column, so that a position chooses it for every asset of the table. */
function fieldOver({ header: { main, rows }, roles }: Survey, column: number): string | undefined {
  if (!main) return undefined;
  const fieldRow = [main, ...rows.toReversed()].find(({ names }) => areFields(names, {}));
  if (fieldRow && fieldRow !== main) return fillForward(fieldRow.texts, roles)[column];
  return (!fieldRow && splitHeadings(main.texts)?.[column].field) || main.texts[column];
}

/**
 * Turns a position in the option `column` into the heading that it means. A table without a header gets `labels` in
 * place of headings, if it holds the `fields` of bars or a position is given.
 */
export function labelColumns(
  title: string,
  survey: Survey,
  fields: ReadonlyMap<number, string> | undefined,
  options: ReadOptions,
): { labels: readonly string[] | undefined; options: ReadOptions } {
  const { roles, header } = survey;
  const position = positionOf(survey, options.column);
  const labelOf = (column: number): string =>
    fields?.has(column) ? `${fields.get(column)} (column ${column + 1})` : `column ${column + 1}`;
  const labelled = !header.main && (fields || position !== undefined);
  const labels = labelled ? Array.from(roles.keys(), labelOf) : undefined;
  if (position === undefined) return { labels, options };
  const holdsValues = roles[position] === "number" || roles[position] === "empty";
  const column = holdsValues && (labels?.[position] ?? fieldOver(survey, position));
  if (column) return { labels, options: { ...options, column } };
  const [first, last] = [roles.indexOf("number") + 1, roles.lastIndexOf("number") + 1];
  throw inputError(
    "unknown-column",
    phrase`${title} has no ${holdsValues ? "heading over" : "values in"} column ${position + 1}. ${mention("column")} counts from 1, and the numbers run from column ${first} to ${last}.`,
  );
}
