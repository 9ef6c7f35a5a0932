/** The first argument of a worker thread; no command line can hold it. */
export const WORKER_MARK = "\0worker";
