import { type Edit, locate, type Member, memberOf } from "@schemafit/syntax";
import { declaredKeys } from "../../evaluate/applicable.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { typesOf } from "../context/facts.ts";
import { lineAround, marginAt } from "../context/layout.ts";
import { type Applicable, applicableTo } from "../context/narrow.ts";
import type { Place } from "../context/probe.ts";

/** `last` ends the name, `parent` needs a dot and a further key, and `list` ends it but needs double brackets. */
export type TableUse = "last" | "parent" | "list";

const LEVELS_SEARCHED = 4;
/** Stands for any key of a table whose keys are free. */
const FREE_KEY = "name";

const mayBe = (at: Applicable, type: string): boolean =>
  [type, undefined].includes(typesOf(at).find((each) => each === type) ?? typesOf(at)[0]);

const isListOfTables = (at: Applicable): boolean => mayBe(at, "array") && mayBe(applicableTo(at, 0), "object");

/** Whether a header can name something further down: any table, or only a list of tables. */
function leadsToHeader(at: Applicable, isList: boolean, seen = new Set<SchemaNode>(), depth = 0): boolean {
  const keys = declaredKeys(at.likely);
  const isFree = at.likely.some((node) => node.get("patternProperties"));
  if (isFree || (keys.size === 0 && applicableTo(at, FREE_KEY).likely.length === 0)) return depth === 0;
  if (depth === LEVELS_SEARCHED || at.likely.every((node) => seen.has(node))) return false;
  for (const node of at.likely) seen.add(node);
  return [...keys, FREE_KEY].some((key) => {
    const child = applicableTo(at, key);
    const types = typesOf(child);
    if (types.includes("array") && isListOfTables(child)) return true;
    return types.includes("object") && (!isList || leadsToHeader(child, isList, seen, depth + 1));
  });
}

/** How the text has made a table so far. One that is only named on the way to another may still get its header. */
function originOf({ keyRange, repeatedAt = [] }: Member, text: string): "header" | "dotted" | "implicit" {
  const ranges = [keyRange, ...repeatedAt];
  if (ranges.some(({ end }) => /^[ \t]*\]/.test(text.slice(end, lineAround(text, end).end)))) return "header";
  const isInHeader = (start: number): boolean =>
    /^[ \t]*\[[^={]*$/.test(text.slice(lineAround(text, start).start, start));
  return ranges.every(({ start }) => isInHeader(start)) ? "implicit" : "dotted";
}

function usesOfNew(child: Applicable, header: NonNullable<Place["slot"]["header"]>): TableUse[] {
  const isTable = mayBe(child, "object");
  if (header === "parent") return isTable ? ["last"] : [];
  if (header === "table") return isTable ? ["last"] : isListOfTables(child) ? ["list"] : [];
  if (isListOfTables(child)) return ["last"];
  return isTable && leadsToHeader(child, true) ? ["parent"] : [];
}

function usesOf(key: string, child: Applicable, { slot, document, path, parsed, text }: Place): TableUse[] {
  const { header } = slot;
  const parent = locate(document.tree(), path).node;
  const member = parent.kind === "object" ? memberOf(parent, key) : undefined;
  if (!member) return header ? usesOfNew(child, header) : ["last"];
  if (member.node.style !== "table") return [];
  if (member.node.kind === "array") {
    const canEnter = member.keyRange.start < slot.start;
    if (header === undefined || header === "parent") return header && canEnter ? ["last"] : [];
    const goesOn = canEnter && leadsToHeader(applicableTo(child, 0), header === "list");
    return header === "list" ? ["last"] : goesOn ? ["parent", "list"] : ["list"];
  }
  const origin = originOf(member, parsed.text);
  if (header === undefined) {
    const isParent = /^[ \t]*\./.test(text.slice(slot.end));
    return origin !== "dotted" ? [] : slot.takes === "member" ? ["parent"] : isParent ? ["last"] : [];
  }
  if (header === "parent" || (header === "table" && origin === "implicit")) return ["last"];
  return leadsToHeader(child, header === "list") ? ["parent"] : [];
}

/** The ways in which a key can go on a TOML header or a dotted key. May throw `Pending`. */
export function tableUses(key: string, child: Applicable, place: Place): TableUse[] {
  // The two closing brackets of a list's header have to touch.
  const canClose = Boolean(place.slot.after) || place.text[place.slot.end] === "]";
  return usesOf(key, child, place).filter((use) => use !== "list" || canClose);
}

/** The bracket that turns the header around a slot into that of a list; the closing one goes with the key. */
export function secondBracket({ slot, text }: Place): Edit {
  const start = lineAround(text, slot.start).start + marginAt(text, slot.start).length;
  return { start, end: start, text: "[" };
}
