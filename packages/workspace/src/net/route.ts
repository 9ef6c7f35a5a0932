import type { LookupAddress } from "node:dns";
import { setTimeout as sleep } from "node:timers/promises";
import { isCatalogHost } from "./catalog-hosts.ts";
import { FetchError } from "./fetch-error.ts";
import { lookUp } from "./lookup.ts";
import { proxyFor } from "./proxy.ts";
import { isPublicServer } from "./reach.ts";
import type { Route } from "./send.ts";

/** Behind a proxy, the look-up of an outside name may never be answered. */
const PROXY_LOOKUP_MS = 2000;

function notPublic({ host }: URL, wasFound: boolean): FetchError {
  const fault = wasFound ? "is not a public address" : "cannot be looked up to see that it is public";
  return new FetchError(`${host} ${fault}, and neither a flag nor the config names it`, "final", {
    help: `to allow it, add "hosts": { "${host}": {} } to schemafit.json`,
  });
}

function lookUpBehindProxy(url: URL, cancelBy?: AbortSignal): Promise<LookupAddress[]> {
  const answer = lookUp(url, cancelBy).catch(() => []);
  return Promise.race([answer, sleep(PROXY_LOOKUP_MS, [], { ref: false })]);
}

/** How to reach an address, and whether it is known to be public. Refuses one that is not, unless `mayBePrivate`. */
export async function routeTo(
  url: URL,
  mayBePrivate: boolean,
  cancelBy?: AbortSignal,
): Promise<Route & { readonly isPublic: boolean }> {
  const proxy = proxyFor(url, process.env);
  if (proxy && (mayBePrivate || isCatalogHost(url))) return { proxy, isPublic: isCatalogHost(url) };
  const addresses = await (proxy ? lookUpBehindProxy : lookUp)(url, cancelBy);
  const isPublic = isPublicServer(
    url,
    addresses.map(({ address }) => address),
  );
  if (!isPublic && !mayBePrivate) throw notPublic(url, addresses.length > 0);
  return proxy ? { proxy, isPublic } : { addresses, isPublic };
}
