import { type Document, type Finding, JobError, locate, own, type Parsed } from "@schemafit/syntax";
import { ownerRange, valueRange } from "../../explain/position.ts";
import type { SchemaLoader } from "../../load/loader.ts";
import { levelOf } from "../../model/levels.ts";
import type { RuleLevels } from "../../model/options.ts";
import { dialectAt } from "../../schema/dialect.ts";
import type { DocumentSource } from "../../schema/find-document.ts";
import { metaSchemaAt } from "../../schema/meta-schemas.ts";
import { settled } from "../../schema/pending.ts";
import { Schema } from "../../schema/schema.ts";
import { SchemaDocument } from "../../schema/schema-document.ts";
import { isRemote } from "../../schema/uri.ts";
import type { Checked, LintInput } from "../lint-input.ts";
import { editsFor, resolvePath } from "./change.ts";
import { type Linted, mergeWithErrors } from "./merge.ts";
import type { RuleReport, SchemaRule } from "./rule.ts";
import { SCHEMA_RULES } from "./rules.ts";
import { outlineOf, type Subschema } from "./subschema.ts";

/** Linting follows references into local files only, so that its findings never depend on the network. */
function localOnly(loader: SchemaLoader): DocumentSource {
  return {
    assertsFormats: loader.assertsFormats,
    options: loader.options,
    filesWithId: (query) => loader.filesWithId(query),
    document: (uri, trust) =>
      isRemote(uri) && !metaSchemaAt(uri)
        ? new JobError(`${uri} is not read for linting`)
        : loader.document(uri, trust),
  };
}

function schemaOf({ source, loader }: LintInput, { document, schema: judge }: Checked): Schema {
  const { value } = document;
  const guessed = loader.fromValue(value, { uri: source.uri, name: source.file, trust: "document" }).document;
  const given = own(value, "$schema") === undefined ? dialectAt(judge?.document.root.uri) : undefined;
  return new Schema(localOnly(loader), given ? new SchemaDocument(guessed.file, given) : guessed);
}

function isOn({ id, severity, splitFrom }: SchemaRule, levels: RuleLevels = {}): boolean {
  const followsOlder = splitFrom !== undefined && levels[splitFrom] === "off" && levels[id] === undefined;
  return !followsOlder && levelOf(levels, id, severity) !== "off";
}

/** Gives the function that picks, in their order, the rules for the keywords that a subschema has. */
function rulePicker(rules: readonly SchemaRule[]): (subschema: Subschema) => readonly SchemaRule[] {
  const byKeywords = new Map<string, readonly SchemaRule[]>();
  const watched = new Set<string>(rules.flatMap((rule) => rule.keywords ?? []));
  return ({ raw }) => {
    let key = "";
    for (const keyword in raw) if (watched.has(keyword)) key += ` ${keyword}`;
    let picked = byKeywords.get(key);
    if (!picked) {
      picked = rules.filter(({ keywords }) => keywords?.some((keyword) => Object.hasOwn(raw, keyword)) ?? true);
      byKeywords.set(key, picked);
    }
    return picked;
  };
}

/** A rule that meets a broken part of the schema reports nothing. May throw `Pending`. */
function reportsOn(subschema: Subschema, rules: readonly SchemaRule[]): { rule: SchemaRule; report: RuleReport }[] {
  const found: { rule: SchemaRule; report: RuleReport }[] = [];
  for (const rule of rules) {
    const before = found.length;
    try {
      for (const report of rule.check(subschema)) found.push({ rule, report });
    } catch (error) {
      if (!(error instanceof JobError)) throw error;
      found.length = before;
    }
  }
  return found;
}

function toFinding(
  rule: SchemaRule,
  report: RuleReport,
  { path: base }: Subschema,
  parsed: Parsed,
  document: Document,
): Finding {
  const { message, help, fix, isSafe = false, related } = report;
  const tree = document.tree();
  const path = resolvePath(base, report.at);
  const edits = fix && editsFor(fix, parsed, tree, base);
  return {
    rule: rule.id,
    severity: report.severity ?? (rule.severity === "off" ? "warning" : rule.severity),
    range: (report.isOfValue ? valueRange : ownerRange)(parsed.text, locate(tree, path)),
    path,
    message,
    help,
    fix: edits && { safe: isSafe, edits },
    related: related && [
      { range: ownerRange(parsed.text, locate(tree, resolvePath(base, related.at))), message: related.message },
    ],
  };
}

/** What the meta-schema and the `lint/…` rules have against a document that is a schema. */
export async function lintSchema(input: LintInput, checked: Checked): Promise<readonly Finding[]> {
  const { parsed, loader, options } = input;
  const rules = SCHEMA_RULES.filter((rule) => isOn(rule, options.rules));
  if (rules.length === 0) return checked.reported;
  const { subschemas } = outlineOf(schemaOf(input, checked), (dialect) => loader.opened(dialect.metaSchema));
  const linted: Linted[] = [];
  const rulesFor = rulePicker(rules);
  let next = 0;
  // After a wait for another file, it goes on with the subschema that needed it.
  await settled(() => {
    for (let subschema = subschemas[next]; subschema; subschema = subschemas[++next]) {
      for (const { rule, report } of reportsOn(subschema, rulesFor(subschema))) {
        // A rule that the user has lowered must not take the place of an error.
        const replacesError = report.explainsError === true && levelOf(options.rules, rule.id, "error") === "error";
        linted.push({ finding: toFinding(rule, report, subschema, parsed, checked.document), replacesError });
      }
    }
  });
  return mergeWithErrors(linted, checked.reported);
}
