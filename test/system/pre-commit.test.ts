import { expect, test } from "vitest";
import { project } from "../support/cli.ts";
import { asFreshClone, attempt, commitAll, succeed } from "../support/programs.ts";

// One test, since pre-commit takes a while to build the hook.
test("the hooks guard real commits", () => {
  const source = asFreshClone(project());
  const rev = succeed(source, ["git", "rev-parse", "HEAD"]).trim();
  const hook = (id) => ({ repos: [{ repo: source.dir, rev, hooks: [{ id, language_version: "system" }] }] });
  const app = project({
    ".pre-commit-config.yaml": hook("schemafit"),
    "schemafit.json": {
      catalogs: [],
      schemas: [{ files: "config/*", schema: "app.schema.json" }],
      ignore: ["fixtures/**"],
    },
    "app.schema.json": { properties: { port: { type: "integer" } } },
  });
  const options = { env: { PRE_COMMIT_HOME: project().dir } };
  commitAll(app);
  succeed(app, ["pre-commit", "install", "--install-hooks"], options);

  function commit(files) {
    for (const [name, content] of Object.entries(files)) app.write(name, content);
    succeed(app, ["git", "add", "-A"]);
    return attempt(app, ["git", "commit", "-m", "change"], options);
  }
  const passed = { status: 0, output: expect.stringMatching(/schemafit.*Passed/) };

  expect(commit({ "config/my app.yaml": "name: shop\nport: eighty\n" })).toMatchObject({
    status: 1,
    output: expect.stringContaining("config/my app.yaml:2:7: error: port must be an integer"),
  });
  expect(commit({ "config/my app.yaml": "name: shop\nport: 80\n", "-dash.json": "{}" })).toMatchObject(passed);
  expect(commit({ "fixtures/broken.json": "{,}" })).toMatchObject(passed);
  expect(commit({ "notes.txt": "{,}" })).toMatchObject({ status: 0, output: expect.stringContaining("Skipped") });

  const fixing = commit({ ".pre-commit-config.yaml": hook("schemafit-fix"), "config/A.JSON": '{ "port": 80, }\n' });
  expect(fixing).toMatchObject({ status: 1, output: expect.stringContaining("files were modified by this hook") });
  expect(app.read("config/A.JSON")).toBe('{ "port": 80 }\n');
  expect(commit({})).toMatchObject(passed);
});
