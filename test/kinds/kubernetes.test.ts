import { expect, test } from "vitest";
import { deployment, findings, kindProject, pod } from "../support/kinds.ts";

const WORKLOAD = "  selector: {}\n  template: {}";

test("each document of a stream gets the schema of its type", async () => {
  const app = kindProject({
    "all.yaml": `${deployment(`  replicas: two\n${WORKLOAD}`)}---\n${pod("  containers: []\n  hostNetwrok: true")}`,
    "pod.json": { apiVersion: "v1", kind: "Pod", metadata: { labels: { tier: 1 } } },
  });
  expect(await findings(app)).toMatchInlineSnapshot(`
    "all.yaml:5 error: replicas must be an integer, but is the string "two"
    all.yaml:14 error: "hostNetwrok" is not a known key here; did you mean "hostNetwork"?
    pod.json:6 error: tier must be a string, but is the number 1"
  `);
});

test("values are read as kubectl and the API server read them", async () => {
  const app = kindProject({
    "fine.yaml": pod(`  hostNetwork: yes
  defaultMode: 0644
  containers:
    - { name: a, port: http, args: [~, 22:22], imagePullPolicy: "", limits: { cpu: 0.5, memory: 1Gi, gpu: ~ } }
    - { name: !!str no, port: 80, args: }`).replace("{ name: tea }", "{ creationTimestamp: null }"),
    "wrong.yaml": pod(`  colour:
  containers:
    - name: n
      port: 1.5
      imagePullPolicy: always
      limits: { memory: 1GB }
    - name:`),
    "secret.yaml": "apiVersion: v1\nkind: Secret\ndata: { a: dGVh, b: hunter2 }\n",
  });
  expect(await findings(app)).toMatchInlineSnapshot(`
    "secret.yaml:3 error: this must be encoded in base64
    wrong.yaml:5 error: "colour" is not a known key here
    wrong.yaml:7 error: name must be a string, but is the boolean false, as YAML 1.1 reads n
    wrong.yaml:8 error: port must be an integer or a string, but is the number 1.5
    wrong.yaml:9 error: imagePullPolicy must be "Always", "IfNotPresent" or "Never", but is "always"; did you mean "Always"?
    wrong.yaml:10 error: a quantity is a number with a suffix such as m, k, M, G, Ki, Mi or Gi
    wrong.yaml:11 error: containers[1] is missing the key "name""
  `);
});

test("the items of a List are checked by their own types", async () => {
  const items = [
    { apiVersion: "v1", kind: "Pod", spec: { containers: [], hostNetwork: 1, defaultMode: null } },
    { apiVersion: "other.example/v1", kind: "Unknown", spec: 1 },
    { apiVersion: "apps/v1beta2", kind: "Deployment" },
  ];
  const text = `apiVersion: v1\nkind: List\nitems:\n${items.map((item) => `  - ${JSON.stringify(item)}\n`).join("")}`;
  expect(await findings(kindProject({ "list.yaml": text }))).toMatchInlineSnapshot(`
    "list.yaml:4 error: hostNetwork must be a boolean, but is the number 1
    list.yaml:6 warning: apps/v1beta2 Deployment was removed in Kubernetes 1.16; its successor is apps/v1"
  `);
});

test("a mistake in the type is reported, and other tools' types are left alone", async () => {
  const head = (apiVersion, kind) => `apiVersion: ${apiVersion}\nkind: ${kind}\nmetadata: {}\n`;
  const app = kindProject({
    "a.yaml": head("v1", "Deployment"),
    "b.yaml": head("apps/v1", "Deploymnet"),
    "c.yaml": head("app/v1", "Deployment"),
    "d.yaml": "apiversion: v1\nkind: Pod\nmetadata: {}\n",
    "knative.yaml": head("serving.knative.dev/v1", "Service"),
    "openshift.yaml": head("v1", "Template"),
    "kubeconfig.yaml": "apiVersion: v1\nkind: Config\nclusters: []\n",
  });
  expect(await findings(app)).toMatchInlineSnapshot(`
    "a.yaml:1 error: the apiVersion of a Deployment is apps/v1, not v1
    b.yaml:2 error: apps/v1 has no kind "Deploymnet"; did you mean "Deployment"?
    c.yaml:1 error: the apiVersion of a Deployment is apps/v1, not app/v1
    d.yaml:1 error: unknown key "apiversion"; did you mean "apiVersion"?
    unchecked: knative.yaml kubeconfig.yaml openshift.yaml"
  `);
});

test("the config's version chooses the schemas, and which APIs count as removed", async () => {
  const files = {
    "job.yaml": "apiVersion: batch/v1beta1\nkind: CronJob\nspec: {}\n",
    "pod.yaml": pod("  containers: 1"),
  };
  expect(await findings(kindProject(files), "job.yaml")).toMatchInlineSnapshot(`
    "job.yaml:1 warning: batch/v1beta1 CronJob was removed in Kubernetes 1.25; its successor is batch/v1
    unchecked: job.yaml"
  `);
  const old = kindProject(files, { config: { kubernetes: { version: "1.24" } }, release: "1.24" });
  expect(await findings(old)).toMatchInlineSnapshot(`
    "pod.yaml:5 error: containers must be a list, but is the number 1
    unchecked: job.yaml"
  `);
});

