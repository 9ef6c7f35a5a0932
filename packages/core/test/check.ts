import { applyEdits, LineIndex } from "@schemafit/syntax";
import { expect } from "vitest";
import { mark, unmark } from "../../syntax/test/markers.ts";
import { createChecker } from "../src/check/checker.ts";

const ROOT = "file:///project/";

/** A host over files held in memory, by address or by name in the project. It records what was read. */
export function memoryHost(files) {
  const reads = [];
  return {
    reads,
    displayName: (uri) => uri.replace(ROOT, ""),
    async readSchema(uri) {
      const name = uri.replace(ROOT, "");
      reads.push(name);
      const content = files[name];
      return content === undefined
        ? undefined
        : { text: typeof content === "string" ? content : JSON.stringify(content) };
    },
  };
}

/** Runs the real pipeline on one text, with `schema` as schema.json and `others` beside it. */
export function checkFile(file, text, { schema, others = {}, host, ...options } = {}) {
  const checker = createChecker(host ?? memoryHost({ "schema.json": schema, ...others }), options);
  const assigned = schema === undefined ? [] : [{ uri: `${ROOT}schema.json`, reason: "the test" }];
  return checker.check({ uri: ROOT + file, file, text, assigned });
}

/** Fails unless the reported ranges are exactly the «marked» ones; gives the messages, each with its help. */
export async function check(schema, file, marked, options = {}) {
  const { text } = unmark(marked);
  const { diagnostics } = await checkFile(file, text, { schema, ...options });
  const lines = new LineIndex(text);
  const messages = diagnostics.map(({ message, help }) => (help ? `${message} | ${help}` : message));
  expect(
    mark(
      text,
      diagnostics.map((each) => lines.range(each)),
    ),
    messages.join("\n"),
  ).toBe(marked);
  return messages.join("\n");
}

/** The text with every offered fix applied once. */
export async function fixed(schema, file, text, options = {}) {
  const { diagnostics } = await checkFile(file, text, { schema, ...options });
  const lines = new LineIndex(text);
  const edits = diagnostics.flatMap(({ fix }) => fix?.edits ?? []);
  return applyEdits(
    text,
    edits.map((edit) => ({ ...lines.range(edit), text: edit.text })),
  );
}
