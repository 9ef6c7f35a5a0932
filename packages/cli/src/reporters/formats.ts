import type { Reporter } from "./reporter.ts";

export const CI_FORMATS = ["sarif", "github", "junit", "gitlab"] as const;
export const FORMATS = ["pretty", "compact", "json", ...CI_FORMATS] as const;
export type Format = (typeof FORMATS)[number];

export const isCiFormat = (name: string | undefined): name is (typeof CI_FORMATS)[number] =>
  CI_FORMATS.some((format) => format === name);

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
