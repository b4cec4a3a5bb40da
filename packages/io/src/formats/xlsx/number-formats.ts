import type { Member } from "../zip.ts";
import { readXml, unescaped } from "./xml.ts";

/** What a cell's format says of its number. */
export type NumberKind = "plain" | "percent" | "date" | "time";

/** The formats that the standard numbers. Those from 27 on are East Asian and Thai. */
function builtInKind(id: number): NumberKind {
  const within = (from: number, to: number): boolean => id >= from && id <= to;
  if (within(9, 10) || within(67, 68)) return "percent";
  if (within(18, 21) || within(45, 47)) return "time";
  return within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81) ? "date" : "plain";
}

function kindOf(code: string): NumberKind {
  // Quoted and escaped characters are only shown: 0.00"%" does not scale its number.
  const sections = code
    .toLowerCase()
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/g, " ")
    .replace(/(?<=s\]?)[.,]0+/g, "")
    .split(";");
  if (sections[0].includes("%")) return "percent";
  const dated = sections.find((section) => /[ymdhs]/.test(section) && !/[0#?cfi-loqrt-xz]/.test(section));
  if (dated === undefined) return "plain";
  return /[hs]/.test(dated) && !/[yd]/.test(dated) ? "time" : "date";
}

/** The kind of each style, by the number that a cell gives in its attribute `s`. */
export async function readNumberKinds(styles: Member | undefined): Promise<NumberKind[]> {
  const own = new Map<number, NumberKind>();
  const ids = { cellStyleXfs: [] as number[], cellXfs: [] as number[] };
  let section = "";
  if (!styles) return [];
  await readXml(styles, {
    open(tag, attributes) {
      if (tag === "numFmts" || tag === "cellStyleXfs" || tag === "cellXfs") section = tag;
      const { numFmtId, formatCode, xfId } = attributes();
      if (tag === "numFmt" && section === "numFmts") own.set(Number(numFmtId), kindOf(unescaped(formatCode)));
      if (tag === "xf" && (section === "cellStyleXfs" || section === "cellXfs"))
        ids[section].push(Number(numFmtId ?? ids.cellStyleXfs[Number(xfId)] ?? 0));
    },
    close(tag) {
      if (tag === section) section = "";
    },
  });
  return ids.cellXfs.map((id) => own.get(id) ?? builtInKind(id));
}
