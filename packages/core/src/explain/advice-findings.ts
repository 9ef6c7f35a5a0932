import { type Document, type Finding, locate, own, type Parsed, printable, valueAt } from "@schemafit/syntax";
import type { Advice } from "../advise/advise.ts";
import { Evaluation } from "../evaluate/evaluation.ts";
import { caveatAbout } from "./caveat.ts";
import { quote, shorten, shortListOf, subjectOf } from "./phrases.ts";
import { ownerRange, usageNote, valueRange } from "./position.ts";
import { renameEdits } from "./repair/repair-edits.ts";
import { nearestFirst } from "./wording/expectation.ts";
import { guessWords } from "./wording/guess.ts";

export function adviceFinding(advice: Advice, parsed: Parsed, document: Document, strict: boolean): Finding {
  const { path } = advice;
  const located = locate(document.tree(), path);
  const common = { path, related: usageNote(located) };
  if (advice.kind === "deprecated") {
    const why = printable(shorten(advice.message.trim().replace(/\s+/g, " "), 300));
    return {
      ...common,
      rule: "schema/deprecated",
      severity: "warning",
      range: (advice.isOfValue ? valueRange : ownerRange)(parsed.text, located),
      message: `${advice.isOfValue ? "this value of " : ""}${subjectOf(path)} is deprecated${why && `: ${why}`}`,
      schemaLocation: advice.node.location(),
    };
  }
  const { meant, shape } = advice;
  const key = String(path.at(-1));
  const owner = valueAt(document.value, path.slice(0, -1));
  const absent = [...shape.declared].filter((each) => own(owner, each) === undefined);
  const rename = meant !== undefined && { written: key, meant, value: located.node.value, absent };
  const caveat = rename ? caveatAbout(rename, shape.nodes, new Evaluation()) : undefined;
  const known = (): string => shortListOf(nearestFirst([...shape.declared], key).map(quote), "and", 8);
  return {
    ...common,
    rule: strict ? "schema/strict" : "data/near-miss-key",
    severity: strict ? "error" : "warning",
    range: located.member?.keyRange ?? located.node,
    ...(meant === undefined
      ? { message: `${quote(key)} is not a known key here`, help: `the keys declared here are ${known()}` }
      : guessWords(key, meant, caveat)),
    schemaLocation: shape.nodes.find((node) => node.get("properties"))?.location("properties"),
    fix:
      meant !== undefined && !caveat && located.member
        ? { safe: false, edits: renameEdits(parsed, located.member, meant) }
        : undefined,
  };
}
