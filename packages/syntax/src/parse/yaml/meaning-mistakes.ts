import type { Range } from "../../text/range.ts";
import { likelyMeant } from "../../text/spelling.ts";
import { Refusal } from "../problems.ts";
import { rewrite } from "./mistakes.ts";
import type { Mistake } from "./scanner.ts";
import { type Alias, outerStart } from "./written.ts";

const rangeOf = ({ start, end }: Range): Range => ({ start, end });

export function pastAliasLimit(range: Range, message: string): Refusal {
  return new Refusal({ rule: "load/limit", severity: "error", range, message });
}

export function unknownAlias(alias: Alias): Mistake {
  return {
    rule: "syntax/alias",
    range: rangeOf(alias),
    message: `there is no anchor &${alias.name} before this alias`,
  };
}

export function aliasAdvice(alias: Alias, anchors: Iterable<string>, text: string): Pick<Mistake, "help" | "fix"> {
  const [meant] = likelyMeant(alias.name, anchors);
  if (meant) return { help: `did you mean *${meant}?`, fix: rewrite(alias, `*${meant}`) };
  if (text.includes(`&${alias.name}`)) return { help: "an anchor must come first, and in the same document" };
  return { help: "if this is text, put it in quotes", fix: rewrite(alias, JSON.stringify(`*${alias.name}`)) };
}

export function taggedAlias(alias: Alias): Mistake {
  const range = { start: outerStart(alias), end: alias.end };
  return { rule: "syntax/alias", range, message: "an alias cannot have an anchor or a tag of its own" };
}

export function repeatedMerge(key: Range): Mistake {
  const message = 'a second "<<" in one mapping, which some readers reject or ignore';
  return {
    rule: "syntax/duplicate-merge",
    range: rangeOf(key),
    message,
    help: "merge a list, as in <<: [*first, *second]; the earlier one wins",
  };
}

export function notMergeable(value: Range): Mistake {
  const message = '"<<" can merge only a mapping or a list of mappings';
  return { rule: "syntax/alias", range: rangeOf(value), message, help: "name a mapping's anchor, as in <<: *defaults" };
}

export function wrongContent(text: string, tag: Range, wanted: string): Mistake {
  return {
    rule: "syntax/invalid",
    range: rangeOf(tag),
    message: `a value tagged ${text.slice(tag.start, tag.end)} must be ${wanted}`,
  };
}
