import { isObject, own, type Value } from "@schemafit/syntax";
import { BY_CONTENT, BY_NAME, type Kind } from "./kind.ts";

const ITEM_KEYS = { stages: ["stage"], jobs: ["job", "deployment"], steps: ["task", "pwsh", "powershell", "checkout"] };

/** A template has neither a trigger nor a pool of its own, and is only a part of a pipeline. */
function isPipeline(value: Value): boolean {
  if (!isObject(value) || !("trigger" in value || "pr" in value || "pool" in value)) return false;
  if (own(value.pool, "vmImage") !== undefined || own(value.extends, "template") !== undefined) return true;
  return Object.entries(ITEM_KEYS).some(([list, keys]) => {
    const items = value[list];
    return (
      Array.isArray(items) && items.some((item) => [...keys, "template"].some((key) => own(item, key) !== undefined))
    );
  });
}

export const azurePipelines: Kind = {
  name: "azure-pipelines",
  title: "an Azure pipeline",
  recognise(value, { path, parsed }) {
    if (/\/\.?azure-pipelines\.ya?ml$/.test(path)) return BY_NAME;
    return parsed.syntax === "yaml" && isPipeline(value) ? BY_CONTENT : undefined;
  },
  schemaAddress: /azure-pipelines[^/]*(?:\/.*service-schema)?\.json$|\/_apis\/distributedtask\/yamlschema/,
  usualPath: () => "azure-pipelines.yml",
  scalarsAreText: true,
  placeholder: /\$\{\{|\$\(|\$\[/,
  reader: async () => (await import("./azure/reader.ts")).reader,
};
