import { createRequire } from "node:module";
import { build } from "esbuild";
import { inRepository } from "./repository.mjs";

/** The exports of TypeScript files, which are named from the repository's root. Node 20 cannot import them itself. */
export async function importSource(...paths) {
  const { outputFiles } = await build({
    stdin: { contents: paths.map((path) => `export * from "./${path}";`).join(""), resolveDir: inRepository() },
    bundle: true,
    format: "cjs",
    platform: "node",
    mainFields: ["module", "main"],
    write: false,
  });
  const module = {};
  new Function("module", "require", outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports;
}
