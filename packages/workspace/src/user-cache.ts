import { isAbsolute, join } from "node:path";

export function userCacheFolder(): string {
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return join(XDG_CACHE_HOME, "schemafit");
  if (process.platform === "win32" && LOCALAPPDATA) return join(LOCALAPPDATA, "schemafit", "Cache");
  // Loaded here, since a run that needs no cache should not wait for the module.
  const home = (require("node:os") as typeof import("node:os")).homedir();
  return join(home, process.platform === "darwin" ? "Library/Caches" : ".cache", "schemafit");
}
