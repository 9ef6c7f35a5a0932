import type { Reporter } from "./reporter.ts";

export const FORMATS = ["pretty", "compact", "json", "sarif", "github", "junit", "gitlab"] as const;
export type Format = (typeof FORMATS)[number];

const MODULES: Readonly<Record<Format, () => Promise<Reporter>>> = {
  pretty: async () => (await import("./pretty.ts")).pretty,
  compact: async () => (await import("./compact.ts")).compact,
  json: async () => (await import("./json.ts")).json,
  sarif: async () => (await import("./sarif.ts")).sarif,
  github: async () => (await import("./github.ts")).github,
  junit: async () => (await import("./junit.ts")).junit,
  gitlab: async () => (await import("./gitlab.ts")).gitlab,
};

export const loadReporter = (format: Format): Promise<Reporter> => MODULES[format]();
