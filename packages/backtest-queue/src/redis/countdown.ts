const TICK_MILLISECONDS = 100;

export interface Countdown {
  restart(): void;
  cancel(): void;
}

/**
 * A timeout that counts only the time for which this process runs. An ordinary one would fire as soon as a suspended
 * process woke, before the answer that it waits for had been read.
 */
export function countdown(seconds: number, onEnd: () => void): Countdown {
  let ticks = 0;
  const timer = setInterval(() => {
    if (++ticks * TICK_MILLISECONDS < 1000 * seconds) return;
    clearInterval(timer);
    onEnd();
  }, TICK_MILLISECONDS);
  return {
    restart() {
      ticks = 0;
    },
    cancel: () => clearInterval(timer),
  };
}
