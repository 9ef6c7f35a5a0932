import { BlockList, isIP } from "node:net";
import { FetchError } from "./fetch-error.ts";
import { hostnameOf } from "./lookup.ts";

type Environment = Readonly<Record<string, string | undefined>>;

export const portOf = (url: URL): string => url.port || (url.protocol === "https:" ? "443" : "80");

function isInSubnet(address: string, network: string, bits: number): boolean {
  const version = isIP(address);
  if (!version || version !== isIP(network) || bits > (version === 4 ? 32 : 128)) return false;
  const family = version === 4 ? "ipv4" : "ipv6";
  const subnet = new BlockList();
  subnet.addSubnet(network, bits, family);
  return subnet.check(address, family);
}

/** As curl and Go read NO_PROXY: a name covers its subdomains, and an entry may have a port or be a subnet. */
function isExempt(url: URL, entry: string): boolean {
  const name = hostnameOf(url);
  const subnet = /^(.+)\/(\d+)$/.exec(entry);
  if (subnet) return isInSubnet(name, subnet[1] ?? "", Number(subnet[2]));
  const [, host = entry, port] = /^\[(.*)\](?::(\d+))?$/.exec(entry) ?? /^([^:]*):(\d+)$/.exec(entry) ?? [];
  const domain = host.replace(/^\*?\./, "");
  return (!port || port === portOf(url)) && (domain === "*" || name === domain || name.endsWith(`.${domain}`));
}

/** The proxy that the environment prescribes for an address, if any. */
export function proxyFor(url: URL, environment: Environment): URL | undefined {
  const read = (name: string): string => environment[name] || environment[name.toUpperCase()] || "";
  const name = [`${url.protocol.slice(0, -1)}_proxy`, "all_proxy"].find(read);
  const exemptions =
    read("no_proxy")
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  if (!name || exemptions.some((entry) => isExempt(url, entry))) return undefined;
  const address = read(name).includes("://") ? read(name) : `http://${read(name)}`;
  if (URL.canParse(address) && /^https?:/i.test(address)) return new URL(address);
  throw new FetchError(`${name.toUpperCase()} is not the address of an http or https proxy`, "final");
}
