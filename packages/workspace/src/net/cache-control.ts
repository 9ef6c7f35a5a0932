import type { IncomingHttpHeaders } from "node:http";

/** What a server's `Cache-Control` asks of a private cache. */
export interface CachePolicy {
  readonly mayStore: boolean;
  /** After this long, the copy may be used only if the server confirms it. */
  readonly revalidateAfterMs?: number;
}

/** `max-age` counts only beside `must-revalidate`: most file hosts send a few minutes, and a hook would wait on each run. */
export function cachePolicyOf({ "cache-control": control = "", age }: IncomingHttpHeaders): CachePolicy {
  const directives = control.toLowerCase().match(/(?:[^,"\s]|"[^"]*")+/g) ?? ([] as string[]);
  const mayStore = !directives.includes("no-store");
  if (directives.includes("no-cache")) return { mayStore, revalidateAfterMs: 0 };
  if (!directives.includes("must-revalidate")) return { mayStore };
  const maxAge = directives.map((each) => /^max-age="?(\d{1,12})/.exec(each)?.[1]).find(Boolean) ?? 0;
  return { mayStore, revalidateAfterMs: Math.max(0, Number(maxAge) - (Number(age) || 0)) * 1000 };
}
