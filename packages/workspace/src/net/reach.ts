import { isIP } from "node:net";
import { isCatalogHost } from "./catalog-hosts.ts";
import { hostnameOf } from "./lookup.ts";
import { isPublicAddress, isVpnStandIn } from "./public-address.ts";

/** Names that only an inner network resolves. */
const INNER_NAME = /^[^.]*\.?$|\.(internal|local|localhost|localdomain|home\.arpa|svc)\.?$/;

/** Over TLS, a server must prove that it has the name, which no inner service can do for a stranger's name. */
const provesItsName = (url: URL): boolean =>
  url.protocol === "https:" && !isIP(hostnameOf(url)) && !INNER_NAME.test(url.hostname);

/**
 * Whether an address counts as public, given the answer to the look-up of its name. Behind a proxy, outside names often
 * get no answer, and some VPNs give each name a stand-in; then only the name itself can be judged.
 */
export function isPublicServer(url: URL, addresses: readonly string[]): boolean {
  if (addresses.length > 0 && addresses.every(isPublicAddress)) return true;
  const isHidden = addresses.every((address) => isPublicAddress(address) || isVpnStandIn(address));
  return isHidden && (provesItsName(url) || isCatalogHost(url));
}
