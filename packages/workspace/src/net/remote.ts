import type { SchemaText, Trust } from "@schemafit/core";
import { JobError } from "@schemafit/syntax";
import { withoutSecrets } from "../address.ts";
import type { Context } from "../context.ts";
import { DEFAULT_CATALOG } from "../names.ts";
import { type CacheEntry, cacheFolder, readEntry } from "./cache.ts";
import type { Downloader } from "./downloader.ts";
import { FetchError } from "./fetch-error.ts";
import { createHosts } from "./hosts.ts";

const FRESH_MS = 24 * 60 * 60 * 1000;

/** The web behind a cache. A fresh copy is served without loading any network code. */
export interface Remote {
  read(uri: string, trust: Trust): Promise<SchemaText | undefined>;
  /** What the cache has, however old. */
  cached(uri: string, trust: Trust): (CacheEntry & { readonly age: number }) | undefined;
  close(): Promise<void>;
}

export function createRemote(context: Context): Remote {
  const { settings, notice } = context;
  const folder = cacheFolder(settings);
  const hosts = createHosts(context);
  const underWay = new Map<string, Promise<CacheEntry | undefined>>();
  let downloader: Promise<Downloader> | undefined;

  function fetch(uri: string, trust: Trust, cached?: CacheEntry): Promise<CacheEntry | undefined> {
    downloader ??= import("./downloader.ts").then(({ createDownloader }) => createDownloader(folder, notice));
    const key = `${trust === "user"} ${uri}`;
    const isPatient = settings.pins || process.env.SCHEMAFIT_TIMEOUT;
    const hurried = !isPatient && (cached !== undefined || uri === DEFAULT_CATALOG);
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
    const mustBeCurrent = settings.pins === "renew";
    if (cached && !mustBeCurrent && (settings.offline || cached.age < FRESH_MS)) return cached;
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
      if (!cached || mustBeCurrent) {
        throw new JobError(`cannot get ${shown}: ${error.message}`, { help: error.details.help });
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
    close: async () => (await downloader)?.close(),
  };
}
