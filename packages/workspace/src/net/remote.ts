import type { SchemaText, Trust } from "@schemafit/core";
import { JobError } from "@schemafit/syntax";
import { withoutSecrets } from "../address.ts";
import type { Context } from "../context.ts";
import { DEFAULT_CATALOG } from "../names.ts";
import { type CacheEntry, cacheFolder, readEntry } from "./cache.ts";
import { isSchemaStore } from "./catalog-hosts.ts";
import type { Downloader } from "./downloader.ts";
import { FetchError } from "./fetch-error.ts";
import { createHosts } from "./hosts.ts";

const FRESH_MS = 24 * 60 * 60 * 1000;

/** The web behind a cache. A fresh copy is served without loading any network code. */
export interface Remote {
  read(uri: string, trust: Trust): Promise<SchemaText | undefined>;
  /** What the cache has, however old. */
  cached(uri: string, trust: Trust): Cached | undefined;
  /** Many servers answer 404, not 401, to a request that lacks a login. */
  helpForMissing(uri: string): string | undefined;
  close(): Promise<void>;
}

type Cached = CacheEntry & { readonly age: number };

const isFresh = ({ age, isDoubtful, revalidateAfterMs = FRESH_MS }: Cached): boolean =>
  !isDoubtful && Math.max(age, 0) < Math.min(revalidateAfterMs, FRESH_MS);

export function createRemote(context: Context): Remote {
  const { settings, config, notice } = context;
  const folder = cacheFolder(settings);
  const hosts = createHosts(context);
  const underWay = new Map<string, Promise<CacheEntry | undefined>>();
  let downloader: Promise<Downloader> | undefined;

  /**
   * Whether the run fails when the server cannot confirm the copy. For a public server that the user did not choose it
   * does not: common web hosts send `must-revalidate` with every file, and no hook would work without the network.
   */
  function mustBeConfirmed(uri: string, trust: Trust, { age, revalidateAfterMs, privateHosts }: Cached): boolean {
    if (settings.pins === "renew") return true;
    const isUsersOwn = privateHosts.length > 0 || (trust === "user" && uri !== DEFAULT_CATALOG);
    return (
      isUsersOwn && (settings.refresh || (revalidateAfterMs !== undefined && Math.max(age, 0) >= revalidateAfterMs))
    );
  }

  function fetch(uri: string, trust: Trust, cached?: Cached): Promise<CacheEntry | undefined> {
    downloader ??= import("./downloader.ts").then(({ createDownloader }) => createDownloader(folder, notice));
    const key = `${trust === "user"} ${uri}`;
    const waitsInFull =
      settings.pins ||
      settings.refresh ||
      (settings.failOnUnavailable ?? config.failOnUnavailable) ||
      process.env.SCHEMAFIT_TIMEOUT;
    const hurried = !waitsInFull && (cached ? !mustBeConfirmed(uri, trust, cached) : uri === DEFAULT_CATALOG);
    const job =
      underWay.get(key) ??
      downloader.then((each) => each.fetch({ uri, trust, hosts, cached, hurried })).finally(() => underWay.delete(key));
    underWay.set(key, job);
    return job;
  }

  const fromCache: Remote["cached"] = (uri, trust) => {
    const found = readEntry(folder, uri);
    return trust === "user" || found?.privateHosts.every(hosts.isNamed) ? found : undefined;
  };

  async function read(uri: string, trust: Trust): Promise<CacheEntry | undefined> {
    const cached = fromCache(uri, trust);
    const mayTrustCache = settings.pins !== "renew" && !settings.refresh;
    if (cached && (settings.offline || (mayTrustCache && isFresh(cached)))) return cached;
    const shown = withoutSecrets(uri);
    if (settings.offline) {
      throw new JobError(`cannot get ${shown}: the run is offline, and no cache, mirror or vendored copy has it`, {
        help: "run once with the network, or pin it with `schemafit vendor`",
      });
    }
    if (!URL.canParse(uri)) throw new JobError(`${shown} is not a valid address`);
    try {
      return await fetch(uri, trust, cached);
    } catch (error) {
      if (!(error instanceof FetchError)) throw error;
      if (!cached || mustBeConfirmed(uri, trust, cached)) {
        const fallback = cached && !settings.pins ? "--offline uses the cached copy without asking" : undefined;
        throw new JobError(`cannot get ${shown}: ${error.message}`, { help: error.details.help ?? fallback });
      }
      const { host } = new URL(uri);
      notice(`using stale copies from the cache for ${host}: ${error.message}`, host);
      return cached;
    }
  }

  return {
    async read(uri, trust) {
      const entry = await read(uri, trust);
      return entry && { text: entry.text, uri: entry.uri === uri ? undefined : entry.uri };
    },
    cached: fromCache,
    helpForMissing(uri) {
      const url = new URL(uri);
      if (isSchemaStore(url)) return undefined;
      return Object.keys(hosts.headersFor(url)).length > 0
        ? `check the address, and that the headers for "${url.host}" under "hosts" give access to it`
        : `check the address; if it needs a login, give headers for "${url.host}" under "hosts" in schemafit.json`;
    },
    close: async () => (await downloader)?.close(),
  };
}
