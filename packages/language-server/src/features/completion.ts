import { type Completion, complete, marginAt, plainText, type Template } from "@schemafit/core/assist";
import type { CompletionItem, CompletionList, CompletionParams, MarkupContent } from "vscode-languageserver";
import type { Abilities } from "../client.ts";
import { documentation } from "../documentation.ts";
import { CompletionItemKind, CompletionItemTag, InsertTextFormat, InsertTextMode } from "../lsp-values.ts";
import type { Positions } from "../positions.ts";
import type { Snapshot } from "../snapshot.ts";

const KINDS = {
  key: CompletionItemKind.Property,
  value: CompletionItemKind.Value,
  snippet: CompletionItemKind.Snippet,
  alias: CompletionItemKind.Reference,
  schema: CompletionItemKind.File,
} as const;

const inSnippet = (text: string): string => text.replace(/[\\$]/g, "\\$&");

function snippetOf(template: Template): string {
  const write = (part: Template[number]): string =>
    typeof part === "string"
      ? inSnippet(part)
      : `\${${part.stop}${part.text && `:${inSnippet(part.text).replaceAll("}", "\\}")}`}}`;
  return template.map(write).join("");
}

function insertion(
  { template }: Completion,
  margin: string,
  client: Abilities,
): Pick<CompletionItem, "insertTextFormat" | "insertTextMode"> & { text: string } {
  const insertTextMode =
    client.keepsIndentation && /[\r\n]/.test(plainText(template)) ? InsertTextMode.asIs : undefined;
  if (!client.snippets || template.every((part) => typeof part === "string"))
    return { text: plainText(template), insertTextMode };
  const snippet = snippetOf(template);
  // An editor that cannot be told otherwise adds the line's indentation to each further line of a snippet.
  const text = insertTextMode ? snippet : snippet.replace(new RegExp(`([\\r\\n])${margin}`, "g"), "$1");
  return { text, insertTextMode, insertTextFormat: InsertTextFormat.Snippet };
}

/** Of the whole answer as JSON. The rest of a longer list comes as the user types on. */
const MOST_BYTES = 90_000;
/** Up to this much, documentation goes with the list. Beyond it, the editor asks for that of one item at a time. */
const MOST_BYTES_WITH_DOCUMENTATION = 40_000;

const sizeOf = (value: unknown): number => Buffer.byteLength(JSON.stringify(value)) + 1;

/** 0 when the filter starts with what is typed, 1 when it holds that, 2 when it holds its letters in order. */
function closeness(typed: string, filter: string): number {
  const [word, text] = [typed.replace(/^["']/, "").toLowerCase(), filter.replace(/^["']/, "").toLowerCase()];
  if (text.includes(word)) return text.startsWith(word) ? 0 : 1;
  const end = [...word].reduce(
    (from, char) => (from < 0 || !text.includes(char, from) ? -1 : text.indexOf(char, from) + 1),
    0,
  );
  return end < 0 ? 3 : 2;
}

/** These also open the list in places where nobody wants it: inside a glob, or after a TOML key. */
const ONLY_FOR: Readonly<Record<string, Completion["kind"]>> = { "*": "alias", "=": "schema" };

async function completionsAt({ subjects }: Snapshot, offset: number, trigger = ""): Promise<Completion[]> {
  const lists = await Promise.all(subjects.map((subject) => complete(subject, offset)));
  const seen = new Set<string>();
  const merged = lists.flatMap((list) => {
    const fresh = list.filter(({ label }) => !seen.has(label));
    for (const { label } of list) seen.add(label);
    return fresh;
  });
  return merged.filter(({ kind }) => kind === (ONLY_FOR[trigger] ?? kind)).sort((a, b) => a.rank - b.rank);
}

/** Answers completion requests, and keeps the last answer to document its items on demand. */
export class Completions {
  #last: { readonly id: number; readonly found: readonly Completion[] } = { id: 0, found: [] };

  constructor(private readonly client: Abilities) {}

  async list(snapshot: Snapshot, { position, context }: CompletionParams): Promise<CompletionList> {
    const { positions } = snapshot;
    const offset = positions.offsetAt(position);
    const found = await completionsAt(snapshot, offset, context?.triggerCharacter);
    const id = this.#last.id + 1;
    this.#last = { id, found };
    const [first] = found;
    const isShared =
      first && found.every(({ range }) => range.start === first.range.start && range.end === first.range.end);
    const editRange = isShared && this.client.defaultEditRange ? positions.ofRange(first.range) : undefined;
    const margin = marginAt(positions.text, offset);
    const entries = found.map((each, index) => {
      const sortText = String(index).padStart(String(found.length).length, "0");
      const item = { ...this.#item(each, positions, margin, editRange !== undefined), sortText };
      return { each, item, data: [id, index] };
    });
    const list = { isIncomplete: false, ...(editRange && { itemDefaults: { editRange } }) };

    let room = MOST_BYTES_WITH_DOCUMENTATION;
    const documented: CompletionItem[] = [];
    for (const { each, item } of entries) {
      documented.push({ ...item, documentation: this.#documentation(each) });
      room -= sizeOf(documented.at(-1));
      if (room < 0) break;
    }
    if (room >= 0) return { ...list, items: documented };

    const bare = entries.map(({ each, item, data }) => ({
      item: each.facts || each.description ? { ...item, data } : item,
      closeness: closeness(positions.text.slice(each.range.start, offset).trim(), each.filter),
    }));
    room = MOST_BYTES;
    const kept = new Set(
      bare
        .toSorted((a, b) => a.closeness - b.closeness)
        .filter(({ item }) => {
          room -= sizeOf(item);
          return room >= 0;
        }),
    );
    return { ...list, isIncomplete: room < 0, items: bare.filter((each) => kept.has(each)).map(({ item }) => item) };
  }

  resolve(item: CompletionItem): CompletionItem {
    const [id, index] = Array.isArray(item.data) ? item.data : [];
    const found = id === this.#last.id ? this.#last.found[index] : undefined;
    return found ? { ...item, documentation: this.#documentation(found) } : item;
  }

  #documentation({ facts, description }: Completion): MarkupContent | undefined {
    return documentation(
      { facts: facts ? { ...facts, types: [] } : { description } },
      this.client.markdownInCompletion,
    );
  }

  #item(each: Completion, positions: Positions, margin: string, hasDefaultRange: boolean): CompletionItem {
    const { client } = this;
    const { label, filter, edits } = each;
    const { text, ...format } = insertion(each, margin, client);
    const mark: Partial<CompletionItem> | false = client.completionTags
      ? { tags: [CompletionItemTag.Deprecated] }
      : client.deprecatedFlag && { deprecated: true };
    return {
      label,
      kind: client.completionKinds?.includes(KINDS[each.kind]) === false ? undefined : KINDS[each.kind],
      detail: each.detail || undefined,
      filterText: filter === label ? undefined : filter,
      ...(hasDefaultRange
        ? { textEditText: text === label ? undefined : text }
        : { textEdit: { range: positions.ofRange(each.range), newText: text } }),
      ...format,
      ...(edits.length > 0 && { additionalTextEdits: edits.map((edit) => positions.ofEdit(edit)) }),
      ...(each.reopens &&
        client.reopensList && { command: { title: "Suggest", command: "editor.action.triggerSuggest" } }),
      ...(each.isDeprecated && mark),
    };
  }
}