test("patches and templates are not blamed for what they lack, but for what they get wrong", async () => {
  const app = kindProject({
    "overlay/kustomization.yaml": "resources: [../base/web.yaml]\npatches:\n  - path: ../shared/scale.yaml\n",
    "shared/scale.yaml": deployment("  replicas: two"),
    "base/web.yaml": deployment("  template: { spec: {} }"),
    "drop.yaml": deployment("  template: { spec: { containers: [{ name: a, $patch: delete }] } }"),
    "alone.yaml": deployment("  selector: {}"),
    "envsubst.yaml": deployment(`  replicas: \${COUNT}\n${WORKLOAD}`),
    "jinja.yaml": deployment(`  replicas: {{ count }}\n${WORKLOAD}`),
    "sops.yaml": 'apiVersion: v1\nkind: Secret\ndata: { a: "ENC[AES256_GCM,data:x]" }\nsops: { mac: x }\n',
  });
  expect(await findings(app)).toMatchInlineSnapshot(`
    "alone.yaml:4 error: spec is missing the key "template"
    base/web.yaml:5 error: spec is missing the key "containers"
    shared/scale.yaml:5 error: replicas must be an integer, but is the string "two"
    unchecked: overlay/kustomization.yaml"
  `);
});

test("without catalogs no schema is fetched, and the user's schema wins", async () => {
  const app = kindProject({ "pod.yaml": pod("  containers: 1"), "store/own.json": { required: ["status"] } });
  expect(await findings(app, "--no-catalog")).toBe("unchecked: pod.yaml");
  expect(await findings(app, "--schema", "store/own.json", "pod.yaml")).toMatchInlineSnapshot(
    `"pod.yaml:1 error: the document is missing the key "status""`,
  );
});

test("schemas that cannot be had leave the files unchecked, with one notice", async () => {
  const app = kindProject(
    { "a.yaml": pod("  containers: 1"), "b.yaml": deployment("  replicas: x") },
    { release: "0" },
  );
  const { status, stderr, report } = await app.check();
  expect(status).toBe(0);
  expect(stderr.match(/left unchecked/g)).toHaveLength(1);
  expect(report.files.filter((file) => file.status === "unchecked")).toHaveLength(2);
  expect((await app.check(["--fail-on-unavailable"])).status).toBe(2);
});

test("a base may lack what a patch adds, and a patch with a target may have any type", async () => {
  const app = kindProject({
    "kustomization.yaml": `resources: [pod.yaml, web.yaml]
patches:
  - path: containers.yaml
  - { path: any.yaml, target: { kind: Deployment } }
`,
    "pod.yaml": pod("  hostNetwork: true"),
    "web.yaml": deployment("  replicas: 1"),
    "containers.yaml": pod("  containers: [{ name: a }]"),
    "any.yaml": "apiVersion: v1\nkind: Deployment\nmetadata: { name: any }\n",
  });
  expect(await findings(app)).toMatchInlineSnapshot(`
    "web.yaml:4 error: spec is missing the key "template"
    unchecked: any.yaml kustomization.yaml"
  `);
});

test("a resource of an unknown type gets a catalog's schema only if that describes resources", async () => {
  const closed = (...keys) => ({
    properties: Object.fromEntries(keys.map((key) => [key, { type: "string" }])),
    additionalProperties: false,
  });
  const text = "apiVersion: tea.example/v1\nkind: Kustomization\nspec: 1\n";
  const entries = {
    "kustomization.yaml": ["overlay.json", closed("apiVersion", "kind", "resources")],
    "brew.yaml": ["brew.json", closed("apiVersion", "kind", "spec")],
  };
  const app = kindProject({ "kustomization.yaml": text, "brew.yaml": text }, { entries });
  expect(await findings(app)).toMatchInlineSnapshot(`
    "brew.yaml:3 error: spec must be a string, but is the number 1
    unchecked: kustomization.yaml"
  `);
});

test("vendor wants the schemas of the types in use, also inside a List", async () => {
  const list = { apiVersion: "v1", kind: "List", items: [{ apiVersion: "v1", kind: "Pod" }] };
  const app = kindProject({ "list.json": list });
  expect((await app.run(["vendor", "--offline"])).status).toBe(0);
  app.write("job.yaml", "apiVersion: batch/v1\nkind: Job\nspec: {}\n");
  const { status, stdout, stderr } = await app.run(["vendor", "--offline"]);
  expect([status, stdout + stderr]).toEqual([2, expect.stringContaining("v3/apis__batch__v1_openapi.json")]);
});
