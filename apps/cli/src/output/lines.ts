import { printable } from "@riskbudget/core";

/** Text made safe for a terminal, with its line breaks kept. */
export function printableLines(text: string): string {
  return text.split("\n").map(printable).join("\n");
}
