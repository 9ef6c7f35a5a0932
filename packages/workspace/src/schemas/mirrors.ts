import { join, resolve } from "node:path";
import { isInside } from "../paths.ts";

export interface Mirrored {
  readonly path: string;
  readonly folder: string;
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Gives the paths that may stand in for an address, in the order to try them: the longest prefix comes first. */
export function mirrorPaths(mirrors: Readonly<Record<string, string>>, root: string): (uri: string) => Mirrored[] {
  const prefixes = Object.entries(mirrors)
    .map(([prefix, folder]) => ({
      prefix: URL.canParse(prefix) ? new URL(prefix).href : prefix,
      folder: resolve(root, folder),
    }))
    .sort((a, b) => b.prefix.length - a.prefix.length);
  return (uri) =>
    prefixes.flatMap(({ prefix, folder }) => {
      if (!uri.startsWith(prefix)) return [];
      const path = resolve(join(folder, unescaped(uri.slice(prefix.length).replace(/\?.*/s, ""))));
      return [path, `${path}.json`].filter((each) => isInside(folder, each)).map((each) => ({ path: each, folder }));
    });
}
