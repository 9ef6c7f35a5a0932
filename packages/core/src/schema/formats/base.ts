import type { fullFormats } from "ajv-formats/dist/formats.js";

let loaded: typeof fullFormats | undefined;

/** Loaded on first use: its expressions take a while to build, and most runs need none. */
function ajvFormats(): typeof fullFormats {
  loaded ??= require("ajv-formats/dist/formats.js").fullFormats as typeof fullFormats;
  return loaded;
}

// The formats that ajv-formats has exactly right. Its others differ from the RFCs, or overflow on a long string.
export const isDate = (text: string): boolean =>
  (ajvFormats().date as { validate: (text: string) => boolean }).validate(text);
export const isIpv4 = (text: string): boolean => (ajvFormats().ipv4 as RegExp).test(text);
export const isIpv6 = (text: string): boolean => (ajvFormats().ipv6 as RegExp).test(text);
