import { join, resolve } from "node:path";
import { isInside } from "../paths.ts";
import { isFile } from "./local-text.ts";

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Gives the file that stands in for an address, if one does. The longest prefix is tried first. */
export function createMirrors(
  mirrors: Readonly<Record<string, string>>,
  root: string,
): (uri: string) => string | undefined {
  const prefixes = Object.entries(mirrors)
    .map(([prefix, folder]) => ({
      prefix: URL.canParse(prefix) ? new URL(prefix).href : prefix,
      folder: resolve(root, folder),
    }))
    .sort((a, b) => b.prefix.length - a.prefix.length);
  return (uri) => {
    for (const { prefix, folder } of prefixes) {
      if (!uri.startsWith(prefix)) continue;
      const path = resolve(join(folder, unescaped(uri.slice(prefix.length).replace(/\?.*/s, ""))));
      const found = [path, `${path}.json`].find((each) => isInside(folder, each) && isFile(each));
      if (found) return found;
    }
    return undefined;
  };
}
