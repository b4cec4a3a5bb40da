import { shellLine } from "@riskbudget/report";

/** These change no figure. Without them a report is the same wherever it ran, and holds no queue's password. */
const INCIDENTAL =
  /^--(report|output|save-strategy|format|export|workers|threads|checkpoint|queue|stream|no-stream|no-series)(=|$)/;

/** Whether the word after an option is its value. `--queue` may stand alone. */
function takes(option: string, next = ""): boolean {
  return option === "queue" ? !next.startsWith("-") : !/^(stream$|no-)/.test(option);
}

/** A command that gives the same figures, as a shell would take it. */
export function commandLine(args: readonly string[]): string {
  const words = ["riskbudget"];
  for (let i = 0; i < args.length; i++) {
    const incidental = INCIDENTAL.exec(args[i]);
    if (!incidental) words.push(args[i]);
    else if (incidental[2] === "" && takes(incidental[1], args[i + 1])) i++;
  }
  return shellLine(words);
}
