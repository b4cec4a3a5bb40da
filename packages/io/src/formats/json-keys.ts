import { InputError, quote } from "@riskbudget/core";

/** Where the string that opens at `start` closes. */
function closingQuote(json: string, start: number): number {
  let at = start + 1;
  while (json[at] !== '"') at += json[at] === "\\" ? 2 : 1;
  return at;
}

function repeatedKey(file: string, json: string, at: number, key: string): InputError {
  const before = json.slice(0, at);
  const line = before.length - before.replaceAll("\n", "").length + 1;
  return new InputError(
    "duplicate-key",
    `${file}, line ${line}, column ${at - before.lastIndexOf("\n")}: ${quote(key)} appears twice in one object. Keep one.`,
  );
}

/**
 * Ranks the keys of valid JSON by where each first stands, and refuses one that an object repeats. JSON.parse hides
 * both: it keeps the last of two equal keys, and moves a key such as "7203" to the front.
 */
export function rankKeys(file: string, json: string): Map<string, number> {
  const ranks = new Map<string, number>();
  const objects: Set<string>[] = [];
  let [start, end] = [0, 0];
  for (let at = 0; at < json.length; at++) {
    const character = json[at];
    if (character === "{") objects.push(new Set());
    else if (character === "}") objects.pop();
    else if (character === '"') {
      start = at;
      end = at = closingQuote(json, at);
    } else if (character === ":") {
      const written = json.slice(start + 1, end);
      const key: string = written.includes("\\") ? JSON.parse(`"${written}"`) : written;
      const siblings = objects[objects.length - 1];
      if (siblings.has(key)) throw repeatedKey(file, json, start, key);
      siblings.add(key);
      if (!ranks.has(key)) ranks.set(key, ranks.size);
    }
  }
  return ranks;
}
