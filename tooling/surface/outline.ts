import { widens } from "./widening.ts";

/**
 * A promise to users as one line of text, with the promises that depend on it. Every kind of snapshot is a list of
 * these, so that one rule judges them all: see `compare`.
 */
export interface Item {
  readonly text: string;
  readonly children: readonly Item[];
}

export interface Change {
  readonly kind: "added" | "removed" | "widened";
  /** The texts from the top of the outline down to the item. */
  readonly path: readonly string[];
  readonly breaks: boolean;
}

const REQUIRED = "required ";
/** A schema that drops one of these accepts every file that it did. One that changes it adds a demand, which is a break. */
const SCHEMA_DEMAND = /^required (minimum|maximum|\$ref) /;
const INDENT = "  ";

export function item(text: string, children: readonly Item[] = []): Item {
  return { text, children };
}

/** Marks what users must supply or handle, so that adding it to something that exists is a break. */
export function required(text: string): string {
  return REQUIRED + text;
}

export function requiredIf(isRequired: boolean, text: string): string {
  return isRequired ? required(text) : `optional ${text}`;
}

/** Orders by code unit, which no locale changes. */
export function byText(left: string, right: string): number {
  return Number(left > right) - Number(left < right);
}

export function formatOutline(items: readonly Item[], indent = ""): string {
  const key = ({ text }: Item): string => text.replace(/^(required |optional )?(readonly )?/, "");
  return items
    .toSorted((left, right) => byText(key(left), key(right)))
    .map(({ text, children }) => `${indent}${text}\n${formatOutline(children, indent + INDENT)}`)
    .join("");
}

/** Reads what `formatOutline` wrote. A line that begins with # is a comment. */
export function parseOutline(text: string): Item[] {
  const levels: Item[][] = [[]];
  for (const line of text.split("\n")) {
    if (line.trim() === "" || line.startsWith("#")) continue;
    const depth = line.search(/\S/) / INDENT.length;
    levels[depth + 1] = [];
    levels[depth].push(item(line.trim(), levels[depth + 1]));
  }
  return levels[0];
}

/**
 * A line that is gone is a break, and so is one that has changed, since its old form is gone. A new line is a break
 * only if it is `required` by something that was there before. Two changes are no break: a type that gains
 * union cases where users only supply the value, and a schema that drops a demand.
 */
export function compare(before: readonly Item[], after: readonly Item[]): Change[] {
  const received = new Set(receivedNames(before));
  const isSupplied = ([owner = "", ...inner]: readonly string[]): boolean => {
    if (owner.startsWith("function ")) return true;
    const [, name] = /^interface (\w*(?:Options|Problem))$/.exec(owner) ?? [];
    return name !== undefined && inner.length === 0 && !received.has(name);
  };
  const changesUnder = (path: string[], old: readonly Item[], now: readonly Item[]): Change[] => {
    const added = new Set(now.filter(({ text }) => !old.some((other) => other.text === text)));
    const changes = old.flatMap(({ text, children }): Change[] => {
      const kept = now.find((other) => other.text === text);
      if (kept) return changesUnder([...path, text], children, kept.children);
      if (SCHEMA_DEMAND.test(text)) return [{ kind: "removed", path: [...path, text], breaks: false }];
      const wider = isSupplied(path) && [...added].find((other) => widens(text, other.text));
      if (!wider) return [{ kind: "removed", path: [...path, text], breaks: true }];
      added.delete(wider);
      const place = [...path, wider.text];
      return [
        { kind: "widened", path: place, breaks: false },
        ...changesUnder(place, children, wider.children),
      ];
    });
    for (const { text } of added)
      changes.push({ kind: "added", path: [...path, text], breaks: text.startsWith(REQUIRED) });
    return changes;
  };
  return changesUnder([], before, after);
}

/**
 * The names in results, in callbacks and in the parameters of interfaces' methods. Users read such a type, whatever it
 * is called: a backend receives an `LpProblem`.
 */
function receivedNames(items: readonly Item[], inInterface = false): string[] {
  return items.flatMap(({ text, children }) => {
    const isReceived =
      text.startsWith("returns ") || text.includes("=>") || (inInterface && /^\w+ parameter /.test(text));
    return [
      ...((isReceived && text.match(/\w+/g)) || []),
      ...receivedNames(children, inInterface || text.startsWith("interface ")),
    ];
  });
}
