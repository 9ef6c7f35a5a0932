import type { Span } from "../text/lines.ts";

export interface Place extends Span {
  /** As shown to the user. */
  readonly file: string;
  readonly uri: string;
}

export interface JobErrorDetails {
  /** `load/…` as a rule; `load/limit` for an input past a limit. */
  readonly rule?: string;
  readonly place?: Place;
  readonly help?: string;
}

/** The job cannot be done (exit status 2), and the message tells the user why. Any other exception is a bug. */
export class JobError extends Error {
  // As the library exports it.
  override readonly name = "SchemafitError";

  constructor(
    message: string,
    readonly details: JobErrorDetails = {},
  ) {
    super(message);
  }
}
