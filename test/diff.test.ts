import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { project } from "./support/cli.ts";

function commit({ dir, environment }) {
  const env = Object.fromEntries(Object.entries(environment()).filter(([name]) => !name.startsWith("GIT_")));
  const git = (...words) =>
    execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...words], { cwd: dir, env });
  git("init", "--quiet");
  git("add", ".");
  git("commit", "--quiet", "--no-gpg-sign", "--message", "Start");
}

test("a breaking change is status 1, with its place and a witness that check confirms", async () => {
  const { run, write } = project({
    "old.yaml": "properties:\n  port: {maximum: 99}\n",
    "new.yaml": "properties:\n  port: {maximum: 9}\n",
  });
  expect(await run(["diff", "old.yaml", "new.yaml"])).toMatchInlineSnapshot(`
    {
      "status": 1,
      "stderr": "",
      "stdout": "new.yaml:2:10: breaking: maximum changed from 99 to 9 (in port)
      was valid, now is not: {"port":10}

    1 change: 1 breaking.
    Breaking (backward).
    ",
    }
  `);
  const report = JSON.parse((await run(["diff", "old.yaml", "new.yaml", "--format", "json"])).stdout);
  expect(report).toMatchObject({
    verdict: "breaking",
    changes: [{ kind: "breaking", pointer: "/properties/port/maximum" }],
  });
  write("witness.json", report.changes[0].witness);
  expect((await run(["check", "witness.json", "--schema", "old.yaml"])).status).toBe(0);
  expect((await run(["check", "witness.json", "--schema", "new.yaml"])).status).toBe(1);
  expect((await run(["diff", "old.yaml", "new.yaml", "--direction", "forward"])).status).toBe(0);
  expect((await run(["diff", "new.yaml", "old.yaml", "--direction", "both"])).status).toBe(1);
});

test("undecided passes with a warning, unless --strict", async () => {
  const { run } = project({ "old.json": { pattern: "^(a+)\\1$" }, "new.json": { pattern: "^(a*)\\1$" } });
  expect(await run(["diff", "old.json", "new.json"])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("warning"),
  });
  expect((await run(["diff", "old.json", "new.json", "--strict"])).status).toBe(1);
});

test("REF:path reads its references from that revision, and ignored files from the disk", async () => {
  const scratch = project({
    ".gitignore": "packages\n",
    "packages/base.json": { type: "object" },
    "api/main.json": { $ref: "../packages/base.json", properties: { size: { $ref: "the parts/size.json" } } },
    "api/the parts/size.json": { maximum: 5 },
  });
  commit(scratch);
  scratch.write("api/the parts/size.json", { maximum: 4 });
  for (const old of ["HEAD:api/main.json", "HEAD:./main.json", "HEAD:main.json", ":api/main.json"]) {
    const { stdout } = await scratch.run(["diff", old, "main.json", "--format", "json"], { cwd: "api" });
    expect(JSON.parse(stdout).changes, old).toMatchObject([{ file: "the parts/size.json", witness: { size: 5 } }]);
  }
  const refused = async (old) => (await scratch.run(["diff", old, "api/main.json"])).stderr;
  expect(await refused("HEAD:api/other.json")).toContain("there is no file api/other.json in HEAD");
  expect(await refused("nowhere:api/main.json")).toContain('Git knows no revision "nowhere"');
});

test("REF:path reads a mirror in the repository from that revision too", async () => {
  const scratch = project({
    "schemafit.json": { mirrors: { "https://example.com/": "parts/" } },
    "main.json": { $ref: "https://example.com/size.json" },
    "parts/size.json": { maximum: 5 },
  });
  commit(scratch);
  scratch.write("parts/size.json", { maximum: 4 });
  expect((await scratch.run(["diff", "HEAD:main.json", "main.json"])).status).toBe(1);
});

test.each([[["a.json"]], [["a.json", "missing.json"]], [["a.json", "broken.json"]]])(
  "diff %j is status 2",
  async (paths) => {
    const { run } = project({ "a.json": {}, "broken.json": { type: "text" } });
    expect(await run(["diff", ...paths])).toMatchObject({ status: 2, stdout: "" });
  },
);
