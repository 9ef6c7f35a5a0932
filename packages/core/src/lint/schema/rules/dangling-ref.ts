import { JobError, printable } from "@schemafit/syntax";
import { quote } from "../../../explain/phrases.ts";
import { REFERENCE_KEYWORDS } from "../../../model/keywords.ts";
import { findResource, NOT_FOUND } from "../../../schema/find-document.ts";
import type { Resource } from "../../../schema/schema-document.ts";
import { isAbsolute, resolveUri, splitFragment } from "../../../schema/uri.ts";
import { respell } from "../change.ts";
import { pointerMeant } from "../pointer-meant.ts";
import { defineRule, type RuleReport } from "../rule.ts";
import type { SchemaOutline, Subschema } from "../subschema.ts";

type Flaw = Pick<RuleReport, "message" | "help" | "fix" | "severity">;

function lostFragment(file: SchemaOutline, resource: Resource, keyword: string, reference: string): Flaw | undefined {
  const [address, fragment] = splitFragment(reference);
  if (resource.document.find(resource, fragment)) return undefined;
  const pointer = pointerMeant(file, resource, fragment);
  const meant = pointer && `${address}#${pointer.replace(/[\s%"#]/g, encodeURIComponent)}`;
  const owner = resource.document === file.schema.document ? "this schema" : printable(resource.document.file.name);
  const lack = fragment.startsWith("/") ? "has nothing there" : "has no such anchor";
  return {
    message: `${owner} ${lack}${meant ? `; did you mean ${quote(meant)}?` : ""}`,
    help: meant ? `change it to ${quote(meant)}` : "add the definition, or correct the reference",
    fix: meant ? [respell([keyword], meant)] : undefined,
  };
}

function flawOf({ node, file }: Subschema, keyword: string, reference: string): Flaw | undefined {
  const { resource } = node.site;
  const { document } = resource;
  const [address] = splitFragment(reference);
  if (address === "") return lostFragment(file, resource, keyword, reference);
  const uri = resolveUri(address, resource.uri) ?? resolveUri(address, document.file.uri);
  if (uri === undefined) return { message: "that is not an address" };
  const embedded = document.resourceAt(uri);
  if (embedded) return lostFragment(file, embedded, keyword, reference);
  const found = findResource(file.schema.source, document, address, uri);
  if (!(found instanceof JobError)) return lostFragment(file, found, keyword, reference);
  if (isAbsolute(address) || found.details.place) return undefined;
  const beside = resolveUri(address, document.file.uri);
  const local = beside === undefined ? found : file.schema.source.document(beside, document.file.trust);
  if (!(local instanceof JobError) || local.details.rule !== NOT_FOUND) return undefined;
  const message = "there is no such file beside this schema";
  if (uri === beside) return { message, help: "the path is relative to this file" };
  return { message: `${message}, so it must be fetched from ${printable(uri)}`, severity: "info" };
}

export const danglingRef = defineRule({
  id: "lint/dangling-ref",
  severity: "error",
  summary: "A `$ref` leads nowhere.",
  why: "Validation stops as soon as a value reaches it. References within the file and to local files are followed; remote ones are not.",
  examples: {
    bad: [
      {
        text: `{ "items": { "$ref": «"#/definitions/user"» }, "$defs": { "user": {} } }`,
        fixed: `{ "items": { "$ref": "#/$defs/user" }, "$defs": { "user": {} } }`,
      },
      { text: `{ "$ref": «"users.json"» }`, beside: { "user.json": "{}" } },
    ],
    good: [{ text: `{ "$ref": "user.json" }`, beside: { "user.json": "{}" } }],
  },
  keywords: REFERENCE_KEYWORDS,
  *check(subschema) {
    for (const keyword of REFERENCE_KEYWORDS) {
      const reference = subschema.node.get(keyword);
      const flaw = typeof reference === "string" && flawOf(subschema, keyword, reference);
      if (!flaw) continue;
      const verdict = flaw.severity ? "may lead nowhere" : "leads nowhere";
      yield { ...flaw, at: [keyword], isOfValue: true, message: `${quote(reference)} ${verdict}: ${flaw.message}` };
    }
  },
});
