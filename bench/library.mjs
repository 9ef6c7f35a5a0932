// Usage: node bench/library.mjs --data FOLDER SET. Prints the nanoseconds of one validation by each library, as JSON.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { words } from "./arguments.mjs";
import { median } from "./measure.mjs";
import { RECORD_SETS, valuesOf } from "./real-jobs.mjs";

const { Ajv } = createRequire(new URL("../packages/core/package.json", import.meta.url))("ajv");
const { compile } = await import(new URL("../packages/cli/lib/index.mjs", import.meta.url).href);

const WARM_UP_ROUNDS = 6;
const ROUNDS = 9;
const MILLISECONDS_IN_A_ROUND = 25;

const set = RECORD_SETS.find(({ name }) => name === words[0]);
const schema = JSON.parse(readFileSync(set.schema, "utf8"));
const values = valuesOf(set);
const validators = {
  ajv: new Ajv({ strict: false, validateFormats: false, unicodeRegExp: false }).compile(schema),
  assumeJson: compile(schema, { formats: false, assumeJson: true }).is,
  plain: compile(schema, { formats: false }).is,
};

function time(validate) {
  const started = performance.now();
  let count = 0;
  for (; performance.now() - started < MILLISECONDS_IN_A_ROUND; count += values.length)
    for (const value of values) if (!validate(value)) throw new Error(`a record of ${set.name} was rejected`);
  return ((performance.now() - started) * 1e6) / count;
}

const rounds = Array.from({ length: WARM_UP_ROUNDS + ROUNDS }, () => Object.values(validators).map(time));
const medians = Object.keys(validators).map((name, at) => [
  name,
  median(rounds.slice(-ROUNDS).map((each) => each[at])),
]);
console.log(JSON.stringify(Object.fromEntries(medians)));
