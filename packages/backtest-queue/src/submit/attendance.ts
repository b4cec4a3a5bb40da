import type { Notify } from "../notice.ts";
import type { WorkerEntry } from "../redis/roster.ts";
import { PLATFORM, VERSION } from "../version.ts";

/** Makes the function that is given the live workers, and says what has changed that the user should know. */
export function attendance(label: string, notify: Notify): (workers: readonly WorkerEntry[]) => void {
  const seen = new Set<string>();
  let waiting = false;
  return (workers) => {
    for (const { id, name, version, platform } of workers) {
      if (seen.has(id)) continue;
      seen.add(id);
      if (version !== VERSION)
        notify(
          `The worker ${name} refuses this run: it has version ${version}, and the run needs ${VERSION}.`,
        );
      else if (platform !== PLATFORM)
        notify(
          `The worker ${name} has ${platform}, not ${PLATFORM}, so its last digits may differ from a local run's.`,
        );
    }
    const alone = !workers.some(({ version }) => version === VERSION);
    if (alone && !waiting)
      notify(`Waiting for a worker at ${label}. Start one with \`riskbudget worker --queue URL\`.`);
    if (waiting && !alone) notify("A worker has joined.");
    waiting = alone;
  };
}
