import type { ConstraintOutcome } from "@riskbudget/core";
import { countOf, percent } from "../format.ts";
import { note, section, sentences } from "../frame/blocks.ts";
import { type Content, html } from "../frame/html.ts";
import { table } from "../frame/table.ts";

/** A bound on each of 500 assets would fill pages with what does not matter. */
const MOST_SLACK = 25;

/** The constraints, those that bind first. */
export function constraintSection(constraints: readonly ConstraintOutcome[] | undefined): Content {
  if (!constraints?.length) return undefined;
  const binding = constraints.filter((constraint) => constraint.binding);
  const slack = constraints.filter((constraint) => !constraint.binding);
  const listed = slack.length > MOST_SLACK ? binding : [...binding, ...slack];
  const limit = (value: number | undefined): string => (value === undefined ? "" : percent(value));
  return section(
    "Constraints",
    note(
      sentences(
        `Binding: ${binding.length} of ${countOf(constraints.length, "constraint")}.`,
        listed.length < constraints.length && "Those that do not bind are not listed.",
      ),
    ),
    listed.length > 0 &&
      table(listed, [
        { heading: "Constraint", cell: ({ name }) => name },
        { heading: "Value", cell: ({ value }) => percent(value) },
        { heading: "At least", cell: ({ min }) => limit(min) },
        { heading: "At most", cell: ({ max }) => limit(max) },
        {
          heading: "State",
          cell: ({ binding }) => (binding ? html`<span class="flag">binding</span>` : "slack"),
        },
      ]),
  );
}
