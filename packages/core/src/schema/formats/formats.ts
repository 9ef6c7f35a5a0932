import type { DialectName } from "../../model/dialect-name.ts";
import { isDate, isIpv4, isIpv6 } from "./base.ts";
import { isEmail, isIdnEmail } from "./email.ts";
import { isHostname, isIdnHostname, isPlainHostname } from "./hostname.ts";
import { isJsonPointer, isRelativePointer, isRelativePointerWithIndex } from "./pointer.ts";
import { isRegex } from "./regex.ts";
import { isDateTime, isDuration, isTime } from "./time.ts";
import { isIri, isIriReference, isUri, isUriReference, isUriTemplate } from "./uri.ts";

export interface Format {
  test(text: string): boolean;
  /** Completes "must be …". */
  readonly noun: string;
  /** Empty for a format of the user's own. */
  readonly example: string;
}

const UUID = /^[\dA-Fa-f]{8}-[\dA-Fa-f]{4}-[\dA-Fa-f]{4}-[\dA-Fa-f]{4}-[\dA-Fa-f]{12}$/;

const FORMATS: Readonly<Record<string, Format>> = {
  "date-time": { test: isDateTime, noun: "a date and time", example: "2024-05-17T09:30:00Z" },
  date: { test: isDate, noun: "a date", example: "2024-05-17" },
  time: { test: isTime, noun: "a time with its offset", example: "09:30:00Z" },
  duration: { test: isDuration, noun: "an ISO 8601 duration", example: "PT1H30M" },
  email: { test: isEmail, noun: "an email address", example: "name@example.com" },
  "idn-email": { test: isIdnEmail, noun: "an email address", example: "name@example.com" },
  hostname: { test: isHostname, noun: "a host name", example: "www.example.com" },
  "idn-hostname": { test: isIdnHostname, noun: "a host name", example: "www.example.com" },
  ipv4: { test: isIpv4, noun: "an IPv4 address", example: "192.0.2.1" },
  ipv6: { test: isIpv6, noun: "an IPv6 address", example: "2001:db8::1" },
  uri: { test: isUri, noun: "an absolute URI", example: "https://example.com/page" },
  "uri-reference": { test: isUriReference, noun: "a URI or a relative reference", example: "../page" },
  iri: { test: isIri, noun: "an absolute IRI", example: "https://example.com/page" },
  "iri-reference": { test: isIriReference, noun: "an IRI or a relative reference", example: "../page" },
  "uri-template": { test: isUriTemplate, noun: "a URI template", example: "https://example.com/users/{id}" },
  uuid: { test: (text) => UUID.test(text), noun: "a UUID", example: "3f2b8c1e-5d4a-4e7b-9c60-1a2b3c4d5e6f" },
  "json-pointer": { test: isJsonPointer, noun: "a JSON Pointer", example: "/items/0" },
  "relative-json-pointer": { test: isRelativePointer, noun: "a relative JSON Pointer", example: "1/name" },
  regex: { test: isRegex, noun: "a regular expression", example: "^[a-z]+$" },
};

export const FORMAT_NAMES: readonly string[] = Object.keys(FORMATS);

/** Every standard format is known in every dialect, also in drafts older than the format. */
export function formatNamed(name: string, dialect: DialectName): Format | undefined {
  const format = Object.hasOwn(FORMATS, name) ? FORMATS[name] : undefined;
  if (!format) return undefined;
  if (name === "hostname" && (dialect === "draft4" || dialect === "draft6"))
    return { ...format, test: isPlainHostname };
  if (name === "relative-json-pointer" && dialect === "2020-12") return { ...format, test: isRelativePointerWithIndex };
  return format;
}
