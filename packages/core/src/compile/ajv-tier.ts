import { type JsonObject, type JsonType, stringify, type Value } from "@schemafit/syntax";
import { _, Ajv, type Code, type KeywordCxt } from "ajv";
import { declaredSchemas } from "../evaluate/applicable.ts";
import { Evaluation } from "../evaluate/evaluation.ts";
import type { SchemaNode } from "../schema/node.ts";
import { type Delegates, toAjvSchema } from "./ajv-schema.ts";

export type Test = (value: Value) => boolean;

export interface AcceptorOptions {
  /** The caller knows that every value is as `JSON.parse` could give it, which spares a walk over each. */
  readonly isPlain?: boolean;
}

/** A function that generated code calls. It may replace itself, once it has been compiled. */
interface Slot {
  test: Test;
}

/** Ajv remembers nothing, so a recursive union could keep it busy for ever; past these calls it gives up. */
const FREE_CALLS = 2000;
const CALLS_PER_VALUE = 50;
const GAVE_UP = Symbol("gave up");
/** Objects with free keys would otherwise fill the tables without end. */
const KEYS_REMEMBERED = 2000;

/** How many values it holds; NaN when one is not plain JSON, such as an exact number, which Ajv would misread. */
function countPlainValues(value: unknown): number {
  if (typeof value === "string" || typeof value === "boolean" || value === null) return 1;
  if (typeof value !== "object") return Number.isFinite(value) ? 1 : Number.NaN;
  let count = 1;
  if (Array.isArray(value)) for (let at = 0; at < value.length; at++) count += countPlainValues(value[at]);
  else if (Object.getPrototypeOf(value) !== Object.prototype) return Number.NaN;
  else for (const key in value) count += countPlainValues((value as JsonObject)[key]);
  return count;
}

function lazySlot(make: () => Test): Slot {
  const slot: Slot = {
    test(value) {
      slot.test = make();
      return slot.test(value);
    },
  };
  return slot;
}

function isOfType(type: JsonType, data: Code): Code {
  if (type === "null") return _`${data} === null`;
  if (type === "array") return _`Array.isArray(${data})`;
  if (type === "object") return _`${data} !== null && typeof ${data} === "object" && !Array.isArray(${data})`;
  return _`typeof ${data} === ${type}`;
}

/** Compiles the subschemas of one schema, each when a value first reaches it, and shares them among its acceptors. */
export class Compiler {
  readonly #ajv = new Ajv({ meta: false, validateSchema: false, strict: false, logger: false, messages: false });
  /** What the keyword `delegate` stands for, by its number. */
  readonly #calls: ((context: KeywordCxt) => Code)[] = [];
  readonly #byNode = new Map<SchemaNode, Test>();
  /** Most subschemas are one of a few, such as `{ "type": "string" }`. */
  readonly #byText = new Map<string, Test>();
  readonly #leafRun = new Evaluation();
  #run: Evaluation | undefined;
  #uncounted: Value | undefined;
  readonly #budget = { calls: 0, renew: (): boolean => this.#renewBudget() };

  constructor() {
    this.#ajv.addKeyword({
      keyword: "delegate",
      code: (context: KeywordCxt) => context.fail(this.#calls[context.schema]?.(context)),
    });
  }

  /** True only for a value that the evaluator would accept; false means "ask the evaluator". */
  acceptor(node: SchemaNode, { isPlain = false }: AcceptorOptions = {}): Test {
    const test = this.#compile(node);
    return (value) => {
      this.#budget.calls = FREE_CALLS;
      this.#uncounted = value;
      try {
        return (isPlain || countPlainValues(value) > 0) && test(value);
      } catch {
        // Whatever stopped it, a broken schema or a document still loading, the evaluator will meet and report.
        return false;
      } finally {
        this.#run = undefined;
        this.#uncounted = undefined;
      }
    };
  }

  #renewBudget(): true {
    if (this.#uncounted === undefined) throw GAVE_UP;
    this.#budget.calls = CALLS_PER_VALUE * countPlainValues(this.#uncounted) || 0;
    this.#uncounted = undefined;
    return true;
  }

  #evaluate(node: SchemaNode, value: Value): boolean {
    this.#run ??= new Evaluation();
    return this.#run.accepts(node, value);
  }

  #compile(node: SchemaNode): Test {
    let test = this.#byNode.get(node);
    if (test) return test;
    try {
      const schema = toAjvSchema(node, this.#delegates);
      const text = stringify(schema);
      test = this.#byText.get(text) ?? this.#ajv.compile(schema as JsonObject);
      this.#byText.set(text, test);
    } catch {
      // A flaw counts only if a value reaches it, and the evaluator knows when one does.
      test = (value) => this.#evaluate(node, value);
    }
    this.#byNode.set(node, test);
    return test;
  }

  #membersTest(node: SchemaNode): Test {
    const additional = node.child("additionalProperties");
    const byKey = new Map<string, readonly Test[]>();
    const testsFor = (key: string): readonly Test[] => {
      const declared = declaredSchemas(node, key);
      const tests = (declared.length === 0 && additional ? [additional] : declared).map((each) => this.#compile(each));
      if (byKey.size < KEYS_REMEMBERED) byKey.set(key, tests);
      return tests;
    };
    return (object) => {
      for (const key in object as JsonObject) {
        const tests = byKey.get(key) ?? testsFor(key);
        for (let at = 0; at < tests.length; at++)
          if (!(tests[at] as Test)((object as JsonObject)[key] as Value)) return false;
      }
      return true;
    };
  }

  /** The schema that fails where `fails` is true. */
  #delegate(fails: (data: Code, use: (value: unknown) => Code) => Code): JsonObject {
    const call = ({ gen, data }: KeywordCxt): Code => fails(data, (ref) => gen.scopeValue("keyword", { ref }));
    return { delegate: this.#calls.push(call) - 1 };
  }

  readonly #delegates: Delegates = {
    evaluated: (node) =>
      this.#delegate((data, use) => _`!${use((value: Value) => this.#evaluate(node, value))}(${data})`),
    checked: (type, check) =>
      this.#delegate((data, use) => _`(${isOfType(type, data)}) && !${use(check)}(${data}, ${use(this.#leafRun)})`),
    members: (node) =>
      this.#delegate((data, use) => _`(${isOfType("object", data)}) && !${use(this.#membersTest(node))}(${data})`),
    compiled: (find) => {
      const slot = lazySlot(() => {
        const node = find();
        if (!node) throw GAVE_UP;
        return this.#compile(node);
      });
      return this.#delegate((data, use) => {
        const budget = use(this.#budget);
        return _`(--${budget}.calls < 0 && ${budget}.renew(), !${use(slot)}.test(${data}))`;
      });
    },
  };
}

/** The fast accept path for one subschema. Its `false` means "ask the evaluator". */
export const compileAcceptor = (root: SchemaNode, options?: AcceptorOptions): Test =>
  new Compiler().acceptor(root, options);
