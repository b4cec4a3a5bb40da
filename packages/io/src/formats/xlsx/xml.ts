/// <reference path="./saxen.d.ts" />
import { LIMITS } from "@riskbudget/core";
import { decode, Parser } from "saxen";
import { MAX_LINE_BYTES } from "../../limits.ts";
import type { Member } from "../zip.ts";

/** Values still hold their entities, which `unescaped` replaces. */
export type Attributes = Readonly<Record<string, string | undefined>>;

/** What hears of a document's parts. Tags come without their prefix. */
export interface XmlListener {
  open(tag: string, attributes: () => Attributes): void;
  close?(tag: string): void;
  text?(text: string): void;
  /** Asked now and then. The rest of the document is skipped once it is true. */
  done?(): boolean;
}

export const unescaped = (text = ""): string => (text.includes("&") ? decode(text) : text);
const unprefixed = (tag: string): string => (tag.length > 2 ? tag.slice(tag.indexOf(":") + 1) : tag);

/** Reads a part of a workbook piece by piece, so that its text is never held whole. */
export async function readXml(part: Member, listener: XmlListener): Promise<void> {
  let [depth, sinceTag] = [0, 0];
  const parser = new Parser()
    .on("openTag", (tag, attributes) => {
      if (++depth > LIMITS.nesting) throw new Error("its XML is nested too deeply");
      sinceTag = 0;
      listener.open(unprefixed(tag), attributes);
    })
    .on("closeTag", (tag) => {
      depth--;
      listener.close?.(unprefixed(tag));
    })
    .on("text", (text) => listener.text?.(unescaped(text)))
    .on("cdata", (text) => listener.text?.(text));
  const decoder = new TextDecoder();
  let rest = "";
  for await (const chunk of part.chunks()) {
    const text = decoder.decode(chunk, { stream: true });
    sinceTag += text.length;
    if (sinceTag > MAX_LINE_BYTES) throw new Error("a text in it has no end");
    // Cut before a tag, so that no entity is split.
    const cut = text.lastIndexOf("<");
    if (cut < 0) rest += text;
    else {
      parser.write(rest + text.slice(0, cut));
      rest = text.slice(cut);
    }
    if (listener.done?.()) return;
  }
  parser.write(rest).end();
}
