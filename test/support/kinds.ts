import { project } from "./cli.ts";

const reference = (name) => ({ allOf: [{ $ref: `#/components/schemas/io.k8s.${name}` }], default: {} });
const object = (properties, more = {}) => ({ type: "object", properties, ...more });
const text = { type: "string", default: "" };

const resource = (group, kind, body) =>
  object(
    { apiVersion: text, kind: text, metadata: reference("meta.v1.ObjectMeta"), ...body },
    { "x-kubernetes-group-version-kind": [{ group, version: "v1", kind }] },
  );

const SHARED = {
  "meta.v1.ObjectMeta": object({
    name: text,
    creationTimestamp: { type: "string", format: "date-time" },
    labels: { type: "object", additionalProperties: text },
  }),
  "resource.Quantity": { oneOf: [{ type: "string" }, { type: "number" }] },
  "intstr.IntOrString": { format: "int-or-string", oneOf: [{ type: "integer" }, { type: "string" }] },
  "core.v1.Container": object(
    {
      name: text,
      args: { type: "array", items: text },
      imagePullPolicy: text,
      port: reference("intstr.IntOrString"),
      limits: { type: "object", additionalProperties: reference("resource.Quantity") },
    },
    { required: ["name"] },
  ),
  "core.v1.PodSpec": object(
    {
      containers: { type: "array", items: reference("core.v1.Container") },
      hostNetwork: { type: "boolean" },
      defaultMode: { type: "integer", format: "int32", maximum: 511 },
    },
    { required: ["containers"] },
  ),
};

/** In the form of Kubernetes' OpenAPI files, with far fewer fields. */
const openApiFile = (schemas) => ({
  openapi: "3.0.0",
  info: { title: "Kubernetes", version: "unversioned" },
  paths: {},
  components: {
    schemas: Object.fromEntries(Object.entries({ ...SHARED, ...schemas }).map(([id, each]) => [`io.k8s.${id}`, each])),
  },
});

const CORE = openApiFile({
  "core.v1.Pod": resource("", "Pod", { spec: reference("core.v1.PodSpec") }),
  "core.v1.Secret": resource("", "Secret", {
    data: { type: "object", additionalProperties: { type: "string", format: "byte" } },
  }),
});

const APPS = openApiFile({
  "apps.v1.Deployment": resource("apps", "Deployment", { spec: reference("apps.v1.DeploymentSpec") }),
  "apps.v1.DeploymentSpec": object(
    {
      replicas: { type: "integer", format: "int32", description: "How many pods should run." },
      selector: { type: "object" },
      template: object({ spec: reference("core.v1.PodSpec") }),
    },
    { required: ["selector", "template"] },
  ),
});

const KUBERNETES_FILES = { "api__v1_openapi.json": CORE, "apis__apps__v1_openapi.json": APPS };

/** A project whose catalog and Kubernetes schemas lie in its own `store/`. `entries` maps globs to schemas. */
export function kindProject(files, { config = {}, entries = {}, release = "1.35" } = {}) {
  const stored = Object.entries(entries).map(([glob, [name, schema]]) => ({ glob, name, schema }));
  const releaseFolder = `store/k8s/release-${release}/api/openapi-spec/v3`;
  return project({
    "schemafit.json": {
      catalogs: ["store/catalog.json"],
      mirrors: { "https://raw.githubusercontent.com/kubernetes/kubernetes/": "store/k8s/" },
      ignore: ["store"],
      ...config,
    },
    "store/catalog.json": { schemas: stored.map(({ glob, name }) => ({ name, fileMatch: [glob], url: name })) },
    ...Object.fromEntries(stored.map(({ name, schema }) => [`store/${name}`, schema])),
    ...Object.fromEntries(Object.entries(KUBERNETES_FILES).map(([name, file]) => [`${releaseFolder}/${name}`, file])),
    ...files,
  });
}

/** A run's findings, one to a line, and then each file that did not get a verdict. */
export async function findings(app, ...args) {
  const { report, stderr } = await app.check(args);
  if (!report) return stderr;
  const found = report.diagnostics.map(
    ({ file, line, severity, message }) => `${file}:${line} ${severity}: ${message}`,
  );
  const unchecked = report.files.filter(({ status }) => status === "unchecked").map(({ file }) => file);
  return [...found, ...(unchecked.length > 0 ? [`unchecked: ${unchecked.join(" ")}`] : [])].join("\n");
}

export const pod = (spec) => `apiVersion: v1\nkind: Pod\nmetadata: { name: tea }\nspec:\n${spec}\n`;

export const deployment = (spec) => `apiVersion: apps/v1\nkind: Deployment\nmetadata: { name: tea }\nspec:\n${spec}\n`;

export const crd = (kind, spec) => `apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata: { name: ${kind.toLowerCase()}s.tea.example }
spec:
  group: tea.example
  names: { kind: ${kind} }
  versions:
    - name: v1
      schema:
        openAPIV3Schema: ${JSON.stringify(object({ spec }))}
`;

export const custom = (kind, spec) =>
  `apiVersion: tea.example/v1\nkind: ${kind}\nmetadata: { name: a }\nspec:\n${spec}\n`;
