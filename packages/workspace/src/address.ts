import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/** Two letters at least, since `C:` is a drive. */
export const hasScheme = (text: string): boolean => /^([a-z][a-z0-9+.-]+:\/\/|file:|urn:)/i.test(text);

export const withoutFragment = (uri: string): string => uri.split("#", 1)[0] ?? uri;

/** What the user wrote, a path or an address, as an absolute address. A `#` starts a fragment unless it is in a file's name. */
export function addressOf(written: string, folder: string): string {
  if (hasScheme(written)) return URL.canParse(written) ? new URL(written).href : written;
  const hash = written.lastIndexOf("#");
  const hasFragment = hash > 0 && !existsSync(resolve(folder, written));
  if (hasFragment && (/^#(\/|$)/.test(written.slice(hash)) || existsSync(resolve(folder, written.slice(0, hash))))) {
    return pathToFileURL(resolve(folder, written.slice(0, hash))).href + written.slice(hash);
  }
  return pathToFileURL(resolve(folder, written)).href;
}

/** Nothing for an address that names no file on this system. */
export function pathOf(uri: string): string | undefined {
  try {
    // A `%` that starts no escape stands for itself.
    return uri.startsWith("file:") ? fileURLToPath(uri.replace(/%(?![0-9a-f]{2})/gi, "%25")) : undefined;
  } catch {
    return undefined;
  }
}

/** For messages: without a password, or the values of query parameters that look like credentials. */
export function withoutSecrets(uri: string): string {
  return uri
    .replace(/^([a-z][a-z0-9+.-]*:\/\/)[^/?#]*@/i, "$1")
    .replace(/([?&][^=&#]*(?:token|key|secret|sig|password|auth|credential)[^=&#]*=)[^&#]*/gi, "$1***");
}
