import {
  type Edit,
  escapeStep,
  locate,
  type Node,
  own,
  type Parsed,
  parsePointer,
  type Range,
  toPointer,
  valueAt,
  writeKey,
  writeScalar,
} from "@schemafit/syntax";
import { isReference, traitsOf } from "../../model/keywords.ts";
import { resolveUri, splitFragment } from "../../schema/uri.ts";
import { documentAt, spotAt } from "../context/path-at.ts";

/** An entry of `$defs`, of `definitions`, or of OpenAPI's `components`. */
export interface Definition {
  readonly name: string;
  /** From the document's root to the entry. */
  readonly path: readonly string[];
  /** For the file's address and each `$id` in it, the path of the subschema that it names. */
  readonly addresses: ReadonlyMap<string, readonly string[]>;
  /** Where the key is written, with its quotes. */
  readonly keyRanges: readonly Range[];
}

/** A `$ref` as it is written. */
interface Reference {
  readonly node: Range & { readonly value: string };
  /** The addresses that it may mean, without the fragment: by the nearest `$id`, and by the file's own. */
  readonly addresses: readonly string[];
  readonly steps: readonly string[];
}

/** The keys below such a keyword are names, not keywords. */
const isNaming = (key: string): boolean => traitsOf(key)?.holds === "named";

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

function scan(root: Node, uri: string): { references: Reference[]; addresses: Map<string, string[]> } {
  const references: Reference[] = [];
  const addresses = new Map<string, string[]>([[uri, []]]);
  function add({ start, end, value }: Node, base: string): void {
    if (typeof value !== "string" || !value.includes("#/")) return;
    const [address, fragment] = [value.slice(0, value.indexOf("#")), value.slice(value.indexOf("#") + 1)];
    const meant = address === "" ? [base] : [base, uri].flatMap((each) => resolveUri(address, each) ?? []);
    references.push({
      node: { start, end, value },
      addresses: meant,
      steps: parsePointer(decoded(fragment)).map(String),
    });
  }
  function visit(node: Node, path: string[], outer: string, holdsNames: boolean): void {
    if (node.kind === "scalar" || node.alias) return;
    if (node.kind === "array") {
      for (const [index, item] of node.items.entries()) visit(item, [...path, String(index)], outer, false);
      return;
    }
    const id = holdsNames
      ? undefined
      : (own(node.value, "$id") ?? (path.length === 0 ? own(node.value, "id") : undefined));
    const named = typeof id === "string" ? splitFragment(id)[0] : "";
    const base = (named && resolveUri(named, outer)) || outer;
    if (base !== outer) addresses.set(base, path);
    const isMapping = path.at(-1) === "mapping" && path.at(-2) === "discriminator";
    for (const { key, node: child, mergedBy } of node.members) {
      const isData =
        !holdsNames && (key === "const" || key === "enum" || (key === "examples" && child.kind === "array"));
      if (mergedBy || isData) continue;
      if (isMapping || isReference(key)) add(child, base);
      visit(child, [...path, key], base, !holdsNames && isNaming(key));
    }
  }
  visit(root, [], uri, false);
  // An alias repeats the node of its anchor.
  return { references: [...new Map(references.map((each) => [each.node.start, each])).values()], addresses };
}

function isDefinition(path: readonly string[]): boolean {
  if (path.length === 3 && path[0] === "components") return true;
  const holders = path.slice(0, -2).reduce((holdsNames, key) => !holdsNames && isNaming(key), false);
  return !holders && traitsOf(path.at(-2) ?? "")?.role === "definitions";
}

/** The definition at a path of a file's first document, or of the one at an offset. */
export function definitionAt(parsed: Parsed, uri: string, path: readonly string[], offset = 0): Definition | undefined {
  const document = documentAt(parsed, offset);
  if (!document || !isDefinition(path) || valueAt(document.value, path) === undefined) return undefined;
  const { member } = locate(document.tree(), path);
  const { addresses } = scan(document.tree(), uri);
  return member && { name: member.key, path, addresses, keyRanges: [member.keyRange, ...(member.repeatedAt ?? [])] };
}

