import { type Candidate, withWayOut } from "@schemafit/core";
import { isRemote } from "@schemafit/core/schema";
import { JobError } from "@schemafit/syntax";
import { addressOf, withoutFragment, withoutSecrets } from "../address.ts";
import type { Context } from "../context.ts";
import { pathInProject } from "../files/path-in-project.ts";
import { DEFAULT_CATALOG } from "../names.ts";
import { once } from "../once.ts";
import type { CatalogContent, CatalogEntry } from "../schemas/catalog-content.ts";
import type { SchemaHost } from "../schemas/host.ts";
import { readCatalog } from "./catalog.ts";
import { createMatcher } from "./matcher.ts";

export interface Catalog extends CatalogContent {
  readonly address: string;
  /** What its entries' addresses are relative to. */
  readonly base: string;
  /** Why the default catalog is empty. */
  readonly failure?: JobError;
}

/** Each catalog is read when it is first needed; earlier ones win. */
export interface Catalogs {
  readonly addresses: readonly string[];
  candidatesFor(path: string): Promise<Candidate[]>;
  /** Why the default catalog is empty, if it has been needed and could not be had. */
  failure(): Promise<JobError | undefined>;
  /** Every entry, with an absolute address. */
  entries(): Promise<CatalogEntry[]>;
  /** Those that have been needed so far, with absolute addresses. */
  consulted(): Promise<Catalog[]>;
}

const urlOf = ({ url }: CatalogEntry, base: string): string =>
  URL.canParse(url, base) ? new URL(url, base).href : url;

/** Drops a remote catalog's local addresses: chosen by name, they would be read as the user's own. */
function withAddresses(catalog: Catalog): Catalog {
  const schemas = catalog.schemas.map((entry) => ({ ...entry, url: urlOf(entry, catalog.base) }));
  return { ...catalog, schemas: schemas.filter(({ url }) => isRemote(url) || !isRemote(catalog.address)) };
}

export function createCatalogs({ settings, config, root, projectRoot, notice }: Context, host: SchemaHost): Catalogs {
  const failsOnUnavailable = settings.failOnUnavailable ?? config.failOnUnavailable;
  let failure: JobError | undefined;

  async function read(address: string): Promise<Catalog> {
    const shown = host.displayName(address);
    const found = await host.readSchema(address, "user");
    if (!found) throw new JobError(`the catalog ${shown} does not exist`, { rule: "load/catalog" });
    return { ...(await readCatalog(found.text, shown)), address, base: found.uri ?? address };
  }

  async function load(address: string): Promise<Catalog> {
    const lock = isRemote(address) && !host.mirrorOf(address) ? await host.lock() : undefined;
    const content = settings.pins === "renew" ? undefined : lock?.catalogs[withoutSecrets(address)];
    const pinned = content && { ...content, address, base: address };
    if (pinned && !settings.pins) return pinned;
    try {
      const live = await read(address);
      const names = new Set(pinned?.schemas.map(({ name }) => name));
      return pinned
        ? { ...live, schemas: [...pinned.schemas, ...live.schemas.filter(({ name }) => !names.has(name))] }
        : live;
    } catch (error) {
      if (!(error instanceof JobError)) throw error;
      if (pinned) {
        notice(`only the catalog entries that are already pinned were considered: ${error.message}`);
        return pinned;
      }
      if (address !== DEFAULT_CATALOG) {
        throw new JobError(error.message, { ...error.details, rule: "load/catalog" });
      }
      // `vendor` is the way out, and says itself what it could not get.
      if (failsOnUnavailable && !settings.pins) throw withWayOut(new JobError(error.message, { rule: "load/catalog" }));
      failure = error;
      notice(`no schemas are looked up in the SchemaStore catalog: ${error.message}`);
      return { general: true, schemas: [], address, base: address, failure: error };
    }
  }

  const given = [
    ...(settings.catalogs ?? []).map((written) => addressOf(written, settings.cwd)),
    ...(config.catalogs ?? [DEFAULT_CATALOG]).map((written) => addressOf(written, root)),
  ];
  const consulted: Promise<Catalog>[] = [];
  const addresses = [...new Set(settings.noCatalog ? [] : given)];
  const sources = addresses.map((address) => {
    const catalog = once(() => {
      const loading = load(address);
      consulted.push(loading);
      return loading;
    });
    return { catalog, matcher: once(async () => createMatcher(await catalog())) };
  });

  /** Dead links, as `vendor` found. Nothing that the user does can bring them back, so they fail no run. */
  const deadLinks = once(
    async () => new Set(failsOnUnavailable && !settings.pins ? (await host.lock())?.unavailable : []),
  );

  return {
    addresses,
    failure: async () => failure,
    async candidatesFor(path) {
      const candidates: Candidate[] = [];
      const steps = pathInProject(projectRoot, path);
      for (const { catalog, matcher } of sources) {
        const { address, base, general } = await catalog();
        const trust = isRemote(address) ? "remote" : "user";
        for (const { entry, ...match } of (await matcher())(steps)) {
          const uri = urlOf(entry, base);
          if (!(await deadLinks()).has(withoutFragment(uri)))
            candidates.push({ ...match, uri, name: entry.name, general, trust });
        }
        if (candidates.some(({ broad }) => !broad)) break;
      }
      return candidates;
    },
    entries: once(async () => {
      const all = await Promise.all(sources.map(({ catalog }) => catalog()));
      return all.flatMap((catalog) => withAddresses(catalog).schemas);
    }),
    consulted: async () => (await Promise.all(consulted)).map(withAddresses),
  };
}
