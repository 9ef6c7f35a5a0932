import { expect, test } from "vitest";
import { proxyFor } from "./proxy.ts";

const proxyHost = (address, environment) => proxyFor(new URL(address), environment)?.host;

test("each scheme has its variable, in either case, and the scheme of the proxy may be left out", () => {
  const environment = { HTTPS_PROXY: "secure.example.com:3128", http_proxy: "http://plain.example.com:8080" };
  expect(proxyHost("https://example.com/", environment)).toBe("secure.example.com:3128");
  expect(proxyHost("http://example.com/", environment)).toBe("plain.example.com:8080");
  expect(proxyHost("http://example.com/", { HTTPS_PROXY: "secure.example.com" })).toBeUndefined();
});

test.each([
  ["https://example.com/", "*", true],
  ["https://a.example.com/", "example.com", true],
  ["https://example.com/", "other, .EXAMPLE.com", true],
  ["https://a.example.com/", "*.example.com", true],
  ["https://bad-example.example.com/", "example.example.com", false],
  ["https://example.com/", "example.com:443", true],
  ["https://example.com/", "example.com:8443", false],
  ["https://10.1.2.3/", "10.0.0.0/8", true],
  ["https://11.1.2.3/", "10.0.0.0/8,10.0.0.0/99", false],
  ["https://[::1]:8443/", "::1", true],
  ["https://[::1]:8443/", "[::1]:8443", true],
])("%s with NO_PROXY=%s goes direct: %s", (address, NO_PROXY, isDirect) => {
  expect(proxyHost(address, { HTTPS_PROXY: "proxy.example.com", NO_PROXY }) === undefined).toBe(isDirect);
});

test("a proxy of another kind is refused without showing its password", () => {
  expect(() => proxyHost("https://example.com/", { ALL_PROXY: "socks5://me:hush@proxy.example.com" })).toThrow(
    /^ALL_PROXY is not the address of an http or https proxy$/,
  );
});
