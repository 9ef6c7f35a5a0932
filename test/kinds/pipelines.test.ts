// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the placeholders of other tools
import { expect, test } from "vitest";
import { findings, kindProject } from "../support/kinds.ts";

const closed = (properties, more = {}) => ({ type: "object", properties, additionalProperties: false, ...more });
const list = (items) => ({ type: "array", items });
const string = { type: "string" };

const task = (name, inputs) => ({
  firstProperty: ["task"],
  properties: { task: { ignoreCase: "value", pattern: `^${name}$` }, inputs: closed(inputs) },
});
const AZURE = closed({
  trigger: string,
  pool: closed({ vmImage: string }),
  steps: list({
    anyOf: [
      closed(
        { script: string, enabled: { ...string, ignoreCase: "value", pattern: "^true$" } },
        {
          firstProperty: ["script"],
          required: ["script"],
        },
      ),
      closed(
        { task: { ignoreCase: "value", enum: ["Archive@2", "Deliver@1"] }, inputs: { type: "object" } },
        {
          firstProperty: ["task"],
          required: ["task"],
          anyOf: [
            task("Archive@2", {
              format: { ignoreCase: "all", enum: ["zip", "7"] },
              verbose: { type: "boolean", ignoreCase: "key", aliases: ["loud"] },
            }),
            task("Deliver@1", { loud: string }),
          ],
        },
      ),
    ],
  }),
});

test("an Azure pipeline is read as Azure reads it, also under another name", async () => {
  const app = kindProject(
    {
      "azure-pipelines.yml": `steps:
  - script: 1
    enabled: True
  - task: archive@2
    inputs: { Format: ZIP, Loud: "true" }
  - { task: Archive@2, inputs: { format: 7, verbose: $(loud) } }
  - { task: Deliver@1, inputs: { loud: true } }
  - { task: FromMarketplace@3, inputs: { any: 1 } }
  - \${{ parameters.steps }}
  - \${{ if parameters.a }}:
      script: a
    \${{ else }}:
      task: Deliver@1
`,
      "ci/nightly.yml": `pool: { vmImage: linux }
steps:
  - \${{ each step in parameters.steps }}:
      - \${{ if step.on }}:
          - script: a
            enabeld: true
  - task: Archive@2
    inputs: { format: rar }
  - task: Archvie@2
`,
    },
    { entries: { "azure-pipelines.yml": ["azure.json", AZURE] } },
  );
  expect(await findings(app)).toMatchInlineSnapshot(`
    "ci/nightly.yml:6 error: "enabeld" is not a known key here; did you mean "enabled"?
    ci/nightly.yml:8 error: format must be "zip" or "7", but is "rar"
    ci/nightly.yml:9 error: task must be "Archive@2" or "Deliver@1", but is "Archvie@2"; did you mean "Archive@2"?"
  `);
  expect((await app.check()).report.diagnostics[0].pointer).toBe(
    "/steps/0/${{ each step in parameters.steps }}/0/${{ if step.on }}/0/enabeld",
  );
});

const TASKS = list({ properties: { name: string, retries: { type: "integer" }, become: { type: "boolean" } } });
const ROLE = { required: ["role"], properties: { role: string } };
const PLAYS = list(closed({ hosts: string, become: { type: "boolean" }, roles: list(ROLE), tasks: TASKS }));

test("Ansible's files are known by content, and what Ansible runs is no error", async () => {
  const app = kindProject(
    {
      "deploy.yml": `- hosts: all
  become: yes
  roles: [{ name: web }]
  tasks:
    - { name: 404, retries: "3", become: "no" }
    - { name: a, retries: "{{ tries }}", become: }
`,
      "wrong.yml": "- hosts: all\n  become: perhaps\n  task: []\n",
      "setup/tasks/more/web.yml": "- name: [a]\n  file: { path: /srv }\n",
      "group_vars/all.yml": "debug: no\nmode: 0644\n",
      "inventory-of-servers.yml": "- hosts: [a]\n  rack: 2\n",
    },
    { entries: { "**/playbooks/*.yml": ["plays.json", PLAYS], "**/tasks/*.yml": ["tasks.json", TASKS] } },
  );
  expect(await findings(app)).toMatchInlineSnapshot(`
    "setup/tasks/more/web.yml:1 error: name must be a string, but is a list
    wrong.yml:2 error: become must be a boolean, but is the string "perhaps"
    wrong.yml:3 error: "task" is not a known key here; did you mean "tasks"?
    unchecked: group_vars/all.yml inventory-of-servers.yml"
  `);
});

test("the placeholders of GitLab, Compose and dbt are not judged, each only in its own files", async () => {
  const schema = ["counts.json", { additionalProperties: { type: "integer" } }];
  const text = "gitlab: $[[ inputs.n ]]\ncompose: ${N:-1}\ndbt: \"{{ var('n') }}\"\ndollar: $$N\n";
  const names = [".gitlab-ci.yml", "compose.yaml", "dbt_project.yml"];
  const app = kindProject(Object.fromEntries(names.map((name) => [name, text])), {
    entries: Object.fromEntries(names.map((name) => [name, schema])),
  });
  const { report } = await app.check();
  const reported = (name) =>
    report.diagnostics.flatMap(({ file, pointer }) => (file === name ? pointer : [])).join(" ");
  expect(names.map(reported)).toEqual(["/compose /dbt /dollar", "/gitlab /dbt /dollar", "/gitlab /compose /dollar"]);
});

