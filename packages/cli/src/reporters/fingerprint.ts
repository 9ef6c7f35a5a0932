import { createHash } from "node:crypto";
import type { Diagnostic } from "@schemafit/core";

/** Names each diagnostic by file, rule, pointer and which such one it is, so that moving lines keeps the name. */
export function fingerprinter(): (diagnostic: Diagnostic, path: string) => string {
  const seen = new Map<string, number>();
  return ({ rule, pointer }, path) => {
    const key = JSON.stringify([path, rule, pointer ?? null]);
    const occurrence = (seen.get(key) ?? 0) + 1;
    seen.set(key, occurrence);
    return createHash("sha256").update(`${key}${occurrence}`).digest("hex").slice(0, 32);
  };
}
