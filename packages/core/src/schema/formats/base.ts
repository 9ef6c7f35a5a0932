import { fullFormats } from "ajv-formats/dist/formats.js";

// The formats that ajv-formats has exactly right. Its others differ from the RFCs, or overflow on a long string.
const date = fullFormats.date as { validate: (text: string) => boolean };
const ipv4 = fullFormats.ipv4 as RegExp;
const ipv6 = fullFormats.ipv6 as RegExp;

export const isDate = date.validate;
export const isIpv4 = (text: string): boolean => ipv4.test(text);
export const isIpv6 = (text: string): boolean => ipv6.test(text);
