// Running the tests of a schema.
export { Coverage, type KeywordCoverage } from "../schema-test/coverage.ts";
export { type TestGroup, type TestText, testText } from "../schema-test/example.ts";
export { readOwnFormat, readSuiteFormat, type TestFileContext } from "../schema-test/read-tests.ts";
export { kindOf } from "../schema-test/recognise.ts";
export { type TestResult, TestRun } from "../schema-test/run-tests.ts";
