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
