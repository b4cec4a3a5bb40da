/**
 * Takes every step, even after one has failed, so that an output which cannot be written costs no other. It then throws
 * the failure, or all of them together.
 */
export async function deliver(...steps: readonly (() => unknown)[]): Promise<void> {
  const failures: unknown[] = [];
  for (const step of steps) {
    try {
      await step();
    } catch (error) {
      failures.push(error);
    }
  }
  if (failures.length > 0) throw failures.length === 1 ? failures[0] : new AggregateError(failures);
}
