import {
  type Document,
  type Finding,
  isObject,
  JobError,
  locate,
  type Node,
  own,
  rewriteTree,
  toPointer,
  type Value,
  valueAt,
  withMembers,
  withTree,
} from "@schemafit/syntax";
import { certain, expand, requiredKeys } from "../../evaluate/applicable.ts";
import { SchemaLoader } from "../../load/loader.ts";
import type { Host } from "../../model/host.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { Schema } from "../../schema/schema.ts";
import { isRemote } from "../../schema/uri.ts";
import type { Reader, Validate } from "../kind.ts";
import { isAboutMissingKeys } from "../partial.ts";
import { unjudged } from "../placeholders.ts";
import { readAgainst } from "../read-against.ts";
import { findExamples } from "./find-examples.ts";

/** An example is not worth a download. */
const localOnly = (host: Host | undefined): Host => ({
  readSchema: async (uri, trust) => (isRemote(uri) ? undefined : host?.readSchema(uri, trust)),
  listFiles: host?.listFiles?.bind(host),
  displayName: (uri) => host?.displayName?.(uri) ?? uri,
});

/** A property that travels one way only is required in that direction alone. */
function withOneWayKeys(node: Node, schemas: readonly SchemaNode[]): Node {
  if (node.kind !== "object") return node;
  const isOneWay = (key: string): boolean =>
    expand(
      schemas.flatMap((each) => each.property(key) ?? []),
      certain,
    ).some((each) => each.annotation("readOnly") === true || each.annotation("writeOnly") === true);
  const absent = [...new Set(schemas.flatMap(requiredKeys))].filter((key) => !Object.hasOwn(node.value, key));
  const added = absent.filter(isOneWay).map((key) => ({ key, keyRange: node, node: unjudged(node) }));
  return withMembers(node, [...node.members, ...added]);
}

async function mistakesIn(example: Document, open: () => Schema, validate: Validate): Promise<Finding[]> {
  const isMistake = ({ rule, severity }: Finding): boolean => severity === "error" && rule !== "schema/strict";
  try {
    const schema = open();
    if (!(await validate(example, schema)).some(isMistake)) return [];
    return (await validate(await readAgainst(example, schema, { change: withOneWayKeys }), schema)).filter(isMistake);
  } catch (error) {
    // The example is not to blame for a schema that is broken or out of reach.
    if (error instanceof JobError) return [];
    throw error;
  }
}

/** Bundlers replace a reference to another file wherever it stands, though the specification allows fewer places. */
function withoutIncludes(node: Node): Node {
  const reference = own(node.value, "$ref");
  return typeof reference === "string" && !reference.startsWith("#") ? unjudged(node) : node;
}

/** Other descriptions refer to such a file, and no tool reads it by itself. */
const isLibrary = (root: Value): boolean =>
  ["components", "definitions"].some((key) => own(root, key)) &&
  ["paths", "channels", "webhooks"].every((key) => own(root, key) === undefined);

export const reader: Reader = {
  reread: async ({ document }) => withTree(document, rewriteTree(document.tree(), withoutIncludes)),
  review: async (findings, _, { value }) =>
    isLibrary(value) ? findings.filter((each) => each.path?.length || !isAboutMissingKeys(each, value)) : findings,
  async inspect({ document, source, loader }, validate) {
    const { value: root, start, end } = document;
    const examples = isObject(root) ? findExamples(root) : [];
    if (examples.length === 0) return [];
    const local = new SchemaLoader(localOnly(loader.host), loader.options);
    const description = local.fromValue(root, { uri: source.uri, name: source.file, trust: "document" }).document;
    const findings = new Map<string, Finding>();
    for (const { path, schema } of examples) {
      const tree = (): Node => locate(document.tree(), path).node;
      const example = { start, end, damaged: false, value: valueAt(root, path) ?? null, tree };
      const open = (): Schema => new Schema(local, description, toPointer(schema));
      for (const { range, message, path: inner = [], schemaLocation } of await mistakesIn(example, open, validate)) {
        findings.set(`${range.start} ${message}`, {
          rule: "data/invalid-example",
          severity: "warning",
          range,
          message: `this example does not fit its schema: ${message.replace(/^the document\b/, "it")}`,
          path: [...path, ...inner],
          schemaLocation,
        });
      }
    }
    return [...findings.values()];
  },
};
