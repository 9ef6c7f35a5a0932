import { type IncomingMessage, STATUS_CODES } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { Trust } from "@schemafit/core";
import { isRemote } from "@schemafit/core/schema";
import { withoutSecrets } from "../address.ts";
import { readBody } from "./body.ts";
import type { CacheEntry } from "./cache.ts";
import { cachePolicyOf } from "./cache-control.ts";
import { isCatalogHost } from "./catalog-hosts.ts";
import { asFetchError, FetchError } from "./fetch-error.ts";
import type { Hosts } from "./hosts.ts";
import { routeTo } from "./route.ts";
import { send } from "./send.ts";

const MAX_REDIRECTS = 10;
const TRIES = 3;
const FIRST_PAUSE_MS = 200;
const LONGEST_PAUSE_MS = 20_000;
const HURRIED_MS = 1500;
/** A whole download may take this many times the time-out, however steadily it trickles. */
const WHOLE_TIMEOUTS = 6;

export interface Download {
  readonly uri: string;
  readonly trust: Trust;
  readonly hosts: Hosts;
  readonly signal: AbortSignal;
  /** The copy to revalidate. */
  readonly cached?: CacheEntry;
  /** The run can do without: one try, and a short wait. */
  readonly hurried: boolean;
}

/** Nothing when the server says that there is no such page. */
export type Downloaded = { readonly entry: CacheEntry; readonly mayStore: boolean } | undefined;

function timeoutMs(): number {
  const seconds = Number(process.env.SCHEMAFIT_TIMEOUT);
  return seconds > 0 ? Math.min(seconds, 3600) * 1000 : 10_000;
}

function refusal({ statusCode = 0, headers }: IncomingMessage, url: URL): FetchError {
  const after = headers["retry-after"] ?? "";
  const retryAfterMs = /^\d+$/.test(after) ? Number(after) * 1000 : Math.max(0, Date.parse(after) - Date.now()) || 0;
  const isPassing = [408, 429, 500, 502, 503, 504].includes(statusCode) && retryAfterMs <= LONGEST_PAUSE_MS;
  const wait = retryAfterMs > LONGEST_PAUSE_MS ? `, and asks to wait ${Math.ceil(retryAfterMs / 1000)} s` : "";
  const needsLogin = statusCode === 401 || statusCode === 403;
  return new FetchError(
    `the server answered ${statusCode} ${STATUS_CODES[statusCode] ?? ""}`.trim() + wait,
    isPassing ? "passing" : "final",
    { retryAfterMs, help: needsLogin ? `give headers for "${url.host}" under "hosts" in schemafit.json` : undefined },
  );
}

function redirectTarget(location: string, from: URL): URL {
  const target = URL.canParse(location, from.href) ? new URL(location, from) : undefined;
  if (!target || !isRemote(target.href)) throw new FetchError("it redirects to no http or https address", "final");
  if (from.protocol === "https:" && target.protocol === "http:") {
    throw new FetchError(`it redirects to ${withoutSecrets(target.href)}, which is not encrypted`, "final");
  }
  target.hash = "";
  return target;
}

async function follow(job: Download, signal: AbortSignal, onProgress: () => void): Promise<Downloaded> {
  const { cached, hosts } = job;
  const privateHosts: string[] = [];
  let url = new URL(job.uri);
  let isUsersOwn = job.trust === "user";
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const route = await routeTo(url, isUsersOwn || hosts.isNamed(url.host), job.hurried ? signal : undefined);
    const own = hosts.headersFor(url);
    if (!route.isPublic || Object.keys(own).length > 0) privateHosts.push(url.host);
    const known = cached?.uri === url.href ? cached : undefined;
    const headers = {
      accept: "application/schema+json, application/json, */*;q=0.8",
      "accept-encoding": "gzip, br",
      "user-agent": "schemafit",
      ...(known?.etag && { "if-none-match": known.etag }),
      ...(known?.lastModified && { "if-modified-since": known.lastModified }),
      ...own,
    };
    signal.throwIfAborted();
    const response = await send(url, route, headers, signal);
    try {
      const { statusCode = 0 } = response;
      const { location, etag, "last-modified": lastModified, "cache-control": control } = response.headers;
      const { mayStore, revalidateAfterMs: asked } = cachePolicyOf(response.headers);
      const revalidateAfterMs = privateHosts.length === 0 && isCatalogHost(url) ? undefined : asked;
      if (statusCode === 304 && known) {
        const renewed = { etag: etag ?? known.etag, privateHosts, ...(control !== undefined && { revalidateAfterMs }) };
        return { entry: { ...known, ...renewed }, mayStore };
      }
      if (statusCode === 404 || statusCode === 410) return undefined;
      if (statusCode === 200 || statusCode === 203) {
        const text = await readBody(response, onProgress);
        return { entry: { uri: url.href, text, etag, lastModified, revalidateAfterMs, privateHosts }, mayStore };
      }
      if (![301, 302, 303, 307, 308].includes(statusCode) || !location) throw refusal(response, url);
      url = redirectTarget(location, url);
      // An inner server that the user chose may point to another; a public one may not.
      isUsersOwn &&= "addresses" in route && !route.isPublic;
    } finally {
      response.destroy();
    }
  }
  throw new FetchError(`it redirects in a loop, or more than ${MAX_REDIRECTS} times`, "final");
}

async function tryOnce(job: Download): Promise<Downloaded> {
  const idleMs = job.hurried ? HURRIED_MS : timeoutMs();
  const stop = new AbortController();
  const after = (ms: number, message: string): NodeJS.Timeout =>
    setTimeout(() => stop.abort(new FetchError(`timed out: ${message} ${ms / 1000} s`, "silent")), ms);
  const idle = after(idleMs, "the server sent nothing for");
  const whole = after(timeoutMs() * WHOLE_TIMEOUTS, "the download took more than");
  const cancel = (): void => stop.abort(new FetchError("the download was called off", "final"));
  job.signal.addEventListener("abort", cancel);
  try {
    job.signal.throwIfAborted();
    return await new Promise((done, fail) => {
      stop.signal.addEventListener("abort", () => fail(stop.signal.reason));
      follow(job, stop.signal, () => idle.refresh()).then(done, fail);
    });
  } finally {
    clearTimeout(idle);
    clearTimeout(whole);
    job.signal.removeEventListener("abort", cancel);
  }
}

/** Follows redirects and tries again after a passing fault. Throws a `FetchError`. */
export async function download(job: Download): Promise<Downloaded> {
  for (let tries = 1; ; tries++) {
    try {
      return await tryOnce(job);
    } catch (error) {
      const failure = asFetchError(error);
      if (failure.kind !== "passing" || job.hurried || tries === TRIES) throw failure;
      const pause = Math.max(failure.details.retryAfterMs ?? 0, FIRST_PAUSE_MS * 2 ** (tries - 1));
      await sleep(pause, undefined, { signal: job.signal }).catch(() => Promise.reject(failure));
    }
  }
}
