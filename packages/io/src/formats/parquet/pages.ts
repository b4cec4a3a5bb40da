import { InputError, quote } from "@riskbudget/core";
import type { RowGroup } from "hyparquet";
import { deserializeTCompactProtocol } from "hyparquet/src/thrift.js";
import { crc32 } from "../crc.ts";

/** Refuses a group of rows in which a page fails its checksum. Writers may give one, and hyparquet ignores it. */
export function checkPages(title: string, file: ArrayBuffer, { columns }: RowGroup): void {
  for (const { meta_data: column } of columns) {
    if (!column) continue;
    const start = Number(column.dictionary_page_offset || column.data_page_offset);
    const end = Math.min(file.byteLength, start + Number(column.total_compressed_size));
    const reader = { view: new DataView(file), offset: start };
    while (reader.offset < end) {
      const { field_3: size, field_4: crc } = deserializeTCompactProtocol(reader);
      // A writer gives every page a checksum, or none.
      if (typeof crc !== "number" || typeof size !== "number") break;
      if (crc32(new Uint8Array(file, reader.offset, size)) !== (crc | 0)) {
        throw new InputError(
          "damaged-file",
          `${title} is damaged: a checksum (CRC) fails in the column ${quote(column.path_in_schema.join("."))}. Save or download it again.`,
        );
      }
      reader.offset += size;
    }
  }
}
