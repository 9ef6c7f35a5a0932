/**
 * Thrown by synchronous code that has reached a `$ref` to a document that is still loading.
 * Evaluation stays synchronous this way; `settled` waits and runs it again.
 */
export class Pending {
  constructor(readonly loads: readonly Promise<unknown>[]) {}
}

/** Runs `work`, which must have no side effects, again and again until every document that it reaches is loaded. */
export async function settled<T>(work: () => T): Promise<T> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Pending)) throw error;
      await Promise.all(error.loads);
    }
  }
}
