import { checkCost, LIMITS } from "@riskbudget/core";
import { tooLarge } from "../limits.ts";

/** The least heap that a list or an object takes, and that an item of one takes. */
const CONTAINER_BYTES = 48;
const ITEM_BYTES = 8;
/** A row of a real table has a few numbers in it, so the largest file holds far fewer. */
const MOST_CONTAINERS = 30_000_000;

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from(
  '"\\,[]{}',
  (mark) => mark.charCodeAt(0),
);

/** Refuses a text on which `JSON.parse`, or a walk through its result, would end the process. It need not be valid. */
export function checkJsonSize(file: string, json: string): void {
  let [depth, containers, items] = [0, 0, 0];
  for (let at = 0; at < json.length; at++) {
    const code = json.charCodeAt(at);
    if (code === QUOTE) {
      for (at++; at < json.length && json.charCodeAt(at) !== QUOTE; at++)
        if (json.charCodeAt(at) === BACKSLASH) at++;
    } else if (code === COMMA) items++;
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
    else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      containers++;
      if (++depth > LIMITS.nesting)
        throw tooLarge(
          file,
          `is nested more than ${LIMITS.nesting} deep`,
          "Check that it is the right file.",
        );
    }
  }
  const advice = "Save the table as CSV.";
  if (containers > MOST_CONTAINERS)
    throw tooLarge(file, "holds more than 30 million lists and objects", advice);
  checkCost(
    { heapBytes: json.length + CONTAINER_BYTES * containers + ITEM_BYTES * items },
    { what: `Reading ${file}`, advice },
  );
}
