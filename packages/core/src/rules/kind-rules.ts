import type { RuleDoc } from "../model/rule-doc.ts";

const cronJob = (apiVersion: string): string => `apiVersion: ${apiVersion}\nkind: CronJob\nmetadata:\n  name: backup\n`;

const api = (example: string): string => `openapi: 3.0.3
info: { title: Shop, version: "1" }
paths: {}
components:
  schemas:
    Quantity:
      type: integer
      example: ${example}
`;

/** What the tool that owns a kind of file objects to, beyond the file's schema. */
export const KIND_RULES: readonly RuleDoc[] = [
  {
    id: "data/removed-api",
    severity: "warning",
    summary: "A Kubernetes resource has an `apiVersion` that Kubernetes no longer serves.",
    why: "A current cluster refuses the resource. The message names the version that has taken its place, whose fields may differ. For an older cluster, set `kubernetes.version` in the config.",
    examples: {
      bad: [{ file: "backup.yaml", text: cronJob("«batch/v1beta1»") }],
      good: [{ file: "backup.yaml", text: cronJob("batch/v1") }],
    },
  },
  {
    id: "data/invalid-example",
    severity: "warning",
    summary: "An example in an OpenAPI or AsyncAPI document does not fit the schema that it illustrates.",
    why: "Readers copy examples, and mock servers send them. An example may leave out a required property that is `readOnly` or `writeOnly`.",
    examples: {
      bad: [{ file: "api.yaml", text: api("«many»") }],
      good: [{ file: "api.yaml", text: api("3") }],
    },
  },
];
