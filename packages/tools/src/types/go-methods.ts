// The JSON methods of the Go types that `encoding/json` cannot handle by their fields alone.
import { structBodies } from "./go-structs.ts";
import { type Bodies, goString, indented, orReturn } from "./go-text.ts";
import type { Member } from "./model.ts";
import type { Declaration } from "./plan.ts";

/** Each method's body. @param fields the Go name of each of the declaration's parts */
function bodiesOf(
  declaration: Declaration,
  name: string,
  fields: readonly string[],
  keepsEmpty: boolean,
): Bodies | undefined {
  switch (declaration.form) {
    case "union":
      return [loadUnion(declaration, name, fields), saveUnion(fields)];
    case "tuple":
      return [
        [`return json.Unmarshal(data, &[...]interface{}{${fields.map((field) => `&x.${field}`).join(", ")}})`],
        [`return json.Marshal([]interface{}{${fields.map((field) => `x.${field}`).join(", ")}})`],
      ];
    case "bigint":
      return [
        [`return json.Unmarshal(data, (*json.Number)(&x.${fields[0]}))`],
        [`return json.Marshal(json.Number(x.${fields[0]}))`],
      ];
    default:
      return structBodies(declaration.parts, name, fields, keepsEmpty);
  }
}

export function methodsOf(
  declaration: Declaration,
  name: string,
  fields: readonly string[],
  keepsEmpty: boolean,
): string[] {
  const bodies = bodiesOf(declaration, name, fields, keepsEmpty);
  if (!bodies) return [];
  return [
    ...["", `func (x *${name}) UnmarshalJSON(data []byte) error {`, ...indented(bodies[0]), "}"],
    ...["", `func (x ${name}) MarshalJSON() ([]byte, error) {`, ...indented(bodies[1]), "}"],
  ];
}

const NUMBER_STARTS = "'-', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9'";
const FIRST_BYTES: Readonly<Record<Member["kind"], string>> = {
  struct: "'{'",
  dictionary: "'{'",
  list: "'['",
  tuple: "'['",
  string: `'"'`,
  enum: `'"'`,
  boolean: "'t', 'f'",
  null: "'n'",
  integer: NUMBER_STARTS,
  bigint: NUMBER_STARTS,
  number: NUMBER_STARTS,
};

function loadUnion(
  { type: { tag }, parts }: Extract<Declaration, { form: "union" }>,
  name: string,
  fields: readonly string[],
): string[] {
  const plain: string[] = [];
  const tagged: string[] = [];
  const untagged: string[] = [];
  for (const [index, { type }] of parts.entries()) {
    const load = `\treturn json.Unmarshal(data, &x.${fields[index]})`;
    for (const member of type.members ?? []) {
      const values = tag?.values.get(member);
      const mayLackTag =
        member.kind === "struct" && member.fields.some(({ key, required }) => key === tag?.key && !required);
      if (mayLackTag && untagged.length === 0) untagged.push(load);
      if (values) tagged.push(`case ${values.map(goString).join(", ")}:`, load);
      else plain.push(`case ${FIRST_BYTES[member.kind]}:`, load);
    }
  }
  const byTag = (key: string): string[] => [
    "var members map[string]json.RawMessage",
    ...orReturn("json.Unmarshal(data, &members)"),
    ...untagged.flatMap((load) => [`if members[${key}] == nil {`, load, "}"]),
    "var tag string",
    `if err := json.Unmarshal(members[${key}], &tag); err != nil {`,
    `\treturn fmt.Errorf("${name}: %q must be a string", ${key})`,
    "}",
    "switch tag {",
    ...tagged,
    "}",
    `return fmt.Errorf("${name}: unknown %s %q", ${key}, tag)`,
  ];
  return [
    `*x = ${name}{}`,
    "switch data[0] {",
    ...(tag ? ["case '{':", ...indented(byTag(goString(tag.key)))] : []),
    ...plain,
    "case 'n':",
    "\treturn nil",
    "}",
    `return fmt.Errorf("${name}: unexpected value %.40s", data)`,
  ];
}

function saveUnion(fields: readonly string[]): string[] {
  const cases = fields.flatMap((field) => [`case x.${field} != nil:`, `\treturn json.Marshal(x.${field})`]);
  return ["switch {", ...cases, "}", 'return []byte("null"), nil'];
}
