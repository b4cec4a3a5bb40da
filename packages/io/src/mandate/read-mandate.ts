import { InputError, type Mandate } from "@riskbudget/core";
import type { Source } from "../source.ts";
import { type DocumentKind, readDocument } from "./read-document.ts";
import { mandateFault } from "./schema.ts";

/** A mandate file that has been read, and checked against the schema. Its names are checked only by a solve. */
export interface MandateFile {
  /** For `riskBudget`, `optimise`, a strategy or `backtest`. `riskBudget` refuses the fields that only `optimise` takes. */
  readonly mandate: Mandate;
  /** The file's own words on what it is for. */
  readonly description?: string;
  /** The file, line and column of a part, such as the `path` of an `InputError`. Undefined if the file lacks that part. */
  placeOf(path: readonly (string | number)[]): string | undefined;
}

type Contents = Mandate & { $schema?: string; version?: 1; description?: string };

const MANDATE: DocumentKind = {
  noun: "mandate",
  code: "invalid-mandate",
  firstFields: "budgets or maxWeight",
};

/** Reads a mandate in YAML or JSON, and checks it against the schema. A message gives the line of the fault. */
export async function readMandate(source: Source): Promise<MandateFile> {
  const { values, placeNear, placeOf } = await readDocument(source, MANDATE);
  const fault = mandateFault(values);
  if (fault) throw new InputError(MANDATE.code, `${placeNear(fault.path)}: ${fault.message}`);
  const { $schema: _schema, version: _version, description, ...mandate } = values as Contents;
  return {
    mandate,
    description,
    placeOf: (path) => (path.length === 0 || Object.hasOwn(mandate, path[0]) ? placeOf(path) : undefined),
  };
}
