export { formatDocument } from "./format-document.ts";
export { type DocumentKind, type PlacedDocument, readDocument } from "./read-document.ts";
export { type MandateFile, readMandate } from "./read-mandate.ts";
export { MANDATE_SCHEMA, mandateFault } from "./schema.ts";
