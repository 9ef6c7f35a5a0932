import { expect, test } from "vitest";
import { isPublicAddress } from "./public-address.ts";

const words = (text) => text.trim().split(/\s+/);

test.each(
  words(`0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.1 127.255.0.9 169.254.1.1 172.16.0.1 172.31.255.255 192.168.0.1 198.18.0.1
  168.63.129.16 224.0.0.1 255.255.255.255 :: ::1 fe80::1 fe80::1%eth0 fc00::1 fd12:3456::1 ff02::1 ::ffff:127.0.0.1 ::ffff:a00:1
  0:0:0:0:0:FFFF:C0A8:0001 ::127.0.0.1 64:ff9b::10.0.0.1 64:ff9b:1::1 2002:7f00:1:: 2001::1 2001:db8::1 localhost 1.2.3`),
)("%s is not public", (address) => expect(isPublicAddress(address)).toBe(false));

test.each(words("1.2.3.4 100.128.0.1 172.15.255.255 172.32.0.1 223.255.255.1 2600::1 ::ffff:1.2.3.4 64:ff9b::102:304"))(
  "%s is public",
  (address) => expect(isPublicAddress(address)).toBe(true),
);
