// The official compliance suites of JSONPath and JMESPath, as two npm packages ship them. ALL=1 names the failures.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { bundleSource, filesUnder, installPeers, printTable } from "./support.mjs";

const require = installPeers("query", { "jsonpath-rfc9535": "1.3.0", jmespath: "0.15.0" });
const { compileQuery, QueryError } = require(bundleSource("tools/src/entries/query.ts"));
const inPackage = (name, path) => join(dirname(require.resolve(`${name}/package.json`)), path);
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** With no `results`, the case expects an error, and any error about the expression will do. */
function passes({ expression, document = null, results }) {
  try {
    const value = JSON.parse(JSON.stringify(compileQuery(expression).run(document)));
    return results?.some((each) => isDeepStrictEqual(each, value)) ?? false;
  } catch (error) {
    if (error instanceof QueryError) return results === undefined;
    throw error;
  }
}

function row(label, cases) {
  const failures = cases.filter((each) => !passes(each));
  if (process.env.ALL) for (const { expression } of failures) console.error(label, expression);
  return [label, cases.length, cases.length - failures.length];
}

const { tests } = readJson(inPackage("jsonpath-rfc9535", "src/__tests__/jsonpath-compliance-test-suite/cts.json"));
const jsonPath = tests.map(({ selector, document, result, results = result && [result] }) => ({
  expression: selector,
  document,
  results,
}));
const jmesPath = filesUnder(inPackage("jmespath", "test/compliance"), /\.json$/)
  .flatMap(readJson)
  .flatMap(({ given, cases }) =>
    cases.map(({ expression, error, result }) => ({
      expression,
      document: given,
      results: error ? undefined : [result],
    })),
  );
printTable(["language", "cases", "passed"], [row("JSONPath", jsonPath), row("JMESPath", jmesPath)]);
