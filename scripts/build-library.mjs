import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { inRepository } from "./repository.mjs";

const cli = inRepository("packages/cli");

/** A file of types as part of one declaration file: without its opening comment and its import of the other. */
const declarationsIn = (name) =>
  readFileSync(join(cli, "src/library", name), "utf8").replace(/^(\/\/|import type ).*\n+/gm, "");

/** Writes packages/cli/lib, and gives esbuild's metafile. */
export async function buildLibrary() {
  const options = {
    absWorkingDir: cli,
    entryPoints: ["src/library/index.ts"],
    bundle: true,
    platform: "neutral", // fails on any Node module, so the library also runs in browsers
    target: "es2023",
    mainFields: ["module", "main"],
    legalComments: "none",
    metafile: true,
    write: false,
    logLevel: "warning",
  };
  const [{ outputFiles, metafile }, unbundled] = await Promise.all([
    build({ ...options, format: "cjs" }),
    build({ ...options, format: "esm", bundle: false }),
  ]);
  const names = Object.values(unbundled.metafile.outputs)[0].exports.join(", ");
  const files = {
    "index.cjs": outputFiles[0].text,
    "index.d.cts": `${declarationsIn("types.ts")}\n${declarationsIn("declarations.ts")}`,
    // One copy serves `import` and `require`, so `instanceof SchemafitError` holds in a program that uses both.
    "index.mjs": `import library from "./index.cjs";\n\nexport const { ${names} } = library;\n`,
    "index.d.mts": 'export * from "./index.cjs";\n',
  };
  mkdirSync(join(cli, "lib"), { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cli, "lib", name), text);
  return metafile;
}
