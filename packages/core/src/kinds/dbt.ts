import { isObject } from "@schemafit/syntax";
import { BY_NAME, type Kind } from "./kind.ts";
import { findAbove } from "./neighbours.ts";

const PROPERTY_LISTS = ["models", "sources", "seeds", "snapshots", "macros", "exposures", "metrics"];

export const dbt: Kind = {
  name: "dbt",
  title: "a dbt file",
  recognise(value, subject) {
    if (/\/dbt_project\.ya?ml$/.test(subject.path)) return BY_NAME;
    const hasProperties = isObject(value) && PROPERTY_LISTS.some((key) => Array.isArray(value[key]));
    return hasProperties && findAbove(subject, "dbt_project.yml")
      ? { reason: "a dbt_project.yml above it" }
      : undefined;
  },
  schemaAddress: /\/dbt-jsonschema\//,
  yaml11: "common",
  placeholder: /\{[{%]/,
  reader: async () => (await import("./dbt/reader.ts")).reader,
};
