import { MAX_NESTING } from "../../model/limits.ts";
import type { Range } from "../../text/range.ts";
import { type JsonObject, setOwn, type Value } from "../../value/value.ts";
import { splitNumber } from "../bare-problems.ts";
import type { ArrayNode, Member, Node, ObjectNode } from "../document.ts";
import { at, duplicateKey, insert, leftOut, quoted, Refusal, safeFix, syntaxError, tooDeep } from "../problems.ts";
import { readBareKey, readBareValue } from "./bare.ts";
import { missingOpener } from "./brackets.ts";
import type { Cursor, Frame } from "./cursor.ts";
import { readEntries } from "./entries.ts";
import { skim } from "./skim.ts";
import type { Closer, Token } from "./token.ts";

interface OpenObject {
  readonly value: JsonObject;
  readonly members: Member[];
  /** Where each key first stands; made when one is repeated. */
  firsts?: Map<string, Range>;
}

/** A member whose value is still to be read, unless it was left out. */
type Head = Omit<Member, "node"> & { readonly node?: Node };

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
  return readScalar(cursor);
}

// The functions that call one another for each level keep few variables, since a thousand levels must fit the stack.
function readScalar(cursor: Cursor): Node {
  const { token } = cursor;
  const { start, end } = token;
  if (token.kind === "string") {
    const style = cursor.text[start] === "'" ? "single" : "double";
    return { kind: "scalar", start, end, value: cursor.take().content, style };
  }
  const { value, finding, guessed } = readBareValue(token, cursor.options.dialect);
  const split = finding && splitNumber(cursor.text, start, true);
  cursor.take(split ? { finding: split, guessed: true } : finding && { finding, guessed });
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
  const object: OpenObject = { value: {}, members: [] };
  const end = readEntries(cursor, frame, () => {
    const head = readKey(cursor, frame, object.members.at(-1));
    if (!head) return;
    cursor.path.push(head.key);
    addMember(cursor, object, head, head.node ?? readValue(cursor, frame));
    cursor.path.pop();
  });
  return { kind: "object", start, end, value: object.value, style: "flow", members: object.members };
}

function addMember(cursor: Cursor, object: OpenObject, { key, keyRange }: Head, node: Node): void {
  const { value, members } = object;
  if (Object.hasOwn(value, key) && node.end > node.start) {
    object.firsts ??= new Map(members.toReversed().map((each) => [each.key, each.keyRange]));
    cursor.problems.push(duplicateKey([...cursor.path], keyRange, object.firsts.get(key) ?? keyRange));
  } else object.firsts?.set(key, keyRange);
  setOwn(value, key, node.value);
  members.push({ key, keyRange, node });
}

/** Values without keys, and a `]` to spare: they are a list that began, without its `[`, at the last member's value. */
function skipRestOfList(cursor: Cursor, parent: Frame, firstItem: Range): void {
  missingOpener(cursor, firstItem, "]");
  const { token } = cursor;
  readArray(cursor, enter(cursor, parent, "]", undefined));
  if (cursor.token === token) cursor.skip();
}

/** Reads up to the member's value. Nothing when what stood there was no member. */
function readKey(cursor: Cursor, frame: Frame, last: Member | undefined): Head | undefined {
  const { token, atKey } = cursor;
  if (last && !atKey && cursor.surplus["]"] < 0) {
    skipRestOfList(cursor, frame, last.node);
    return undefined;
  }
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
    const message = `expected ":" and a value after the key ${quoted(key)}`;
    cursor.guess(splitNumber(cursor.text, token.start, false) ?? syntaxError("invalid", token, message));
    return { key, keyRange, node: leftOut(cursor.offset) };
  }
  const isNextKey = cursor.atKey && cursor.token.startsLine && cursor.surplus["}"] >= 0;
  if (!startsValue(cursor.token) || isNextKey) {
    const place = cursor.token.startsLine || cursor.token.kind === "end" ? at(cursor.offset) : cursor.token;
    cursor.guess(syntaxError("invalid", place, `the key ${quoted(key)} has no value`));
    return { key, keyRange, node: leftOut(cursor.offset) };
  }
  return { key, keyRange };
}

/** Reports it, when a value follows the key. */
function colonIsMissing(cursor: Cursor, key: Token): boolean {
  const { token } = cursor;
  if (key.kind !== "string" || !startsValue(token) || cursor.atKey) return false;
  const details = { help: "add a colon", fix: safeFix(insert(key.end, ":")) };
  cursor.report(syntaxError("invalid", token, `a colon is missing after the key ${quoted(key.content)}`, details));
  return true;
}
