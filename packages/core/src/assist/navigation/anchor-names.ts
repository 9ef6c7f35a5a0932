import { type Anchor, anchorsOf, type Parsed, type Range } from "@schemafit/syntax";
import type { Mention } from "./references.ts";

const mentionAt = (range: Range): Mention => ({ range, renamed: (text) => ({ ...range, text }) });

export const anchorMentions = ({ nameRange, aliases }: Anchor): Record<"declarations" | "uses", Mention[]> => ({
  declarations: [mentionAt(nameRange)],
  uses: aliases.map(mentionAt),
});

/** Why an anchor cannot have a name. */
export function anchorNameFault(anchor: Anchor, name: string, { text }: Parsed): string | undefined {
  if (!/^[^\s,[\]{}&*][^\s,[\]{}]*(?<!:)$/.test(name))
    return "an anchor's name cannot hold spaces, commas, brackets or braces, start with & or *, or end with a colon";
  const isTaken = anchorsOf(text).some((each) => each.name === name && each.scope.start === anchor.scope.start);
  return isTaken && name !== anchor.name ? `there is an anchor named ${name} already` : undefined;
}
