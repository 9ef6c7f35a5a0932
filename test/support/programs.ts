import { spawnSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { repository } from "./cli.ts";

/** Runs a program in a scratch project, outside of the npm script and any Git hook that started the tests. */
export function attempt(app, [program, ...args], { cwd = app.dir, env = {} } = {}) {
  const ofOuterRun =
    /^(GIT_(DIR|INDEX_FILE|WORK_TREE)|INIT_CWD|npm_(?!config_).*|npm_config_(local_prefix|user_agent))$/;
  const inherited = Object.entries({ ...networkSettings(), ...app.environment() }).filter(
    ([name]) => !ofOuterRun.test(name),
  );
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), ...IDENTITY, ...env },
    encoding: "utf8",
    shell: process.platform === "win32",
    timeout: 500_000,
  });
  if (error) throw error;
  return { status, stdout, stderr, output: stdout + stderr };
}

/** npm may need these to reach its registry; schemafit itself stays offline. */
const networkSettings = () =>
  Object.fromEntries(Object.entries(process.env).filter(([name]) => /^NODE_EXTRA_CA_CERTS$|_PROXY$/i.test(name)));

const IDENTITY = {
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.com",
};

/** Gives the standard output of a program that has to succeed. */
export function succeed(app, command, options) {
  const { status, stdout, output } = attempt(app, command, options);
  if (status !== 0) throw new Error(`${command.join(" ")} exited with ${status}:\n${output}`);
  return stdout;
}

export function commitAll(app) {
  for (const command of ["init -q", "add -A", "commit -q -m files"]) succeed(app, ["git", ...command.split(" ")]);
}

/** Makes a scratch project into a fresh clone of the working tree: committed, with nothing installed or built. */
export function asFreshClone(app) {
  const listed = succeed(app, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: repository,
  });
  for (const name of listed.split("\0")) {
    if (name && existsSync(join(repository, name))) cpSync(join(repository, name), join(app.dir, name));
  }
  commitAll(app);
  return app;
}
