export interface Progress {
  readonly done: number;
  readonly total: number;
  /** How much of `done` came from a checkpoint. */
  readonly restored: number;
}

export interface ProgressBar {
  update(progress: Progress): void;
  /** Wipes the bar, so that what follows starts on a clean line. */
  clear(): void;
}

type Terminal = Pick<NodeJS.WriteStream, "isTTY" | "columns" | "write">;

const WIDTH = 30;
const WIPE = "\r\x1b[K";

function duration(seconds: number): string {
  const whole = Math.ceil(seconds);
  if (whole < 60) return `${whole} s`;
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor((whole % 3600) / 60)} min`;
}

/** The bar after so many seconds. Work from a checkpoint took no time, so it says nothing of the pace. */
export function progressLine({ done, total, restored }: Progress, seconds: number): string {
  const bar = "#".repeat(Math.floor((WIDTH * done) / total)).padEnd(WIDTH, "-");
  const worked = done - restored;
  const left =
    worked > 0 && seconds >= 1 ? `, about ${duration((seconds * (total - done)) / worked)} left` : "";
  return `[${bar}] ${Math.floor((100 * done) / total)}%${left}`;
}

/** Draws on a terminal, and keeps quiet in a pipe or a file. */
export function progressBar(terminal: Terminal = process.stderr, label = ""): ProgressBar {
  const began = performance.now();
  let shown = "";
  const draw = (line: string): void => {
    if (terminal.isTTY && line !== shown) terminal.write(WIPE + line.slice(0, (terminal.columns || 80) - 1));
    shown = line;
  };
  return {
    update: (progress) => draw(label + progressLine(progress, (performance.now() - began) / 1000)),
    clear: () => draw(""),
  };
}

/** Writes a line in place of any bar, which is drawn again when it next moves. */
export function notice(message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? WIPE : ""}${message}\n`);
}
