// The floors of the code. `npm run structure` fails on any import that points upwards, and on any circle of files.

/** For each package, those that it may import. */
const PACKAGES = {
  syntax: [],
  core: ["syntax"],
  tools: ["syntax", "core"],
  workspace: ["syntax", "core"],
  "language-server": ["syntax", "core", "workspace"],
  cli: ["syntax", "core", "tools", "workspace", "language-server"],
  vscode: ["language-server"],
};

/** Folders from the ground floor up. A floor uses only those before it; the folders of one floor do not use each other. */
const FLOORS = {
  "syntax/src": ["text", "model", "value", "parse", "print"],
  "core/src": [
    "model",
    "schema",
    "evaluate",
    "advise",
    "compile",
    "explain",
    "load",
    "lint",
    "kinds",
    "check",
    "rules|assist",
  ],
  "core/src/explain": ["rank", "diagnose|wording|repair"],
  "core/src/assist": ["context", "write", "completion|hover|navigation|edits"],
  "tools/src": ["bundle|diff|infer|query|schema-test|types"],
  "workspace/src": ["glob", "files", "config", "net", "schemas", "catalog", "vendor|init"],
  "cli/src": ["reporters|library", "commands"],
  "cli/src/commands/check": ["select", "run", "report"],
};

const forbid = (name, from, to) => ({ name, severity: "error", from, to });

const packageRules = Object.entries(PACKAGES).map(([name, allowed]) =>
  forbid(
    `${name}-imports-only-packages-below`,
    { path: `^packages/${name}/` },
    { path: "^packages/", pathNot: `^packages/(${[name, ...allowed].join("|")})/` },
  ),
);

const floorRules = Object.entries(FLOORS).flatMap(([base, floors]) =>
  floors.flatMap((floor, level) =>
    floor
      .split("|")
      .map((folder) =>
        forbid(
          `${folder}-uses-only-floors-below`,
          { path: `^packages/${base}/${folder}/` },
          { path: `^packages/${base}/(${floors.slice(level).join("|")})/`, pathNot: `^packages/${base}/${folder}/` },
        ),
      ),
  ),
);

export default {
  forbidden: [
    forbid("no-circle", {}, { circular: true }),
    forbid("no-unresolved-import", {}, { couldNotResolve: true, pathNot: "^vscode$" }),
    forbid("no-node-module-below-the-host", { path: "^packages/(syntax|core|tools)/" }, { dependencyTypes: ["core"] }),
    forbid(
      "other-packages-only-through-entry-points",
      { path: "^packages/([^/]+)/" },
      { path: "^packages/", pathNot: "^packages/$1/|^packages/[^/]+/src/entries/" },
    ),
    forbid(
      "own-entry-points-are-for-others",
      { path: "^packages/([^/]+)/", pathNot: "/entries/" },
      { path: "^packages/$1/src/entries/" },
    ),
    ...packageRules,
    ...floorRules,
  ],
  options: {
    // swc keeps type imports, and reads the source without TypeScript's JavaScript API, which version 7 lacks.
    parser: "swc",
    exclude: "\\.test\\.ts$",
    doNotFollow: "node_modules",
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "require", "node", "default"] },
  },
};
