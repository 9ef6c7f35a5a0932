import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { project, repository } from "./cli.ts";
import { attempt, succeed } from "./programs.ts";

const USE = `
const { errors } = validate({ type: "integer" }, "80");
let refused = false;
try { validate({ type: 5 }, 1); } catch (error) { refused = error instanceof SchemafitError; }
checkText("a = 1\\na = 2", { file: "a.toml" }).then(({ diagnostics }) =>
  console.log(errors[0]?.rule, refused, diagnostics[0]?.rule, diagnostics[0]?.line));
`;
const IMPORT = 'import { checkText, SchemafitError, validate } from "schemafit";';
const TYPED = `${IMPORT}${USE}
import type { Diagnostic } from "schemafit";
export const lineOf = (diagnostic: Diagnostic): number => diagnostic.line;
// @ts-expect-error
validate({}, 1, { dialect: "draft5" });
`;

export const consumer = () =>
  project({
    "package.json": { private: true },
    "app.schema.json": { properties: { port: { type: "integer" } } },
    "app.yaml": "name: shop\nport: eighty\n",
    "use.mjs": `${IMPORT}${USE}`,
    "use.cjs": `const { checkText, SchemafitError, validate } = require("schemafit");${USE}`,
    "typed.mts": TYPED,
    "typed.cts": TYPED,
  });

export function expectWorkingPackage(app) {
  const checked = attempt(app, ["npx", "--no", "--", "schemafit", "check", "--schema", "app.schema.json", "app.yaml"]);
  expect(checked).toMatchObject({ status: 1, stdout: expect.stringContaining("app.yaml:2:7: error:") });

  for (const file of ["use.mjs", "use.cjs"])
    expect(succeed(app, ["node", file])).toBe("schema/type true syntax/duplicate-key 2\n");

  const tsc = ["node", join(repository, "node_modules/typescript/bin/tsc"), "--noEmit", "--strict"];
  succeed(app, [...tsc, "--module", "nodenext", "typed.mts", "typed.cts"]);
  succeed(app, [...tsc, "--module", "preserve", "--moduleResolution", "bundler", "typed.mts"]);

  const request = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "initialize", params: { capabilities: {} } });
  app.write("server.cjs", SERVER_CLIENT);
  expect(succeed(app, ["node", "server.cjs", `Content-Length: ${request.length}\r\n\r\n${request}`])).toContain(
    "hoverProvider",
  );

  const names = (folder) => readdirSync(folder).filter((name) => !name.startsWith("."));
  expect(names(join(app.dir, "node_modules"))).toEqual(["schemafit"]);
  expect(names(join(app.dir, "node_modules/schemafit/schemas"))).toEqual(names(join(repository, "schemas")));
  const shipped = (name) => app.read(`node_modules/schemafit/${name}`);
  expect(shipped("LICENSE")).toContain("MIT");
  expect(shipped("README.md")).toContain("# schemafit");
  expect(shipped("THIRD-PARTY-NOTICES.txt")).toMatch(/^ajv \d.*\n\nThe MIT License/m);
  expect(JSON.parse(app.read("package-lock.json")).packages["node_modules/schemafit"].hasInstallScript).toBeUndefined();
}

/** Sends its argument to the installed language server, and prints the answer. */
const SERVER_CLIENT = `
const { bin } = require("schemafit/package.json");
const server = require("node:child_process").spawn(process.execPath, ["node_modules/schemafit/" + bin.schemafit, "lsp"]);
server.stdout.on("data", (data) => { process.stdout.write(data); if (data.includes("capabilities")) server.kill(); });
server.stdin.write(process.argv[2]);
`;

/** Packs a folder into the consumer, and gives the tarball's name and the names in it. */
export function pack(app, folder, ...flags) {
  const listing = succeed(app, ["npm", "pack", "--json", "--pack-destination", app.dir, ...flags], { cwd: folder });
  const [{ filename, files }] = JSON.parse(listing);
  return { tarball: `./${filename}`, names: files.map(({ path }) => path) };
}
