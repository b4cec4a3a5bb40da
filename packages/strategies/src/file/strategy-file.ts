import { InputError, isInputError, placed, show } from "@riskbudget/core";
import type { Source } from "@riskbudget/io";
import { formatDocument, mandateFault, readDocument } from "@riskbudget/io/mandate";
import { checkStrategy } from "../strategy/check.ts";
import { isMapping } from "../strategy/paths.ts";
import { tidied } from "../strategy/plain.ts";
import type { Strategy } from "../strategy/strategy.ts";

/** A strategy file that has been read and checked. The names of its assets are checked only by a solve. */
export interface StrategyFile {
  /** For `allocate` or `backtest`. */
  readonly strategy: Strategy;
  /** The file, line and column of a field, such as the `path` of an `InputError`. Undefined if the file lacks it. */
  placeOf(path: readonly (string | number)[]): string | undefined;
}

const KIND = { noun: "strategy", code: "invalid-strategy", firstFields: "measure or objective" };

/** Reads a strategy in YAML or JSON. A message gives the line of the fault. */
export async function readStrategy(source: Source): Promise<StrategyFile> {
  const { values, placeNear, placeOf } = await readDocument(source, KIND);

  if (!isMapping(values))
    throw new InputError(
      "invalid-strategy",
      `${placeNear([])}: a strategy has fields such as measure and mandate, but this is ${show(values)}.`,
    );
  const { $schema: _, ...fields } = values;
  const strategy: Strategy = { version: 1, ...fields, ...withoutHeading(fields.mandate) };
  try {
    // The version comes first, since a later one may have other fields in its mandate too.
    const fault = strategy.version === 1 && "mandate" in fields && mandateFault(completed(fields.mandate));
    if (fault)
      throw Object.assign(new InputError("invalid-mandate", fault.message), {
        path: ["mandate", ...fault.path],
      });
    checkStrategy(strategy);
  } catch (error) {
    throw isInputError(error) ? placed(error, placeNear(error.path ?? [])) : error;
  }
  return { strategy, placeOf };
}

/** A mandate file may be pasted in whole, with the fields that are about the file. */
function withoutHeading(mandate: unknown): Pick<Strategy, "mandate"> {
  if (!isMapping(mandate)) return {};
  const { $schema: _, version: __, description: ___, ...parts } = mandate;
  return { mandate: parts };
}

/** A mandate file's turnover limit needs its holdings, which a strategy may leave to the data. */
function completed(mandate: unknown): unknown {
  if (!isMapping(mandate) || !isMapping(mandate.turnover)) return mandate;
  return { ...mandate, turnover: { holdings: {}, ...mandate.turnover } };
}

/** The text of a strategy file, which `readStrategy` reads back as the same strategy. */
export function formatStrategy(strategy: Strategy, format: "yaml" | "json" = "yaml"): string {
  checkStrategy(strategy);
  if (format !== "yaml" && format !== "json")
    throw new InputError("invalid-option", `The format is "yaml" or "json", not ${show(format)}.`);
  const fields = tidied(strategy);
  const fault = fields.mandate && mandateFault(completed(fields.mandate));
  if (fault) throw new InputError("invalid-mandate", `The mandate cannot be saved: ${fault.message}`);
  return formatDocument(fields, format);
}
