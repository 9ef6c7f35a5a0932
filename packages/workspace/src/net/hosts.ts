import { isRemote } from "@schemafit/core/schema";
import type { Context } from "../context.ts";
import { trustedConfig } from "../untrusted.ts";
import { FetchError } from "./fetch-error.ts";

/** What the user's flags and config say about servers. A server is a host's name with its port. */
export interface Hosts {
  isNamed(host: string): boolean;
  headersFor(url: URL): Record<string, string>;
}

function expanded(template: string, host: string): string {
  return template.replace(/\$\{(\w+)\}/g, (_, name: string) => {
    const value = process.env[name]?.trim();
    if (value && /^[\t -~]+$/.test(value)) return value;
    const fault = value ? "has characters that a header cannot hold" : "is not set";
    throw new FetchError(`the headers for ${host} need the environment variable ${name}, which ${fault}`, "final");
  });
}

export function createHosts(context: Context): Hosts {
  const { settings } = context;
  const config = trustedConfig(context);
  if (context.config.hosts && !config.hosts)
    context.notice('with --untrusted, "hosts" in the project\'s config is ignored');
  const written = [
    settings.schema,
    ...(settings.addresses ?? []),
    ...(settings.catalogs ?? []),
    ...(config.catalogs ?? []),
    ...(config.kubernetes?.crds ?? []),
    ...Object.keys(config.mirrors ?? {}),
    ...(config.schemas ?? []).map(({ schema }) => schema),
  ];
  const urls = written.flatMap((text) => (text && isRemote(text) && URL.canParse(text) ? [new URL(text)] : []));
  const configured = new Map(
    Object.entries(config.hosts ?? {}).map(([host, each]) => [host.toLowerCase().replace(/:(80|443)$/, ""), each]),
  );
  const named = new Set([...configured.keys(), ...urls.map(({ host }) => host)]);
  return {
    isNamed: (host) => named.has(host),
    headersFor(url) {
      // Or a file under check could have a token sent in the clear, by naming the http twin of an https server.
      const isSafe =
        url.protocol === "https:" ||
        /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname) ||
        urls.some(({ origin }) => origin === url.origin);
      const headers = Object.entries((isSafe && configured.get(url.host)?.headers) || {});
      return Object.fromEntries(headers.map(([name, value]) => [name.toLowerCase(), expanded(value, url.host)]));
    },
  };
}
