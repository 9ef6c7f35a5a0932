// Makes one release of a fresh clone, which needs the npm registry, and installs it as docs/install.md says.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { project, repository } from "../support/cli.ts";
import { consumer, expectWorkingPackage } from "../support/installed.ts";
import { asFreshClone, attempt, commitAll, succeed } from "../support/programs.ts";
import { serve } from "../support/server.ts";
import { runAction } from "./support/action.ts";
import { binFolderOf } from "./support/package-managers.mjs";

const read = (name) => readFileSync(join(repository, name), "utf8");
const { version } = JSON.parse(read("packages/cli/package.json"));
const [tag, tarball] = [`v${version}`, `schemafit-${version}.tgz`];

const BUN = "bun@1.5.0";
/** Each with its row in the page, its npm package, and how it runs an installed command. */
const CLIENTS = [
  ["npm", "npm@10.9.4", "npx --no -- schemafit"],
  ["npm", "npm@12.2.3", "npx --no -- schemafit"],
  ["pnpm", "pnpm@10.34.9", "pnpm exec schemafit"],
  ["pnpm", "pnpm@12.30.1", "pnpm exec schemafit"],
  ["Yarn", "yarn@1.22.22", "yarn schemafit"],
  ["Yarn", "@yarnpkg/cli-dist@4.18.1", "yarn schemafit"],
  ["Bun", BUN, "bun run schemafit"],
];

const scratch = mkdtempSync(join(tmpdir(), "schemafit-release-"));
const clone = { dir: join(scratch, "schemafit.git"), environment: () => process.env };
const git = (...args) => succeed(clone, ["git", ...args]).trim();
let source: string;
let binFolders: Map<string, string>;

beforeAll(async () => {
  // They download while the release is built.
  const installing = Promise.all(CLIENTS.map(async ([, spec]) => [spec, await binFolderOf(spec)]));
  mkdirSync(clone.dir);
  asFreshClone(clone);
  source = git("rev-parse", "HEAD");
  succeed(clone, ["npm", "run", "release"]);
  binFolders = new Map(await installing);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test("a release leaves the branch and the working tree alone, and is made only once", () => {
  expect([git("rev-parse", "HEAD"), git("rev-parse", `${tag}^`), git("status", "--porcelain")]).toEqual([
    source,
    source,
    "",
  ]);
  expect(statSync(join(clone.dir, `release/schemafit-${version}.vsix`)).size).toBeGreaterThan(0);
  expect(attempt(clone, ["npm", "run", "release"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("exists"),
  });
});

test("the tarball holds a whole package, and installs globally too", () => {
  const [app, path] = [consumer(), join(clone.dir, "release", tarball)];
  succeed(app, ["npm", "install", "--offline", "--no-audit", path]);
  expectWorkingPackage(app);
  const prefix = project().dir;
  succeed(app, ["npm", "install", "--global", "--offline", "--prefix", prefix, path]);
  expect(succeed(app, [join(prefix, "bin/schemafit"), "--version"])).toBe(`${version}\n`);
});

/** The clone's address on a Git server on loopback, for Yarn 4, which cannot install from a `file:` repository. */
async function servedClone() {
  const { server, host, stop } = await serve();
  const { port } = server.address();
  stop();
  const flags = ["--verbose", "--export-all", "--listen=127.0.0.1", `--port=${port}`, `--base-path=${scratch}`];
  const daemon = spawn("git", ["daemon", ...flags]);
  onTestFinished(() => void daemon.kill());
  await once(daemon.stderr, "data");
  return `git://${host}/schemafit.git`;
}

/** The page's two commands for a package manager, and its settings for Yarn, with the clone as the repository. */
function documented(name, address) {
  const page = read("docs/install.md")
    .replaceAll("https://github.com/OWNER/schemafit.git", address)
    .replaceAll("git+git:", "git:");
  const rows = [...page.matchAll(new RegExp(`^\\| ${name} +\\| \`([^\`]+)\``, "gm"))];
  expect(rows).toHaveLength(2);
  return { tarball: rows[0][1], tag: rows[1][1], yarnrc: /^approvedGit.*/m.exec(page)[0] };
}

describe.each(CLIENTS)("%s (%s)", (name, spec, runner) => {
  test.each(["tarball", "tag"])("installs the %s", async (kind) => {
    const [app, home] = [consumer(), project().dir];
    cpSync(join(clone.dir, "release", tarball), join(app.dir, tarball));
    const env = {
      PATH: binFolders.get(spec) + delimiter + process.env.PATH,
      // No settings or caches of the user's.
      HOME: home,
      XDG_CACHE_HOME: home,
      npm_config_cache: home,
      npm_config_audit: "false",
      npm_config_update_notifier: "false",
      YARN_ENABLE_TELEMETRY: "0",
    };
    const isYarn4 = spec.startsWith("@yarnpkg");
    const page = documented(name, isYarn4 ? await servedClone() : pathToFileURL(clone.dir).href);
    if (isYarn4) app.write(".yarnrc.yml", page.yarnrc);
    succeed(app, page[kind].split(" "), { env });
    expect(read("docs/install.md")).toContain(`\`${runner}\``);
    const checked = attempt(app, `${runner} check --schema app.schema.json app.yaml`.split(" "), { env });
    expect(checked).toMatchObject({ status: 1, stdout: expect.stringContaining("app.yaml:2:7: error:") });
  });
});

const NO_REGISTRY = { npm_config_offline: "true" };

test("the action of the tag builds nothing, and fails when the catalog cannot be had", () => {
  const action = project();
  succeed(action, ["git", "clone", "-q", "--branch", tag, clone.dir, "."]);
  const app = consumer();
  expect(runAction(action, app, { schema: "app.schema.json", paths: "app.yaml" })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("::error file=app.yaml,line=2,"),
    summary: expect.stringContaining("<code>app.yaml:2:7</code>"),
  });
  expect(existsSync(join(action.dir, "node_modules"))).toBe(false);
  // The runs are offline, with an empty cache.
  expect(runAction(action, app, { paths: "app.yaml" }).status).toBe(2);
  expect(runAction(action, app, { paths: "app.yaml", "fail-on-unavailable": "false" }).status).toBe(0);
});

test("the pre-commit hook of the tag needs no registry", () => {
  const hooks = [{ id: "schemafit", language_version: "system" }];
  const app = project({
    ".pre-commit-config.yaml": { repos: [{ repo: clone.dir, rev: tag, hooks }] },
    "schemafit.json": { catalogs: [] },
    "a.json": "[1,]",
  });
  commitAll(app);
  const env = { ...NO_REGISTRY, npm_config_cache: project().dir, PRE_COMMIT_HOME: project().dir };
  expect(attempt(app, ["pre-commit", "run", "--all-files"], { env })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("a.json:1:3: error:"),
  });
});

test("a branch that Bun installs without building says so, and its advice works", () => {
  const app = consumer();
  const env = { PATH: binFolders.get(BUN) + delimiter + process.env.PATH, BUN_INSTALL_CACHE_DIR: project().dir };
  succeed(app, ["bun", "add", `git+${pathToFileURL(clone.dir)}`], { env });
  const run = () => attempt(app, ["bun", "run", "schemafit", "--version"], { env });
  const { status, stderr } = run();
  expect([status, stderr]).toEqual([2, expect.stringContaining("has not been built")]);
  succeed(app, ["node", /`node "(.*)"`/.exec(stderr)[1]]);
  expect(run().stdout).toBe(`${version}\n`);
});
