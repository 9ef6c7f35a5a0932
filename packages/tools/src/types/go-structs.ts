// A Go struct's fields, with those that keep what `encoding/json` would drop, and the methods that fill them.
import { type Bodies, goString, indented, orReturn } from "./go-text.ts";
import { ANY, type Member, type Struct, type Type } from "./model.ts";
import type { DeclaredField } from "./plan.ts";

/** `encoding/json` ignores a struct tag with any other character, and a backquote would end it. */
const FITS_A_TAG = /^(?!-$)[\p{L}\p{Nd}!#$%&()*+./:;<=>?@[\]^_{|}~ -]+$/u;
const MAKES_AN_EXPORTED_NAME = /^(?!(?:un)?marshal[\W_]*json$)[^\p{L}]*[A-Za-z]/iu;

const only = (member: Member): Type => ({ ...ANY, members: [member] });

// Neither key fits a tag, so no field of the schema's has it.
const REST_KEY = "-";
const NULL_KEYS: DeclaredField = {
  key: ",",
  label: "null keys",
  type: only({ kind: "list", items: only({ kind: "string" }) }),
  required: true,
  description: "The optional keys that hold null; any other nil field is missing.",
};

/** Both added fields get the tag `-`, which tells Go to pass them over. */
export const finalTag = (tag: string): string => tag.replace(`json:"${NULL_KEYS.key}"`, 'json:"-"');

const mayBeNullOrMissing = ({ required, type }: DeclaredField): boolean =>
  !required && type.members?.some(({ kind }) => kind === "null") === true;

export function partsOf({ fields, rest }: Struct): DeclaredField[] {
  const parts: DeclaredField[] = fields
    .filter(({ key }) => FITS_A_TAG.test(key))
    .map((field) => (MAKES_AN_EXPORTED_NAME.test(field.key) ? field : { ...field, label: `x ${field.key}` }));
  const values = parts.length < fields.length ? ANY : rest;
  if (parts.some(mayBeNullOrMissing)) parts.push(NULL_KEYS);
  if (values) {
    const type = only({ kind: "dictionary", values });
    parts.push({
      key: REST_KEY,
      label: "rest",
      type,
      required: true,
      description: "The members under all other keys.",
    });
  }
  return parts;
}

/**
 * Nothing for a struct that needs no methods.
 * @param fields the Go name of each part
 * @param keepsEmpty a `Rest` that takes any value also keeps the empty lists and maps that `omitempty` would drop
 */
export function structBodies(
  parts: readonly DeclaredField[],
  name: string,
  fields: readonly string[],
  keepsEmpty: boolean,
): Bodies | undefined {
  const [rest, nulls] = [REST_KEY, NULL_KEYS.key].map((key) => fields[parts.findIndex((part) => part.key === key)]);
  if (!rest && !nulls) return undefined;
  const load = [
    `type fields ${name}`,
    ...orReturn("json.Unmarshal(data, (*fields)(x))"),
    "var members map[string]json.RawMessage",
    ...orReturn("json.Unmarshal(data, &members)"),
    ...(nulls ? loadNulls(nulls, parts.filter(mayBeNullOrMissing)) : []),
    ...(rest
      ? loadRest(
          rest,
          parts.filter(({ key }) => FITS_A_TAG.test(key)),
          keepsEmpty && parts.some(isFreeRest),
        )
      : ["return nil"]),
  ];
  return [load, save(name, rest, nulls)];
}

const forEachKey = (parts: readonly DeclaredField[], body: readonly string[]): string[] => [
  `for _, key := range []string{${parts.map(({ key }) => goString(key)).join(", ")}} {`,
  ...indented(body),
  "}",
];

const loadNulls = (nulls: string, nullable: readonly DeclaredField[]): string[] => [
  `x.${nulls} = nil`,
  ...forEachKey(nullable, ['if string(members[key]) == "null" {', `\tx.${nulls} = append(x.${nulls}, key)`, "}"]),
];

const isFreeRest = ({ key, type }: DeclaredField): boolean =>
  key === REST_KEY && type.members?.[0]?.kind === "dictionary" && !type.members[0].values.members;

const DELETE_UNLESS_EMPTY = [
  'if text := string(bytes.Join(bytes.Fields(members[key]), nil)); text != "[]" && text != "{}" && text != "null" {',
  "\tdelete(members, key)",
  "}",
];

const loadRest = (rest: string, declared: readonly DeclaredField[], keepsEmpty: boolean): string[] => [
  ...forEachKey(declared, keepsEmpty ? DELETE_UNLESS_EMPTY : ["delete(members, key)"]),
  "others, err := json.Marshal(members)",
  "if err != nil {",
  "\treturn err",
  "}",
  `return json.Unmarshal(others, &x.${rest})`,
];

/** A field that is set wins over its entry among the nulls. */
function save(name: string, rest: string | undefined, nulls: string | undefined): string[] {
  return [
    `type fields ${name}`,
    "members := map[string]json.RawMessage{}",
    ...(nulls ? [`for _, key := range x.${nulls} {`, '\tmembers[key] = json.RawMessage("null")', "}"] : []),
    `for _, part := range []interface{}{${rest ? `x.${rest}, ` : ""}fields(x)} {`,
    ...indented([
      "data, err := json.Marshal(part)",
      "if err != nil {",
      "\treturn nil, err",
      "}",
      'if string(data) == "null" {',
      "\tcontinue",
      "}",
      ...orReturn("json.Unmarshal(data, &members)", "nil, "),
    ]),
    "}",
    "return json.Marshal(members)",
  ];
}
