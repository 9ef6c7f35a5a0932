import { MAX_NESTING } from "../../limits.ts";
import type { Range } from "../../text/range.ts";
import { type JsonObject, setOwn, type Value } from "../../value/value.ts";
import type { ArrayNode, Member, Node, ObjectNode } from "../document.ts";
import { at, duplicateKey, insert, leftOut, quoted, Refusal, safeFix, syntaxError, tooDeep } from "../problems.ts";
import { readBareKey, readBareValue } from "./bare.ts";
import { missingOpener } from "./brackets.ts";
import type { Cursor, Frame } from "./cursor.ts";
import { readEntries } from "./entries.ts";
import { skim } from "./skim.ts";
import type { Closer, Token } from "./token.ts";

export function startsValue({ kind }: Token): boolean {
  return kind === "string" || kind === "word" || kind === "{" || kind === "[";
}

/** Reads the value that starts at the cursor. */
export function readValue(cursor: Cursor, parent: Frame | undefined): Node {
  const { token } = cursor;
  const skimmed = cursor.options.skims ? skim(cursor, parent?.depth ?? 0) : undefined;
  if (skimmed) return skimmed;
  if (token.kind === "{") return readObject(cursor, enter(cursor, parent, "}", cursor.take()));
  if (token.kind === "[") return readArray(cursor, enter(cursor, parent, "]", cursor.take()));
  if (cursor.atKey && (parent?.closer !== "}" || cursor.surplus["}"] < 0)) {
    missingOpener(cursor, token, "}");
    return readObject(cursor, enter(cursor, parent, "}", undefined));
  }
  const { start, end } = token;
  if (token.kind === "string") {
    const style = cursor.text[start] === "'" ? "single" : "double";
    return { kind: "scalar", start, end, value: cursor.take().content, style };
  }
  const { value, finding, guessed } = readBareValue(token, cursor.options.dialect);
  cursor.take(finding && { finding, guessed });
  return { kind: "scalar", start, end, value, style: "plain" };
}

function enter(cursor: Cursor, parent: Frame | undefined, closer: Closer, opener: Token | undefined): Frame {
  const depth = (parent?.depth ?? 0) + 1;
  if (depth > MAX_NESTING) throw new Refusal(tooDeep(opener ?? cursor.token));
  return { closer, opener, parent, depth };
}

function readArray(cursor: Cursor, frame: Frame): ArrayNode {
  const { start } = frame.opener ?? cursor.token;
  const value: Value[] = [];
  const items: Node[] = [];
  const end = readEntries(cursor, frame, () => {
    cursor.path.push(value.length);
    const node = readValue(cursor, frame);
    cursor.path.pop();
    value.push(node.value);
    items.push(node);
  });
  return { kind: "array", start, end, value, style: "flow", items };
}

function readObject(cursor: Cursor, frame: Frame): ObjectNode {
  const { start } = frame.opener ?? cursor.token;
  const value: JsonObject = {};
  const members: Member[] = [];
  let firsts: Map<string, Range> | undefined;
  const end = readEntries(cursor, frame, () => {
    const last = members.at(-1);
    if (last && !cursor.atKey && cursor.surplus["]"] < 0) return skipRestOfList(cursor, frame, last.node);
    const member = readMember(cursor, frame);
    if (!member) return;
    const { key, keyRange, node } = member;
    if (Object.hasOwn(value, key) && node.end > node.start) {
      firsts ??= new Map(members.toReversed().map((each) => [each.key, each.keyRange]));
      cursor.problems.push(duplicateKey([...cursor.path, key], keyRange, firsts.get(key) ?? keyRange));
    } else firsts?.set(key, keyRange);
    setOwn(value, key, node.value);
    members.push(member);
  });
  return { kind: "object", start, end, value, style: "flow", members };
}

/** Values without keys, and a `]` to spare: they are a list that began, without its `[`, at the last member's value. */
function skipRestOfList(cursor: Cursor, parent: Frame, firstItem: Range): void {
  missingOpener(cursor, firstItem, "]");
  const { token } = cursor;
  readArray(cursor, enter(cursor, parent, "]", undefined));
  if (cursor.token === token) cursor.skip();
}

function readMember(cursor: Cursor, frame: Frame): Member | undefined {
  const { token, atKey } = cursor;
  if (token.kind !== "string" && token.kind !== "word") {
    cursor.guess(syntaxError("invalid", token, "expected a key before this value"));
    readValue(cursor, frame);
    return undefined;
  }
  const { key, slip } =
    token.kind === "word" ? readBareKey(token, cursor.options.dialect) : { key: token.content, slip: token.slip };
  const keyRange = { start: token.start, end: token.end };
  if (atKey || token.kind === "string") cursor.take(slip);
  else cursor.skip();
  if (atKey) cursor.take();
  else if (!colonIsMissing(cursor, token)) {
    cursor.guess(syntaxError("invalid", token, `expected ":" and a value after the key ${quoted(key)}`));
    return { key, keyRange, node: leftOut(cursor.offset) };
  }
  const isNextKey = cursor.atKey && cursor.token.startsLine && cursor.surplus["}"] >= 0;
  if (!startsValue(cursor.token) || isNextKey) {
    const place = cursor.token.startsLine || cursor.token.kind === "end" ? at(cursor.offset) : cursor.token;
    cursor.guess(syntaxError("invalid", place, `the key ${quoted(key)} has no value`));
    return { key, keyRange, node: leftOut(cursor.offset) };
  }
  cursor.path.push(key);
  const node = readValue(cursor, frame);
  cursor.path.pop();
  return { key, keyRange, node };
}

/** Reports it, when a value follows the key. */
function colonIsMissing(cursor: Cursor, key: Token): boolean {
  const { token } = cursor;
  if (key.kind !== "string" || !startsValue(token) || cursor.atKey) return false;
  const details = { help: "add a colon", fix: safeFix(insert(key.end, ":")) };
  cursor.report(syntaxError("invalid", token, `a colon is missing after the key ${quoted(key.content)}`, details));
  return true;
}
