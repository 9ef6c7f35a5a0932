import { BY_NAME, type Kind } from "./kind.ts";

export const azurePipelines: Kind = {
  name: "azure-pipelines",
  title: "an Azure pipeline",
  recognise: (_, { path }) => (/\/\.?azure-pipelines\.ya?ml$/.test(path) ? BY_NAME : undefined),
  schemaAddress: /azure-pipelines[^/]*(?:\/.*service-schema)?\.json$|\/_apis\/distributedtask\/yamlschema/,
  usualPath: () => "azure-pipelines.yml",
  placeholder: /\$\{\{|\$\(|\$\[/,
};
