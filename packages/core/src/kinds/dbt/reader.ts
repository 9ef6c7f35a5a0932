import {
  likelyMeant,
  type Member,
  type Node,
  type ObjectNode,
  withItems,
  withMembers,
  withNode,
} from "@schemafit/syntax";
import { childSchemas, declaredKeys, expand, listedValues, possible } from "../../evaluate/applicable.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { Reader } from "../kind.ts";
import { unjudged } from "../placeholders.ts";
import { readAgainst } from "../read-against.ts";

// The schemas are those of dbt Fusion, which refuses older forms that dbt Core still runs. Those are no errors.

/** Each release of dbt, or each of its adapters, has another form for these. */
const VERSIONED = /^(?:metrics|semantic[_-]models|saved[_-]queries|\+?partition_by)$/;
const FORMER_KEYS = /^(?:source-paths|data-paths|modules-path)$/;
/** A project can define more of these in macros. */
const EXTENSIBLE = /^\+?(?:materialized|incremental_strategy|strategy)$/;

const isMisspelt = (word: string, known: Iterable<string>): boolean => likelyMeant(word, known).length > 0;

const under = (schemas: readonly SchemaNode[], key: string): SchemaNode[] =>
  expand(childSchemas(schemas, key), possible);

/** In `dbt_project.yml` a key is a setting if it has a `+` or its value is no mapping, and else names a folder. */
function asSetting(member: Member, settings: ReadonlySet<string>): Member[] {
  const { key, node } = member;
  const setting = key.replace(/^\+?/, "+").replace(/_hook$/, "-hook");
  const mayBeFolder = node.kind === "object" && !key.startsWith("+");
  if (settings.has(setting)) return mayBeFolder ? [] : [{ ...member, key: setting }];
  return mayBeFolder || (node.value !== null && isMisspelt(setting, settings)) ? [member] : [];
}

/** Core takes keys of the user's own, and settings outside `config`. A misspelt key is ignored there, so it stays. */
function isTakenByCore(key: string, keys: ReadonlySet<string>, schemas: readonly SchemaNode[]): boolean {
  if (keys.has(key) || schemas.some((each) => each.get("additionalProperties") !== false && each.get("properties")))
    return false;
  if (keys.size === 0) return false;
  return FORMER_KEYS.test(key) || declaredKeys(under(schemas, "config")).has(key) || !isMisspelt(key, keys);
}

function withOwnForms(member: Member, schemas: readonly SchemaNode[]): Member {
  const { key, node } = member;
  // The arguments of a test stand beside its settings.
  if (/^(?:data_)?tests$/.test(key) && node.kind === "array")
    return withNode(member, withItems(node, node.items.map(unjudged)));
  if (VERSIONED.test(key)) return withNode(member, unjudged(node));
  if (!EXTENSIBLE.test(key) || typeof node.value !== "string") return member;
  const listed = under(schemas, key).flatMap((each) => listedValues(each)?.map(String) ?? []);
  return isMisspelt(node.value, listed) ? member : withNode(member, unjudged(node));
}

function asObject(node: ObjectNode, schemas: readonly SchemaNode[]): Node {
  const keys = declaredKeys(schemas);
  const members = keys.has("+enabled")
    ? node.members.flatMap((member) => asSetting(member, keys))
    : node.members.filter(({ key }) => !isTakenByCore(key, keys, schemas));
  return withMembers(
    node,
    members.map((member) => withOwnForms(member, schemas)),
  );
}

export const reader: Reader = {
  reread: ({ document }, schema) =>
    readAgainst(document, schema, {
      nullIsAbsent: true,
      change: (node, schemas) => (node.kind === "object" ? asObject(node, schemas) : node),
    }),
};
