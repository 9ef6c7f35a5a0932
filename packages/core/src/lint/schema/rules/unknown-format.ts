import { fold, likelyMeant } from "@schemafit/syntax";
import { listedValues } from "../../../evaluate/applicable.ts";
import { quote } from "../../../explain/phrases.ts";
import { FORMAT_NAMES } from "../../../schema/formats/formats.ts";
import type { SchemaNode } from "../../../schema/node.ts";
import { respell } from "../change.ts";
import { ownTypes, withParts } from "../in-force.ts";
import { defineRule } from "../rule.ts";
import { oncePer, type SchemaOutline } from "../subschema.ts";

/** OpenAPI, code generators and editors read these, and nobody expects a validator to. */
const FOR_OTHER_TOOLS =
  /^(?:u?int\d*|float|double|decimal|byte|binary|base64|password|color(?:-hex)?|textarea|html|markdown|x-.*)$/;

const OTHER_NAMES = new Map([
  ["url", "uri"],
  ["guid", "uuid"],
  ["regexp", "regex"],
  ["timestamp", "date-time"],
  ["ipaddress", "ipv4"],
  ["uriref", "uri-reference"],
]);

const firstUses = oncePer(
  ({ subschemas }: SchemaOutline) =>
    new Map(
      subschemas
        .toReversed()
        .filter(({ node }) => reliesOnFormat(node))
        .map((each) => [each.node.get("format"), each]),
    ),
);

/** Zod and pydantic name a format of their own for the reader, and let a pattern beside it do the checking. */
const reliesOnFormat = (node: SchemaNode): boolean =>
  ownTypes(node)?.includes("string") !== false &&
  !withParts(node).some((part) => part.get("pattern") !== undefined || listedValues(part));

/** Real formats whose names are one slip away from a standard one. */
const LOOKALIKES = /^(?:ulid|[clsp]uid\d?|uid|uuid[-_]?v?\d|urn|mime)$/i;

function formatMeant(name: string): string | undefined {
  return OTHER_NAMES.get(fold(name)) ?? (LOOKALIKES.test(name) ? undefined : likelyMeant(name, FORMAT_NAMES)[0]);
}

export const unknownFormat = defineRule({
  id: "lint/unknown-format",
  severity: "warning",
  summary: "`format` has a name that no draft defines.",
  why: "Unknown formats are ignored, so any string passes. A name that is not close to a standard one is reported once in a file, and neither the formats of OpenAPI nor a format beside a `pattern` at all.",
  examples: {
    bad: [{ text: `{ "format": «"datetime"» }`, fixed: `{ "format": "date-time" }` }, `{ "format": «"phone"» }`],
    good: [`{ "type": "integer", "format": "int64" }`, `{ "format": "ulid", "pattern": "^[0-9A-Z]{26}$" }`],
  },
  keywords: ["format"],
  *check(subschema) {
    const { node, file } = subschema;
    const name = node.get("format");
    if (typeof name !== "string" || FORMAT_NAMES.includes(name) || FOR_OTHER_TOOLS.test(name) || !reliesOnFormat(node))
      return;
    const meant = formatMeant(name);
    if (!meant && firstUses(file).get(name) !== subschema) return;
    yield {
      at: ["format"],
      isOfValue: true,
      message: `${quote(name)} is not a known format, so any string passes${meant ? `; did you mean ${quote(meant)}?` : ""}`,
      help: meant ? `change it to ${quote(meant)}` : 'describe the strings with "pattern"',
      fix: meant ? [respell(["format"], meant)] : undefined,
    };
  },
});
