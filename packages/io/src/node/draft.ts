import { closeSync, openSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const drafts = new Set<string>();

function remove(draft: string): void {
  try {
    rmSync(draft, { force: true });
  } catch {
    // The failure of the write, if there was one, says more.
  }
}

function removeAll(): void {
  for (const draft of drafts) remove(draft);
}

/** A program with a listener of its own decides for itself whether to end. Any other ends as it would have. */
function onSignal(signal: NodeJS.Signals): void {
  process.off(signal, onSignal);
  if (process.listenerCount(signal) > 0) return;
  removeAll();
  // Windows cannot send SIGHUP.
  process.kill(process.pid, process.platform === "win32" ? "SIGINT" : signal);
}

/**
 * Lends `use` a new, empty file beside `path`, which is gone afterwards even if the process is interrupted. Signals are
 * caught only for that time, since a listener would keep Ctrl-C from ending a long calculation.
 */
export async function withDraft(
  path: string,
  mode: number | undefined,
  use: (draft: string) => Promise<void>,
): Promise<void> {
  const draft = join(dirname(path), `.riskbudget-${crypto.randomUUID()}.tmp`);
  if (drafts.size === 0) {
    process.on("exit", removeAll);
    for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  }
  drafts.add(draft);
  try {
    // Made at once, so that no signal can be handled before the file is there to remove.
    closeSync(openSync(draft, "wx", mode));
    await use(draft);
  } finally {
    remove(draft);
    // A signal that has just come would be lost with its listener.
    await nextTurn();
    await nextTurn();
    drafts.delete(draft);
    if (drafts.size === 0) {
      process.off("exit", removeAll);
      for (const signal of SIGNALS) process.off(signal, onSignal);
    }
  }
}
