import { parseHTML } from "linkedom";

/** A document to draw in, where there is no browser. */
export function createDocument(): Document {
  return parseHTML("<!doctype html><html><body></body></html>").document;
}
