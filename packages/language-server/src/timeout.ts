const TIMEOUT_MILLISECONDS = 150;

/** The outcome, unless it is waiting for a download. Plain work never lets the timer run, however long it takes. */
export function unlessDownloading<T>(work: Promise<T>): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((done) => {
    timer = setTimeout(done, TIMEOUT_MILLISECONDS, undefined);
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}
