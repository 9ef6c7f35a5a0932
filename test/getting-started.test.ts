import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { DEFAULT_CATALOG } from "../packages/workspace/src/names.ts";
import { cacheFolder, cachePath, entryBytes } from "../packages/workspace/src/net/cache.ts";
import { closed } from "./support/catalog.ts";
import { project, repository } from "./support/cli.ts";
import { pack } from "./support/installed.ts";
import { attempt } from "./support/programs.ts";

const WORKFLOW = "https://www.schemastore.org/github-workflow.json";
const job = closed({ "runs-on": { type: "string" }, steps: { type: "array" } }, ["runs-on"]);

/** The test runs offline, so the cache holds small stand-ins for the two downloads. */
const DOWNLOADS = {
  [DEFAULT_CATALOG]: {
    schemas: [{ name: "GitHub Workflow", fileMatch: ["**/.github/workflows/*.yml"], url: WORKFLOW }],
  },
  [WORKFLOW]: closed({ on: {}, jobs: { type: "object", additionalProperties: job } }),
};

function newcomer() {
  const app = project({ "package.json": { private: true }, ".gitignore": "node_modules\n" });
  const folder = cacheFolder({ cwd: app.dir, cacheDir: app.cacheDir });
  for (const [uri, value] of Object.entries(DOWNLOADS)) {
    const entry = entryBytes(uri, { uri, text: JSON.stringify(value), privateHosts: [] });
    app.write(relative(app.dir, `${cachePath(folder, uri)}.entry`), entry);
  }
  pack(app, join(repository, "packages/cli"), "--ignore-scripts");
  const env = { npm_config_offline: "true", npm_config_audit: "false" };
  const shell = (script) => attempt(app, ["bash", "-ec", `exec 2>&1\n${script}`], { env });
  shell("git init --quiet");
  return { ...app, shell };
}

test.skipIf(process.platform === "win32")("the commands of the page do what it says", { timeout: 180_000 }, () => {
  const { shell, write } = newcomer();
  const blocks = [
    ...readFileSync(join(repository, "docs/getting-started.md"), "utf8").matchAll(/^```(\w+)\n(.*?)^```/gms),
  ];
  const succeeds = (script) => expect(shell(script), script).toMatchObject({ status: 0 });
  for (const [, language, text] of blocks) {
    if (language === "sh") succeeds(text);
    else if (language === "yaml") {
      const [, name, content] = /^# (.*?)\n(.*)/s.exec(text);
      write(name, content);
      if (name.endsWith("schemafit.yml")) for (const [, command] of content.matchAll(/- run: (.*)/g)) succeeds(command);
    } else {
      for (const [, command, shown] of text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        const { stdout, status } = shell(command);
        expect
          .soft({ command, stdout, status })
          .toEqual({ command, stdout: shown, status: shown.includes(": error: ") ? 1 : 0 });
      }
    }
  }
  expect(shell("git log --format=%s").stdout).toBe("Check data files with schemafit\n");
});
