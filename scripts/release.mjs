// Makes a release of the current commit: the tarball and the .vsix in release/, and a local tag whose commit holds the
// built package, for Git installs, the pre-commit hook and the action. It publishes and pushes nothing.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inRepository } from "./repository.mjs";

const ONLY_IN_TAG = ["action.yml", "scripts/action.mjs", ".pre-commit-hooks.yaml"];

const cli = inRepository("packages/cli");
const output = inRepository("release");
const manifest = JSON.parse(readFileSync(join(cli, "package.json"), "utf8"));
const name = `schemafit-${manifest.version}`;
const tag = `v${manifest.version}`;

function run(program, args, options) {
  const { status, stdout, error } = spawnSync(program, args, {
    cwd: inRepository(),
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
    shell: program === "npm" && process.platform === "win32",
    ...options,
  });
  if (status !== 0) throw new Error(`\`${[program, ...args].join(" ")}\` failed${error ? `: ${error.message}` : ""}`);
  return stdout.trim();
}

const pack = (cwd, ...flags) =>
  Object.values(JSON.parse(run("npm", ["pack", "--json", "--ignore-scripts", ...flags], { cwd })))[0];

/** Without scripts and development dependencies, no package manager has anything to build or to ask about. */
function stagePackage(folder) {
  for (const { path } of pack(cli, "--dry-run").files) cpSync(join(cli, path), join(folder, path));
  const shipped = { ...manifest, scripts: undefined, devDependencies: undefined };
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(shipped, null, 2)}\n`);
}

/** Through an index of its own, so that the branch, the index and the working tree stay as they are. */
function tagFolder(folder, index) {
  const env = {
    ...process.env,
    GIT_DIR: run("git", ["rev-parse", "--absolute-git-dir"]),
    GIT_WORK_TREE: folder,
    GIT_INDEX_FILE: index,
  };
  const git = (...args) => run("git", args, { cwd: folder, env });
  git("-c", "core.autocrlf=false", "add", "--all", "--force");
  git("update-index", "--chmod=+x", manifest.bin.schemafit);
  git(
    "tag",
    "-a",
    "-m",
    `schemafit ${manifest.version}`,
    tag,
    git("commit-tree", git("write-tree"), "-p", "HEAD", "-m", `Build ${tag}`),
  );
}

function release(scratch) {
  if (run("git", ["status", "--porcelain"])) throw new Error("commit or remove the changes in the working tree first");
  if (run("git", ["tag", "--list", tag]))
    throw new Error(`the tag ${tag} exists; raise the version, or delete the tag`);
  run(process.execPath, ["scripts/setup.mjs"]);
  run(process.execPath, ["packages/vscode/build.mjs"]);

  const staged = join(scratch, "package");
  stagePackage(staged);
  const tarball = join(staged, pack(staged).filename);
  mkdirSync(output, { recursive: true });
  cpSync(tarball, join(output, `${name}.tgz`));
  rmSync(tarball);
  cpSync(inRepository("packages/vscode/schemafit.vsix"), join(output, `${name}.vsix`));

  for (const path of ONLY_IN_TAG) cpSync(inRepository(path), join(staged, path));
  // The launcher and the bundles must reach Windows byte for byte.
  writeFileSync(join(staged, ".gitattributes"), "* -text\n");
  tagFolder(staged, join(scratch, "index"));
  console.log(`Made release/${name}.tgz, release/${name}.vsix and the tag ${tag}. Nothing was published or pushed.`);
}

const scratch = mkdtempSync(join(tmpdir(), "schemafit-release-"));
try {
  release(scratch);
} catch (error) {
  console.error(`No release was made: ${error.message}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
