import type { ReadingSettings } from "@schemafit/core";
import { addressOf, hasScheme } from "../address.ts";
import type { SchemaEntry } from "../config/config.ts";
import type { Context } from "../context.ts";

const FIELD = /\{(group|[kK]ind|version)\}/;

/** An entry of `kubernetes.crds` that is opened by its address, and not searched like a folder or glob. */
export const isAddressTemplate = (written: string): boolean => hasScheme(written) || FIELD.test(written);

/** Gives what the config says about reading a file, from the entries that match it. The first to set a key wins. */
export function readingSettings({ config, root }: Context): (entries?: readonly SchemaEntry[]) => ReadingSettings {
  const { kinds, yaml, placeholders, kubernetes } = config;
  const templates = kubernetes?.crds
    ?.filter(isAddressTemplate)
    .map((written) => addressOf(written, root).replace(/%7B(group|[kK]ind|version)%7D/g, "{$1}"));
  const forAll: ReadingSettings = {
    kinds,
    yaml,
    placeholders,
    kubernetes: { version: kubernetes?.version, templates },
  };
  return (entries = []) => {
    if (!entries.some((entry) => entry.kind || entry.yaml || entry.placeholders)) return forAll;
    return {
      ...forAll,
      kind: entries.find((entry) => entry.kind)?.kind,
      yaml: entries.find((entry) => entry.yaml)?.yaml ?? yaml,
      placeholders: entries.find((entry) => entry.placeholders)?.placeholders ?? placeholders,
    };
  };
}
