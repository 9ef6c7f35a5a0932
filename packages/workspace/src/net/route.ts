import { FetchError } from "./fetch-error.ts";
import { lookUp } from "./lookup.ts";
import { proxyFor } from "./proxy.ts";
import { isPublicAddress } from "./public-address.ts";
import type { Route } from "./send.ts";

function notPublic({ host }: URL): FetchError {
  return new FetchError(`${host} is not a public address, and neither a flag nor the config names it`, "final", {
    help: `to allow it, add "hosts": { "${host}": {} } to schemafit.json`,
  });
}

/** How to reach an address, and whether it is known to be public. Refuses one that is not, unless `mayBePrivate`. */
export async function routeTo(
  url: URL,
  mayBePrivate: boolean,
  cancelBy?: AbortSignal,
): Promise<Route & { readonly isPublic: boolean }> {
  const proxy = proxyFor(url, process.env);
  if (proxy && mayBePrivate) return { proxy, isPublic: false };
  const addresses = await lookUp(url, cancelBy).catch((error) => {
    // Behind a proxy, outside names are often unknown. Over TLS, no inner service can answer to such a name.
    if (proxy && url.protocol === "https:" && url.hostname.slice(0, -1).includes(".")) return [];
    throw error;
  });
  const isPublic = addresses.every(({ address }) => isPublicAddress(address));
  if (!isPublic && !mayBePrivate) throw notPublic(url);
  return proxy ? { proxy, isPublic } : { addresses, isPublic };
}
