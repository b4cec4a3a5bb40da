import { checkCells } from "../../limits.ts";
import type { Member } from "../zip.ts";
import { type NumberKind, readNumberKinds } from "./number-formats.ts";
import { readXml, unescaped } from "./xml.ts";

/** What a workbook's sheets share. */
export interface Workbook {
  readonly sheets: readonly { readonly name: string; readonly part: Member }[];
  readonly strings: readonly string[];
  readonly kinds: readonly NumberKind[];
  /** Whether dates count from 1904, as on old Macs, and not from 1900. */
  readonly from1904: boolean;
}

/** A cell's text, in which a workbook writes control characters as _x000D_. */
export const cellText = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16))).trim();

async function readStrings(file: string, part: Member | undefined): Promise<string[]> {
  const strings: string[] = [];
  let [text, taking, phonetic] = ["", false, false];
  if (!part) return strings;
  await readXml(part, {
    open(tag) {
      // Japanese names come with their pronunciation, which is no part of them.
      phonetic ||= tag === "rPh";
      taking = tag === "t" && !phonetic;
    },
    text(more) {
      if (taking) text += more;
    },
    close(tag) {
      taking = false;
      phonetic &&= tag !== "rPh";
      if (tag !== "si") return;
      if (strings.push(cellText(text)) % 65_536 === 0) checkCells(file, 2 * strings.length);
      text = "";
    },
  });
  return strings;
}

export async function readWorkbook(file: string, members: readonly Member[]): Promise<Workbook> {
  const parts = new Map(members.map((member) => [member.name.toLowerCase(), member]));
  const partAt = (path = ""): Member | undefined =>
    parts.get((path.startsWith("/") ? path.slice(1) : `xl/${path}`).toLowerCase());
  const needed = (path = ""): Member => {
    const part = partAt(path);
    if (!part) throw new Error(`its part ${path} is missing`);
    return part;
  };

  const byId = new Map<string | undefined, string>();
  const byType = new Map<string | undefined, string>();
  await readXml(needed("_rels/workbook.xml.rels"), {
    open(_, attributes) {
      const { Id, Type, Target } = attributes();
      byId.set(Id, unescaped(Target));
      byType.set(Type?.split("/").at(-1), unescaped(Target));
    },
  });
  const sheets: Workbook["sheets"][number][] = [];
  let from1904 = false;
  await readXml(needed("workbook.xml"), {
    open(tag, attributes) {
      const own = attributes();
      if (tag === "workbookPr") from1904 ||= /^(1|true)$/i.test(own.date1904?.trim() ?? "");
      if (tag !== "sheet") return;
      const id = Object.entries(own).find(([name]) => /(^|:)id$/.test(name))?.[1];
      // A module of macros is listed as a sheet, but has no part.
      if (id) sheets.push({ name: unescaped(own.name), part: needed(byId.get(id)) });
    },
  });
  if (new Set(sheets.map(({ part }) => part)).size < sheets.length)
    throw new Error("two sheets share one part");
  return {
    sheets,
    strings: await readStrings(file, partAt(byType.get("sharedStrings") ?? "sharedStrings.xml")),
    kinds: await readNumberKinds(partAt(byType.get("styles") ?? "styles.xml")),
    from1904,
  };
}
