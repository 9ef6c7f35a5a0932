// esbuild runs every module behind an entry point as soon as one of its names is used, which slows each start.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

const IMPORT = /^import \{([^}]*)\} from "(@schemafit\/[^"]+)";/gm;
const EXPORT = /^export \{([^}]*)\} from "([^"]+)";/gm;

const valuesIn = (list) => list.split(",").flatMap((name) => (/^\s*(type |$)/.test(name) ? [] : name.trim()));

const entryPoints = new Map();

/** For each name that an entry point exports, the module that defines it. */
function modulesBehind(entry) {
  if (!entryPoints.has(entry)) {
    const statements = [...readFileSync(entry, "utf8").matchAll(EXPORT)];
    const pairs = statements.flatMap(([, list, from]) =>
      valuesIn(list).map((name) => [name, resolve(entry, "..", from)]),
    );
    entryPoints.set(entry, new Map(pairs));
  }
  return entryPoints.get(entry);
}

function withDirectImports(path) {
  return readFileSync(path, "utf8").replace(IMPORT, (statement, list, specifier) => {
    const modules = modulesBehind(createRequire(path).resolve(specifier));
    const imports = valuesIn(list).map(
      (name) => `import { ${name} } from ${JSON.stringify(modules.get(name.split(" ")[0]) ?? specifier)};`,
    );
    // The line ends stay, so that source maps give the true lines.
    return imports.join("") + statement.replace(/.+/g, "");
  });
}

/** An esbuild plug-in that takes each name imported from one of our packages straight from its module. */
export const directImports = {
  name: "direct-imports",
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: withDirectImports(path), loader: "ts" }));
  },
};
