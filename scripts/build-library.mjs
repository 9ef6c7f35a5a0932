import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { directImports } from "./direct-imports.mjs";
import { inRepository } from "./repository.mjs";

const cli = inRepository("packages/cli");

/** A file of types as part of one declaration file: without its opening comment and its import of the other. */
const declarationsIn = (name) =>
  readFileSync(join(cli, "src/library", name), "utf8").replace(/^(\/\/.*|import type [^;]*;)\n+/gm, "");

/** The code of one entry point, and the names that it exports. */
async function bundle(source) {
  const options = {
    absWorkingDir: cli,
    entryPoints: [`src/library/${source}`],
    platform: "neutral", // fails on any Node module, so the library also runs in browsers
    target: "es2023",
    mainFields: ["module", "main"],
    legalComments: "none",
    metafile: true,
    write: false,
    logLevel: "warning",
  };
  const [{ outputFiles, metafile }, unbundled] = await Promise.all([
    build({ ...options, format: "cjs", bundle: true, plugins: [directImports] }),
    build({ ...options, format: "esm" }),
  ]);
  return {
    code: outputFiles[0].text,
    names: Object.values(unbundled.metafile.outputs)[0].exports.join(", "),
    metafile,
  };
}

/** One copy serves `import` and `require`, so `instanceof SchemafitError` holds in a program that uses both. */
const filesOf = (name, { code, names }, declarations) => ({
  [`${name}.cjs`]: code,
  [`${name}.d.cts`]: declarations,
  [`${name}.mjs`]: `import library from "./${name}.cjs";\n\nexport const { ${names} } = library;\n`,
  [`${name}.d.mts`]: `export * from "./${name}.cjs";\n`,
});

/** Writes packages/cli/lib, and gives esbuild's metafile. */
export async function buildLibrary() {
  const [whole, validation] = await Promise.all([bundle("index.ts"), bundle("validation.ts")]);
  const types = declarationsIn("types.ts");
  const typeNames = [...types.matchAll(/^export (?:type|interface) (\w+)/gm)].map(([, name]) => `type ${name}`);
  const files = {
    ...filesOf("index", whole, `${types}\n${declarationsIn("declarations.ts")}`),
    ...filesOf(
      "validate",
      validation,
      `export { ${[validation.names, ...typeNames].join(", ")} } from "./index.cjs";\n`,
    ),
  };
  mkdirSync(join(cli, "lib"), { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cli, "lib", name), text);
  return whole.metafile;
}
