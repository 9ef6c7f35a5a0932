import { isObject, type JsonObject, own, type Value } from "@schemafit/syntax";
import { BY_CONTENT, BY_NAME, type Kind } from "./kind.ts";

const ITEM_KEYS = { stages: ["stage"], jobs: ["job", "deployment"], steps: ["task", "pwsh", "powershell", "checkout"] };

const TEMPLATE_KEYS = /^(?:name|parameters|variables|resources|schedules|stages|jobs|steps)$/;

const hasItems = (value: JsonObject): boolean =>
  Object.entries(ITEM_KEYS).some(([list, keys]) => {
    const items = value[list];
    return (
      Array.isArray(items) && items.some((item) => [...keys, "template"].some((key) => own(item, key) !== undefined))
    );
  });

function isPipeline(value: Value): boolean {
  if (!isObject(value) || !("trigger" in value || "pr" in value || "pool" in value)) return false;
  return own(value.pool, "vmImage") !== undefined || own(value.extends, "template") !== undefined || hasItems(value);
}

const USUAL_PLACE = /azure[._-]?pipelines?|\/\.(?:azure|azuredevops|pipelines|vsts)[^/]*\//i;

const textOf = (value: Value | undefined): string => (typeof value === "string" ? value : "");

/** Only Azure names its tasks so. */
const hasTask = (steps: Value | undefined): boolean =>
  Array.isArray(steps) && steps.some((step) => /^\w+@\d+$/.test(textOf(own(step, "task"))));

/** A template has neither a trigger nor a pool, and a pipeline may leave them out too. */
function isTemplate(value: Value, path: string): boolean {
  if (!isObject(value) || !(value.steps ?? value.jobs ?? value.stages)) return false;
  if (!Object.keys(value).every((key) => TEMPLATE_KEYS.test(key))) return false;
  const jobs = Array.isArray(value.jobs) ? value.jobs : [];
  return [value, ...jobs].some((each) => hasTask(own(each, "steps"))) || (USUAL_PLACE.test(path) && hasItems(value));
}

export const azurePipelines: Kind = {
  name: "azure-pipelines",
  title: "an Azure pipeline",
  recognise(value, { path, parsed }) {
    if (/\/\.?azure-pipelines\.ya?ml$/.test(path)) return BY_NAME;
    return parsed.syntax === "yaml" && (isPipeline(value) || isTemplate(value, path)) ? BY_CONTENT : undefined;
  },
  schemaAddress: /azure-pipelines[^/]*(?:\/.*service-schema)?\.json$|\/_apis\/distributedtask\/yamlschema/,
  usualPath: () => "azure-pipelines.yml",
  // Every scalar is text to Azure, so hardly a pipeline is valid as it stands.
  isAlwaysReread: true,
  placeholder: /\$\{\{|\$\(|\$\[/,
  reader: async () => (await import("./azure/reader.ts")).reader,
};
