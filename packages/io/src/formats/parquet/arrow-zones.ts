import { viewOf } from "../../source.ts";

/** The places of fields in the FlatBuffers tables of Arrow's Message.fbs and Schema.fbs. */
const MESSAGE_HEADER = 2;
const SCHEMA_FIELDS = 1;
const FIELD_NAME = 0;
const FIELD_TYPE_TAG = 2;
const FIELD_TYPE = 3;
const TIMESTAMP_ZONE = 1;
const TIMESTAMP_TAG = 10;

/** The time zone of each column that has one, from the Arrow schema that Polars, R and others store in Parquet. */
export function arrowZones(base64: string): Map<string, string> {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const view = viewOf(bytes);
  const follow = (at: number): number => at + view.getUint32(at, true);
  /** Where a table keeps a field, or 0 if it lacks it. */
  const slot = (table: number, field: number): number => {
    const directory = table - view.getInt32(table, true);
    const entry = 4 + 2 * field;
    const offset = entry < view.getUint16(directory, true) ? view.getUint16(directory + entry, true) : 0;
    return offset && table + offset;
  };
  const text = (at: number): string => {
    if (at === 0) return "";
    const start = follow(at) + 4;
    return new TextDecoder().decode(bytes.subarray(start, start + view.getUint32(start - 4, true)));
  };

  // The message comes after its length, and since Arrow 0.15 after a marker too.
  const message = follow(view.getInt32(0, true) === -1 ? 8 : 4);
  const fields = follow(slot(follow(slot(message, MESSAGE_HEADER)), SCHEMA_FIELDS));
  const zones = new Map<string, string>();
  for (let i = 1; i <= view.getUint32(fields, true); i++) {
    const field = follow(fields + 4 * i);
    if (bytes[slot(field, FIELD_TYPE_TAG)] !== TIMESTAMP_TAG) continue;
    const zone = text(slot(follow(slot(field, FIELD_TYPE)), TIMESTAMP_ZONE));
    if (zone) zones.set(text(slot(field, FIELD_NAME)), zone);
  }
  return zones;
}