/** Where one step of a reference's pointer is written; the whole string if it has escapes. */
function rangeOfStep({ node }: Reference, index: number, text: string): Range {
  const at = text.slice(node.start, node.end).indexOf(node.value);
  const hash = node.value.indexOf("#");
  const steps = node.value.slice(hash + 2).split("/");
  if (at < 0) return { start: node.start, end: node.end };
  const start = node.start + at + hash + 2 + steps.slice(0, index).reduce((sum, step) => sum + step.length + 1, 0);
  return { start, end: start + (steps[index]?.length ?? 0) };
}

/** The definition that is named at an offset, by its key or in a `$ref`: the files that may hold it, and its path there. */
export function mentionAt(
  parsed: Parsed,
  uri: string,
  offset: number,
): { range: Range; targets: { uri: string; path: readonly string[] }[] } | undefined {
  const spot = spotAt(parsed, offset);
  if (!spot) return undefined;
  const path = spot.path.map(String);
  if (spot.isKey && isDefinition(path)) return { range: unquoted(spot.range, parsed.text), targets: [{ uri, path }] };
  const { references, addresses } = scan(spot.document.tree(), uri);
  const reference = references.find(({ node }) => node.start === spot.range.start);
  if (!reference) return undefined;
  const { steps } = reference;
  const indexes = [...steps.keys()].filter((index) => isDefinition(steps.slice(0, index + 1)));
  const index = indexes.find((each) => offset <= rangeOfStep(reference, each, parsed.text).end) ?? indexes.at(-1);
  if (index === undefined) return undefined;
  const targets = reference.addresses.map((address) => ({
    uri: addresses.has(address) ? uri : address,
    path: [...(addresses.get(address) ?? []), ...steps.slice(0, index + 1)],
  }));
  return { range: rangeOfStep(reference, index, parsed.text), targets };
}

const unquoted = ({ start, end }: Range, text: string): Range =>
  /["']/.test(text.charAt(start)) ? { start: start + 1, end: end - 1 } : { start, end };

/** A use of a definition's name. */
export interface Mention {
  readonly range: Range;
  renamed(name: string): Edit;
}

function mentionIn(reference: Reference, index: number, { text, syntax }: Parsed): Mention {
  const { node } = reference;
  const range = rangeOfStep(reference, index, text);
  return {
    range,
    renamed(name) {
      const step = escapeStep(name).replace(/[^\w.~$!&'()*+,;=:@\u00a0-\u{10ffff}-]/gu, encodeURIComponent);
      if (range.start > node.start && /^[\w.~%$-]+$/.test(step)) return { ...range, text: step };
      const hash = node.value.indexOf("#") + 2;
      const value = node.value.slice(0, hash) + node.value.slice(hash).split("/").with(index, step).join("/");
      return { start: node.start, end: node.end, text: writeScalar(value, syntax, { inFlow: true }) };
    },
  };
}

/** The references of a file that lead to a definition or into it. With `offset`, only those of the document there. */
export function mentionsOf({ path, addresses }: Definition, parsed: Parsed, uri: string, offset?: number): Mention[] {
  const documents = offset === undefined ? parsed.documents : [documentAt(parsed, offset) ?? []].flat();
  return documents.flatMap((document) => {
    const own = scan(document.tree(), uri);
    const isElsewhere = !addresses.has(uri);
    return own.references.flatMap((reference) => {
      const known = reference.addresses.find((each) => addresses.has(each) || own.addresses.has(each));
      // A copy of a schema has the same `$id`, and its references stay inside it.
      const base = known === undefined || (isElsewhere && own.addresses.has(known)) ? undefined : addresses.get(known);
      if (!base || base.length >= path.length) return [];
      const leadsThere = toPointer([...base, ...reference.steps].slice(0, path.length)) === toPointer(path);
      return leadsThere ? [mentionIn(reference, path.length - base.length - 1, parsed)] : [];
    });
  });
}

/** The keys that declare a definition. */
export const declarationsOf = ({ keyRanges }: Definition, { text, syntax }: Parsed): Mention[] =>
  keyRanges.map((range) => ({
    range: unquoted(range, text),
    renamed: (name) => ({ ...range, text: writeKey(name, syntax) }),
  }));

/** Whether the definition has a sibling of this name. */
export const hasSibling = ({ path, keyRanges }: Definition, parsed: Parsed, name: string): boolean =>
  valueAt(documentAt(parsed, keyRanges[0]?.start ?? 0)?.value ?? null, [...path.slice(0, -1), name]) !== undefined;
