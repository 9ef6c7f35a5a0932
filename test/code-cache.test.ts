import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project, repository } from "./support/cli.ts";

function installed() {
  const { dir } = project({ "a.json": "{,}" });
  const filter = (path) => !path.includes(".code-cache");
  for (const part of ["bin", "dist"])
    cpSync(join(repository, "packages/cli", part), join(dir, part), { recursive: true, filter });
  const run = (env = {}) =>
    spawnSync(process.execPath, ["bin/schemafit.cjs", "check", "--offline", "--no-catalog", "a.json"], {
      cwd: dir,
      encoding: "utf8",
      env: { ...process.env, XDG_CACHE_HOME: join(dir, "cache"), ...env },
    });
  return { run, caches: join(dir, "dist/.code-cache") };
}

const flipAt = (share) => (bytes) => {
  bytes[Math.floor(bytes.length * share)] ^= 0x40;
  return bytes;
};

test.each([
  ["a flipped bit near the start", flipAt(0.01)],
  ["a flipped bit in the code", flipAt(0.3)],
  ["a flipped bit near the end", flipAt(0.9)],
  ["a cut", (bytes) => bytes.subarray(0, bytes.length / 2)],
  ["nothing left", () => ""],
])("a code cache with %s is replaced, and the run is as before", (_, damage) => {
  const { run, caches } = installed();
  const { status, stdout } = run();
  expect(status).toBe(1);
  const cache = join(caches, readdirSync(caches)[0], "check-json");
  writeFileSync(cache, damage(readFileSync(cache)));
  const damaged = readFileSync(cache);

  expect(run()).toMatchObject({ status, stdout });
  const healed = readFileSync(cache);
  expect(healed.equals(damaged)).toBe(false);
  expect(run()).toMatchObject({ status, stdout });
  expect(readFileSync(cache).equals(healed)).toBe(true);
});

test("an installation that cannot be written keeps its code in the user's cache, unless that is in the project", () => {
  const { run, caches } = installed();
  writeFileSync(caches, "");
  const [outside, inside] = [project().dir, join(caches, "../../cache")];
  for (const folder of [outside, inside]) expect(run({ XDG_CACHE_HOME: folder }).status).toBe(1);
  expect([outside, inside].map((folder) => existsSync(join(folder, "schemafit/code")))).toEqual([true, false]);
});

test("with SCHEMAFIT_DEBUG, the stack of a bug names source files", () => {
  const { run } = installed();
  // Only the check command reads this variable.
  const bug = `data:text/javascript,process.env={...process.env,get%20SCHEMAFIT_TIER(){throw(Error('planted'))}}`;
  const { status, stderr } = run({ SCHEMAFIT_DEBUG: "1", NODE_OPTIONS: `--import=${bug}` });
  expect(status).toBe(2);
  expect(stderr).toMatch(/internal error: planted.*src\/[\w/-]+\.ts:\d+/s);
});
