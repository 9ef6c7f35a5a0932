import { type JsonObject, typeOf, type Value } from "@schemafit/syntax";
import { _, Ajv, type KeywordCxt } from "ajv";
import { Evaluation } from "../evaluate/evaluation.ts";
import type { SchemaNode } from "../schema/node.ts";
import { compilePattern } from "../schema/pattern/pattern.ts";
import { type Delegates, type Test, toAjvSchema } from "./ajv-schema.ts";

/** Ajv remembers nothing, so a recursive union could keep it busy for ever; past these it gives up. */
const CALLS_PER_VALUE = 50;
const DEEPEST_CALL = 200;
const GAVE_UP = Symbol("gave up");

/** How many values it holds; NaN when one is an exact number, a tagged node or not finite, which Ajv would misread. */
function countPlainValues(value: Value | undefined): number {
  if (typeof value !== "object" || value === null)
    return typeof value !== "number" || Number.isFinite(value) ? 1 : Number.NaN;
  let count = 1;
  if (Array.isArray(value)) for (const item of value) count += countPlainValues(item);
  else if (typeOf(value) !== "object") return Number.NaN;
  else for (const key in value) count += countPlainValues((value as JsonObject)[key]);
  return count;
}

function createAjv(tests: readonly Test[]): Ajv {
  const regExp = (source: string): { test(text: string): boolean; toString(): string } => {
    const pattern = compilePattern(source);
    // Ajv tells patterns apart by their text.
    return { test: (text) => pattern.test(text), toString: () => source };
  };
  const ajv = new Ajv({
    meta: false,
    validateSchema: false,
    strict: false,
    logger: false,
    messages: false,
    code: { regExp: Object.assign(regExp, { code: "" }) },
  });
  return ajv.addKeyword({
    keyword: "delegate",
    code(context: KeywordCxt) {
      context.fail(_`!${context.gen.scopeValue("keyword", { ref: tests[context.schema] })}(${context.data})`);
    },
  });
}

/**
 * The fast accept path: true only for a value that the evaluator would accept; false means "ask the evaluator".
 * Each referenced subschema is compiled when a value first reaches it.
 */
export function compileAcceptor(root: SchemaNode): Test {
  const tests: Test[] = [];
  const ajv = createAjv(tests);
  const compiled = new Map<SchemaNode, Test>();
  const leafRun = new Evaluation();
  let run: Evaluation | undefined;
  let callsLeft = 0;
  let depth = 0;

  const evaluate = (node: SchemaNode, value: Value): boolean => {
    run ??= new Evaluation();
    return run.accepts(node, value);
  };
  const delegate = (test: Test): JsonObject => ({ delegate: tests.push(test) - 1 });
  const delegates: Delegates = {
    evaluated: (node) => delegate((value) => evaluate(node, value)),
    checked: (type, check) => delegate((value) => typeOf(value) !== type || check(value, leafRun)),
    compiled(find) {
      let test: Test | undefined;
      return delegate((value) => {
        if (--callsLeft < 0 || ++depth > DEEPEST_CALL) throw GAVE_UP;
        test ??= compile(find());
        const valid = test(value);
        depth--;
        return valid;
      });
    },
  };

  function compile(node: SchemaNode | undefined): Test {
    if (!node) throw GAVE_UP;
    let test = compiled.get(node);
    try {
      test ??= ajv.compile(toAjvSchema(node, delegates) as JsonObject);
    } catch {
      // A flaw counts only if a value reaches it, and the evaluator knows when one does.
      test = (value) => evaluate(node, value);
    }
    compiled.set(node, test);
    return test;
  }

  const test = compile(root);
  return (value) => {
    callsLeft = CALLS_PER_VALUE * countPlainValues(value);
    depth = 0;
    run = undefined;
    try {
      return callsLeft > 0 && test(value);
    } catch {
      // Whatever stopped it, a broken schema or a document still loading, the evaluator will meet and report.
      return false;
    }
  };
}
