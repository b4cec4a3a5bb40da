/** Runs some work once a slot is free. */
export type Slots = <Value>(work: () => Promise<Value>) => Promise<Value>;

/** Shares a number of cores among all the runs of a worker: first come, first served. */
export function slots(count: number): Slots {
  const waiting: (() => void)[] = [];
  let free = count;
  return async (work) => {
    if (free > 0) free--;
    else await new Promise<void>((resume) => waiting.push(resume));
    try {
      return await work();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  };
}
