// The choice of schemas, the errata and the hook's pattern against SchemaStore's own catalog, schemas and examples.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { applyChange } from "../../packages/core/src/check/choose/errata/change.ts";
import { ERRATA } from "../../packages/core/src/check/choose/errata/data.ts";
import { isKnownName } from "../../packages/syntax/src/parse/file-names.ts";
import { isBroad } from "../../packages/workspace/src/catalog/glob-specificity.ts";
import { statuses } from "../support/catalog.ts";
import { project, repository } from "../support/cli.ts";

const data = join(repository, "../shared/data");
const store = join(data, "schemastore");
const MIRRORS = {
  "https://www.schemastore.org/api/json/": store,
  "https://www.schemastore.org/": join(store, "schemas"),
  "https://json.schemastore.org/": join(store, "schemas"),
  "https://raw.githubusercontent.com/SchemaStore/schemastore/master/src/schemas/json/": join(store, "schemas"),
  "https://raw.githubusercontent.com/helm-unittest/helm-unittest/refs/heads/": join(
    data,
    "other-schemas/helm-unittest/helm-unittest",
  ),
  "https://raw.githubusercontent.com/": join(data, "other-schemas"),
};
const read = (...steps) => readFileSync(join(...steps), "utf8");
/** An example without the comment that names its schema, and of the same length. */
const example = (...steps) => read(store, ...steps).replace(/^#.*[$:]schema.*/m, (line) => "#".repeat(line.length));
const entries = JSON.parse(read(store, "catalog.json")).schemas;
const pathFor = (glob) =>
  glob
    .replace(/^(\*\*)?\//, "")
    .replaceAll("**", "x")
    .replace(/[*?]/g, "x");

test("a bare run finds the real mistakes and no others", async () => {
  const { status, report } = await project({
    "schemafit.json": { mirrors: MIRRORS },
    ".github/workflows/codecov.yml":
      "on: push\njobs:\n  a:\n    runs-on: x\n    steps:\n      - run: 1x\n        shel: sh\n",
    "tsconfig.json": '{ // ours\n  "compilerOptions": { "strict": "yes" } }',
    "pyproject.toml": '[project]\nname = "a"\nversion = 1\n',
    "package.json": { name: "a", version: "1.0.0" },
    "build/manifest.json": { "main.js": "main.1234.js" },
    "deploy/prometheus.yml": "apiVersion: v1\nkind: Service\nmetadata: {name: prometheus}\n",
    "grafana/prometheus.yml": "apiVersion: 1\ndatasources: []\n",
    "jobs/tasks/nightly.yml": "name: nightly\ncommand: run\n",
  }).check();
  expect(status).toBe(1);
  expect(report.diagnostics.map(({ file, line }) => `${file}:${line}`)).toEqual([
    ".github/workflows/codecov.yml:7",
    "pyproject.toml:3",
    "tsconfig.json:2",
  ]);
});

test("no seeded mistake turns a checked file into an unchecked one, under any of its schema's globs", async () => {
  const rows = read(store, "mistakes.jsonl")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const app = project({ "schemafit.json": { mirrors: MIRRORS, fixtures: "check", rules: { "data/*": "off" } } });
  const pairs = rows.flatMap((row, index) => {
    const original = example("test", row.schema, row.name);
    const changed = original.slice(0, row.start) + row.text + original.slice(row.end);
    const globs = entries
      .filter(({ url }) => basename(url, ".json") === row.schema)
      .flatMap(({ fileMatch = [] }) => fileMatch)
      .filter(
        (glob) =>
          !/[![{(]/.test(glob) && extname(glob).replace("yml", "yaml") === extname(row.name).replace("yml", "yaml"),
      );
    // Where there is no key left, nothing can tell the kind.
    if (/^\s*(\{\s*\}\s*)?$/.test(changed)) return [];
    return [...new Set([globs[0], ...globs.filter((glob) => isBroad(glob, true))])].filter(Boolean).map((glob, at) => {
      const [before, after] = ["before", "after"].map((side) => `${side}/${index}-${at}/${pathFor(glob)}`);
      app.write(before, original);
      app.write(after, changed);
      return { before, after, row };
    });
  });
  const status = statuses(await app.check(["--max-errors", "1"]));
  const checked = pairs.filter(({ before }) => status[before] === "valid");
  const lost = checked.filter(({ after }) => status[after] === "unchecked");
  expect(checked.length).toBeGreaterThan(1000);
  expect(lost.map(({ after, row }) => `${after}: ${row.kind} at ${row.pointer}`)).toEqual([]);
});

test.each(ERRATA.map(({ schemas: [uri], errata }) => [uri, errata]))(
  "each erratum of %s is still needed",
  (uri, errata) => {
    const [prefix, folder] = Object.entries(MIRRORS).find(([each]) => uri.startsWith(each));
    const schema = JSON.parse(read(folder, uri.slice(prefix.length)));
    const changes = errata
      .flatMap((each) => each.changes)
      .flatMap((each) => [each.at].flat().map((at) => ({ ...each, at })));
    expect(changes.filter((change) => !applyChange(schema, change))).toEqual([]);
  },
);

test("with the errata, what the tools take is valid, and SchemaStore's examples keep their verdicts", async () => {
  const job = "on: push\njobs:\n  a:\n    runs-on: x\n";
  const taken = {
    ".github/workflows/a.yml": `${job}    strategy: {fail-fast: false}\n    env: {A: }\n    steps: [{run: true}]\n`,
    ".github/workflows/b.yml": `${job}    strategy: {matrix: {a: [null, 1]}}\n    steps: [{uses: a/b@v1, with: {a: }}]\n`,
    ".github/FUNDING.yml": "github: someone\npatreon: # a user name\ncustom:\n",
    "action.yml":
      "inputs:\n  a: {default: true, type: boolean}\nruns:\n  using: composite\n  steps: [{uses: a/b@v1, if: false}]\n",
    "galaxy.yml": "namespace: ab\nname: cd\nversion: 1.0.0\nreadme: README.md\nauthors: [someone]\n",
    "roles/a/meta/main.yml": "galaxy_info: {author: a, description: b, license: MIT, min_ansible_version: 2.9}\n",
    "site.yml": "- hosts: all\n  roles: [{name: web}]\n",
    "charts/a/tests/a_test.yaml": "suite: a\ntests:\n  - it: works\n    asserts: [{isNull: {path: a}}]\n",
    "hugo.toml": "[outputFormats.a]\nmediatype = 'text/plain'\n",
    "mkdocs.yml": "INHERIT: base.yml\n",
    "package.json": { exports: { ".": { es2015: "./a.js" } }, imports: { "#a": { es2015: "./a.js" } } },
    ".github/workflows/c.yml":
      "on: {push: {tags: v*}}\njobs:\n  a: {name: 3.9, needs: [], runs-on: x, services: {r: redis}, steps: [{run: a}]}\n",
    ".github/labeler.yml": "docs: ['docs/**']\nci: [{any: ['.ci/*']}]\n",
    ".clang-format": "UseTab: false\nSortIncludes: Never\nStandard: Cpp11\nIndentCaseLabels: No\n",
    "codecov.yml": "comment: off\ncoverage: {status: {patch: off, project: {default: {threshold: 1}}}}\n",
    ".devcontainer/devcontainer.json": { postCreateCommand: "make" },
    "meta/execution-environment.yml": "dependencies: {python: requirements.txt}\n",
    ".devcontainer.json": { image: "a", extensions: [] },
    "pyproject.toml": '[tool.black]\nline_length = 80\n[tool.ruff.lint]\nselect = ["TCH"]\nignore = ["ANN101"]\n',
    "tools/package.json": { name: "tools", main: false },
    "notes.tmLanguage.json": {
      scopeName: "documentation.notes",
      patterns: [{ begin: "a", end: "b", applyEndPatternLast: true, captures: { 0: { comment: "all" } } }],
    },
    "rustfmt.toml": 'newline_style = "unix"\n',
  };
  const app = project({ "schemafit.json": { mirrors: MIRRORS, ignore: ["schemafit.json"] }, ...taken });
  const expected = Object.fromEntries(Object.keys(taken).map((name) => [name, "valid"]));
  const names = {
    "github-workflow": ".github/workflows/a.yml",
    "github-action": "action.yml",
    package: "package.json",
    hugo: "hugo.toml",
  };
  for (const [folder, verdict] of [
    ["test", "valid"],
    ["negative_test", "invalid"],
  ]) {
    for (const [schema, name] of Object.entries(names).filter(([each]) => existsSync(join(store, folder, each)))) {
      for (const each of readdirSync(join(store, folder, schema)).filter(
        (each) => each.endsWith(".toml") === name.endsWith(".toml"),
      )) {
        const file = `${verdict}/${each}.d/${name}`;
        app.write(file, example(folder, schema, each).replace(/"\$schema": "\.[^"]*",/, ""));
        // SchemaStore refuses these two on purpose, and GitHub does not.
        expected[file] = /inputs-(bool|string)-default/.test(each) ? "valid" : verdict;
      }
    }
  }
  expect(statuses(await app.check(["--fixtures", "check"]))).toEqual(expected);
});

test("beside an erratum, a mistake is still reported, with its place in the schema as published", async () => {
  const { report } = await project({
    "schemafit.json": { mirrors: MIRRORS },
    ".clang-format": "UseTab: Nevr\n",
    "codecov.yml": "comment: off\ncodecov: {notify: {wait_for_ci: maybe}}\n",
    "pyproject.toml": '[tool.ruff.lint]\nselect = ["XYZ"]\n',
  }).check();
  expect(
    report.diagnostics.map(({ schemaLocation }) => basename(schemaLocation.replace(/\/(?=[^#]*$)/g, " "))),
  ).toEqual([
    "clang-format-21.x.json# properties UseTab enum",
    "codecov.json# properties codecov properties notify properties wait_for_ci type",
    "ruff.json# definitions RuleSelector enum",
  ]);
});

test("a file that only shares a tool's name is left alone", async () => {
  const result = await project({
    "schemafit.json": { mirrors: MIRRORS, ignore: ["schemafit.json"] },
    "icons/elm.json": { width: 24, height: 24, body: "<path/>" },
    "results/vercel.json": { name: "Vercel", median: 12, runs: 5, errorRate: 0 },
    "posts/firebase.json": [{ slug: "a", views: 1 }],
    "scenes/pre-render.yaml": "camera: main\nsamples: 64\n",
  }).check();
  expect(Object.values(statuses(result))).toEqual(Array(4).fill("unchecked"));
});

test("the hook takes each file that the catalog names, but for names that other kinds of file have too", () => {
  const [{ files }] = parse(read(repository, ".pre-commit-hooks.yaml"));
  const pattern = new RegExp(files.replace("(?ix)", "").replace(/\s/g, ""), "i");
  const globs = entries.flatMap(({ fileMatch = [] }) => fileMatch).filter((glob) => !/[![{(]/.test(glob));
  const missed = globs.filter(
    (glob) => !pattern.test(pathFor(glob)) && (isKnownName(pathFor(glob)) || !isBroad(glob, true)),
  );
  expect(missed.sort().join(" ")).toMatchInlineSnapshot(
    `"**/.well-known/fursona **/debian/upstream/metadata *.bmml *.bu *.cps *.tscript *.usf *.vg *.vl .aliases .awc .groovylintrc.cjs .groovylintrc.js .huskyrc fursona omletrc"`,
  );
});
