/**
 * - `passing`: may well work in a moment.
 * - `silent`: the server did not answer in time, and each new try would cost as long.
 * - `final`: trying again changes nothing.
 */
export type FailureKind = "passing" | "silent" | "final";

/** Why a download failed, in words for the user that follow its address. */
export class FetchError extends Error {
  constructor(
    message: string,
    readonly kind: FailureKind,
    readonly details: { readonly help?: string; readonly retryAfterMs?: number } = {},
  ) {
    super(message);
  }
}

const CAUSES: Readonly<Record<string, readonly [string, FailureKind]>> = {
  ECONNREFUSED: ["the connection was refused", "final"],
  ECONNRESET: ["the connection broke off before the answer was complete", "passing"],
  EPIPE: ["the connection broke off before the answer was complete", "passing"],
  ETIMEDOUT: ["the connection timed out", "silent"],
  ENOTFOUND: ["the host's name was not found", "final"],
  EAI_AGAIN: ["the host's name could not be looked up; is the network down?", "final"],
  ENETUNREACH: ["the network cannot be reached", "final"],
  EHOSTUNREACH: ["the host cannot be reached", "final"],
  EPROTO: ["the server does not speak TLS as expected", "final"],
};

export function asFetchError(error: unknown): FetchError {
  if (error instanceof FetchError) return error;
  const { code = "", message } = error as NodeJS.ErrnoException;
  const [cause, kind] = CAUSES[code] ?? [message || code, "final"];
  const isAboutIssuer = /SELF_SIGNED|UNABLE_TO_(GET|VERIFY)/.test(code);
  const help = isAboutIssuer ? "to trust a private authority, set NODE_EXTRA_CA_CERTS to its certificate" : undefined;
  return new FetchError(cause, kind, { help });
}
