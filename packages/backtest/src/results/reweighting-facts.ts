import { type Fact, joinWords, printable } from "@riskbudget/core";
import { type Definition, strategyOf } from "../strategies/definition.ts";

/** Each view and each half-life of history, with the strategies that have it. @internal */
export function reweightingFacts(
  strategies: readonly { readonly name: string; readonly definition: Definition }[],
): Fact[] {
  const users = new Map<string, string[]>();
  for (const { name, definition } of strategies) {
    const { views = [], model } = strategyOf(definition) ?? {};
    const halfLife = typeof model === "object" && model.name === "historical" ? model.halfLife : undefined;
    for (const text of [...(halfLife === undefined ? [] : [`a half-life of ${halfLife} rows`]), ...views])
      users.set(text, [...(users.get(text) ?? []), name]);
  }
  return Array.from(users, ([text, names], i) => [
    i === 0 ? "Reweighting" : "",
    printable(`${text}, on each date, for ${joinWords(names)}`),
  ]);
}
