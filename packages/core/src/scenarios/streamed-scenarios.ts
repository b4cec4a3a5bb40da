import { type RowSource, StreamedMatrix } from "@riskbudget/numerics";
import { InputError } from "../messages/errors.ts";
import { show } from "../messages/text.ts";
import { Scenarios, type StoredScenarioOptions } from "./scenarios.ts";
import { negate } from "./stores.ts";

/**
 * Scenarios that stay with their source, such as a file larger than memory, and are read again for each product.
 * They are checked in one reading, and give the same bits as in memory. `dispose()` closes the source.
 */
export function streamedScenarios(options: StoredScenarioOptions, source: RowSource): Scenarios {
  if (typeof source?.read !== "function") {
    throw new InputError("invalid-rows", `A source of rows has a method read, but this is ${show(source)}.`);
  }
  return Scenarios.inStore(
    options,
    ({ rows, columns, kind }) =>
      new StreamedMatrix(rows, columns, {
        read(list, values) {
          source.read(list, values);
          if (kind === "returns") negate(values);
        },
        onProgress: source.onProgress?.bind(source),
        close: source.close?.bind(source),
      }),
  );
}
