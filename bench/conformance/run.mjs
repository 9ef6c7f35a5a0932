// Counts the tests of the JSON Schema Test Suite that schemafit and its closest peers pass. Misses go to standard error.
import { join, resolve } from "node:path";
import { installPeers, printTable, usage } from "../commands/support.mjs";
import { judgeWithAjv } from "./ajv.mjs";
import { judgeWithHyperjump } from "./hyperjump.mjs";
import { judgeWithSchemafit } from "./schemafit.mjs";
import { judgeExamples } from "./schemastore.mjs";
import { judgeWithSourcemeta } from "./sourcemeta.mjs";
import { DRAFTS, groupsIn } from "./suite.mjs";

const [suite, store] = process.argv.slice(2).map((path) => resolve(path));
if (!suite) usage("node bench/conformance/run.mjs TEST_SUITE [SCHEMASTORE_SRC]");

const require = installPeers("conformance", {
  "@hyperjump/browser": "1.3.1",
  "@hyperjump/json-schema": "1.18.0",
  "@sourcemeta/jsonschema": "16.11.0",
  ajv: "8.20.0",
  "ajv-draft-04": "1.0.0",
  "ajv-formats": "3.0.1",
  "jsonc-parser": "3.3.1",
});

/** Each gives one verdict for each test, in order. */
const TOOLS = {
  schemafit: judgeWithSchemafit,
  "hyperjump 1.18": judgeWithHyperjump,
  "sourcemeta 16.11": judgeWithSourcemeta,
  "Ajv 8.20": judgeWithAjv,
};

const PARTS = { Required: "", Optional: "optional", Format: "optional/format" };

function countRight(label, results) {
  const misses = results.filter(({ valid, verdict }) => verdict !== valid);
  for (const { title, verdict } of misses) console.error(`${label}: ${title}: ${verdict ?? "no verdict"}`);
  return results.length - misses.length;
}

// Every run has a scratch folder that is removed on exit.
process.setMaxListeners(0);
const rows = [];
for (const [part, folder] of Object.entries(PARTS)) {
  const totals = [0, ...Object.keys(TOOLS).map(() => 0)];
  for (const draft of Object.keys(DRAFTS)) {
    const groups = groupsIn(join(suite, "tests", draft, folder), require("jsonc-parser"));
    const tests = groups.flatMap((group) => group.tests);
    totals[0] += tests.length;
    for (const [index, [name, judge]] of Object.entries(TOOLS).entries()) {
      const verdicts = await judge({ suite, draft, groups, formats: part === "Format", require });
      const results = tests.map((test, at) => ({ ...test, verdict: verdicts[at] }));
      totals[index + 1] += countRight(`${name}, ${part}, ${draft}`, results);
    }
  }
  rows.push([part, ...totals]);
}
printTable(["Part of the suite", "Tests", ...Object.keys(TOOLS)], rows);

if (store) {
  const examples = judgeExamples(store);
  console.log(
    `\nSchemaStore: ${countRight("SchemaStore", examples)} of ${examples.length} examples get their verdict.`,
  );
}
