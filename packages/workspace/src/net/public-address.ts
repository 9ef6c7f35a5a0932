import { BlockList, isIPv4, isIPv6 } from "node:net";

function blocks(family: "ipv4" | "ipv6", subnets: string): BlockList {
  const list = new BlockList();
  for (const subnet of subnets.split(" ")) {
    const [network = "", bits] = subnet.split("/");
    list.addSubnet(network, Number(bits), family);
  }
  return list;
}

/** 168.63.129.16 is Azure's own host service, which every machine there can reach. */
const SPECIAL_V4 = blocks(
  "ipv4",
  "0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.0.2.0/24 " +
    "168.63.129.16/32 192.88.99.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3",
);
const BENCHMARKING_V4 = blocks("ipv4", "198.18.0.0/15");
const GLOBAL_V6 = blocks("ipv6", "2000::/3");
/** Protocol assignments such as Teredo, documentation, and 6to4. */
const SPECIAL_V6 = blocks("ipv6", "2001::/23 2001:db8::/32 2002::/16 3fff::/20");
/** IPv4-mapped and NAT64 addresses, as `URL` spells them. */
const HOLDS_V4 = /^\[(?:::ffff:|64:ff9b::)([0-9a-f]{1,4}):([0-9a-f]{1,4})\]$/;

/** Whether an IP address is on the open internet: not loopback, private, link-local or reserved, in any spelling. */
export function isPublicAddress(address: string): boolean {
  if (isIPv4(address)) return !SPECIAL_V4.check(address, "ipv4");
  if (!isIPv6(address) || address.includes("%")) return false;
  const halves = HOLDS_V4.exec(new URL(`http://[${address}]`).hostname)?.slice(1);
  if (!halves) return GLOBAL_V6.check(address, "ipv6") && !SPECIAL_V6.check(address, "ipv6");
  const bytes = halves.map((half) => Number.parseInt(half, 16)).flatMap((half) => [half >> 8, half & 255]);
  return isPublicAddress(bytes.join("."));
}

/** Some VPNs answer every look-up with an address from the benchmarking range, and find the real server themselves. */
export const isVpnStandIn = (address: string): boolean => isIPv4(address) && BENCHMARKING_V4.check(address, "ipv4");
