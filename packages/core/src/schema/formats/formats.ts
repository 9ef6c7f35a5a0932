import { fullFormats } from "ajv-formats/dist/formats.js";
import type { DialectName } from "../dialect-name.ts";

export interface Format {
  test(text: string): boolean;
  /** Completes "must be …". */
  readonly noun: string;
  readonly example: string;
}

function base(name: keyof typeof fullFormats, noun: string, example: string): [string, Format] {
  const entry = fullFormats[name];
  const check = typeof entry === "object" && "validate" in entry ? entry.validate : entry;
  const test = check instanceof RegExp ? (text: string) => check.test(text) : (check as (text: string) => boolean);
  return [name, { test, noun, example }];
}

const FORMATS = new Map([
  base("date-time", "a date and time", "2024-05-17T09:30:00Z"),
  base("date", "a date", "2024-05-17"),
  base("time", "a time with its offset", "09:30:00Z"),
  base("duration", "an ISO 8601 duration", "PT1H30M"),
  base("email", "an email address", "name@example.com"),
  base("hostname", "a host name", "www.example.com"),
  base("ipv4", "an IPv4 address", "192.0.2.1"),
  base("ipv6", "an IPv6 address", "2001:db8::1"),
  base("uri", "an absolute URI", "https://example.com/page"),
  base("uri-reference", "a URI or a relative reference", "../page"),
  base("uri-template", "a URI template", "https://example.com/{id}"),
  base("uuid", "a UUID", "3f2b8c1e-5d4a-4e7b-9c60-1a2b3c4d5e6f"),
  base("json-pointer", "a JSON Pointer", "/items/0"),
  base("relative-json-pointer", "a relative JSON Pointer", "1/name"),
  base("regex", "a regular expression", "^[a-z]+$"),
]);

export const FORMAT_NAMES: readonly string[] = [...FORMATS.keys()];

export function formatNamed(name: string, _dialect: DialectName): Format | undefined {
  return FORMATS.get(name);
}