const STEP = closed({ task: string, template: string, script: string });

test("an Azure template is known by its tasks or its folder", async () => {
  const app = kindProject(
    {
      "steps/pack.yml": "steps:\n  - { task: Archive@2, input: {} }\n",
      ".azure-pipelines/build.yml": "parameters: { a: 1 }\nsteps:\n  - template: a.yml\n  - script: [a]\n",
      "recipe.yml": "steps:\n  - task: boil the water\n",
    },
    { entries: { "azure-pipelines.yml": ["azure.json", closed({ parameters: list({}), steps: list(STEP) })] } },
  );
  expect(await findings(app)).toMatchInlineSnapshot(`
    ".azure-pipelines/build.yml:4 error: script must be a string, but is a list
    steps/pack.yml:2 error: "input" is not a known key here
    unchecked: recipe.yml"
  `);
});

test("GitLab's includes and components are checked; null is absent, and a variable may stand for an address", async () => {
  const spec = closed({ inputs: { additionalProperties: closed({ default: list({}) }) } });
  const job = closed({ script: string, url: { ...string, format: "uri" }, retry: { type: "integer" } });
  const app = kindProject(
    {
      ".gitlab-ci.yml": "a: { script: , url: $URL }\nb: { url: nowhere, retry: $N }\n",
      ".gitlab/ci/test.yml": "a: { script: [a] }\n",
      ".gitlab/ci/labels.yml": "a: { colour: red }\n",
      "templates/lint.yml": "spec: { inputs: { a: { default: b } } }\n---\na: { scirpt: a }\n",
    },
    { entries: { ".gitlab-ci.yml": ["ci.json", { properties: { spec }, additionalProperties: job }] } },
  );
  expect(await findings(app)).toMatchInlineSnapshot(`
    ".gitlab-ci.yml:2 error: url must be an absolute URI, but is "nowhere"
    .gitlab-ci.yml:2 error: retry must be an integer, but is the string "$N"
    .gitlab/ci/test.yml:1 error: script must be a string, but is a list
    templates/lint.yml:3 error: "scirpt" is not a known key here; did you mean "script"?
    unchecked: .gitlab/ci/labels.yml"
  `);
});

test("a Compose file is known under the names that people give it", async () => {
  const text = "services:\n  web: { image: 1 }\n";
  const app = kindProject(
    { "docker-compose-dev.yml": text, "prod.compose.yaml": text, "compose-music.yml": "services: [piano]\n" },
    { entries: { "compose.yaml": ["c.json", closed({ services: closed({ web: closed({ image: string }) }) })] } },
  );
  expect(await findings(app)).toMatchInlineSnapshot(`
    "docker-compose-dev.yml:2 error: image must be a string, but is the number 1
    prod.compose.yaml:2 error: image must be a string, but is the number 1
    unchecked: compose-music.yml"
  `);
});

test("what dbt Core runs is no error, though the schemas are Fusion's", async () => {
  const settings = {
    type: "object",
    properties: { "+enabled": { type: "boolean" }, "+materialized": { enum: ["table", "view"] } },
    additionalProperties: { $ref: "#/properties/models" },
  };
  const model = closed({ name: string, config: closed({ meta: {} }), tests: list(string) });
  const app = kindProject(
    {
      "dbt_project.yml": `source-paths: [models]
models:
  shop: { materialized: table, owner: me, +team: tea, empty: , own: { +materialized: lambda } }
  wrong:
    enabled: often
    +materialized: tabel
    +materialised: view
`,
      "models/tea.yml": "models:\n  - { name: a, meta: {}, tests: [{ above: { limit: 1 } }], mine: 1 }\n  - nmae: b\n",
    },
    {
      entries: {
        "dbt_project.yml": ["project.json", closed({ models: settings })],
        "models/tea.yml": ["properties.json", closed({ models: list(model) })],
      },
    },
  );
  expect(await findings(app)).toMatchInlineSnapshot(`
    "dbt_project.yml:5 error: "+enabled" must be a boolean, but is the string "often"
    dbt_project.yml:6 error: "+materialized" must be "table" or "view", but is "tabel"; did you mean "table"?
    dbt_project.yml:7 error: "+materialised" must be an object, but is the string "view"
    models/tea.yml:3 error: "nmae" is not a known key here; did you mean "name"?"
  `);
});

test("a CloudFormation template is read with its functions, casts and YAML 1.1", async () => {
  const properties = closed({ Size: { type: "integer" }, Port: string, Open: { type: "boolean" } });
  const schema = { properties: { Resources: { additionalProperties: { properties: { Properties: properties } } } } };
  const text = `Resources:
  A: { Type: "AWS::Tea::Pot", Properties: { Size: "2", Port: 80, Open: yes } }
  B: { Properties: { Size: { Ref: Size }, Port: { "Fn::Sub": a }, Open: !If [a, b, c] } }
  C: { Properties: { Size: big, Prot: !Ref Port } }
`;
  const app = kindProject({ "pot.cf.yaml": text }, { entries: { "pot.cf.yaml": ["cf.json", schema] } });
  expect(await findings(app)).toMatchInlineSnapshot(`
    "pot.cf.yaml:4 error: Size must be an integer, but is the string "big"
    pot.cf.yaml:4 error: "Prot" is not a known key here; did you mean "Port"?"
  `);
});
