import fc from "fast-check";

const pick = fc.constantFrom;
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(""));
const several = (item, separator, maxLength = 4) => fc.array(item, { maxLength }).map((all) => all.join(separator));

const number = fc.oneof(
  fc.stringMatching(/^-?(0|[1-9][0-9]{0,22})(\.[0-9]{1,22})?([eE][+-]?[0-9]{1,3})?$/),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
  pick("0", "9007199254740993", "5e-324", "3e-324", "1.7976931348623159e308"),
);
const string = several(
  pick(
    "a",
    "b",
    "__proto__",
    ":",
    ", ",
    '\\"',
    "\\\\",
    "\\n",
    "\\u0061",
    "é",
    "]",
    "#",
    "//",
    "12345678901234567",
    "e-400 ",
  ),
  "",
).map((body) => `"${body}"`);

function jsonLike(space, scalar, key, lastComma) {
  const inBrackets = (open, entry, close) =>
    fc
      .tuple(several(joined(space, entry, space), ","), lastComma)
      .map(([all, comma]) => open + (all && all + comma) + close);
  return fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 4 }, scalar, tie("list"), tie("object")),
    list: inBrackets("[", tie("value"), "]"),
    object: inBrackets("{", joined(key, space, ":", space, tie("value")), "}"),
  })).value;
}

const scalar = fc.oneof(number, string, pick("true", "false", "null"));

export const jsonText = jsonLike(pick("", "", " ", "\n  ", "\r\n\t"), scalar, string, pick(""));

export const json5Text = jsonLike(
  pick("", "", " ", "\n  ", "/* , */", "// ]\n", "\u00a0"),
  fc.oneof(scalar, pick("'a\"\\''", "'\\x41\\\n\\0'", "+1", ".5", "5.", "-0xA", "Infinity", "NaN")),
  fc.oneof(string, pick("a", "$b", "é", "null", "\\u0063", "'d'")),
  pick("", ","),
);

const tomlKey = fc
  .array(pick("a", "b", "c-1", '"a"', "'d e'", "7"), { minLength: 1, maxLength: 3 })
  .map((all) => all.join("."));
const tomlValue = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, tie("scalar"), tie("list"), tie("table")),
  scalar: fc.oneof(
    string,
    pick("1", "-1_000", "0x1F", "0o7", "0b1", "1.5e3", "+0.5", "inf", "true", "'\\'", '"""\na\\\n b""""', "'''a'\n'''"),
    pick("1979-05-27", "07:32:00", "1979-05-27 07:32:00Z", "1979-05-27T00:32:00.5-07:00"),
  ),
  list: joined("[", several(joined(pick("", " ", "\n", " # x\n  "), tie("value")), ","), "]"),
  table: joined("{", several(joined(pick("", " ", "\n"), tomlKey, " = ", tie("value")), ",", 2), "}"),
})).value;

export const tomlText = several(
  fc.oneof(joined(tomlKey, " = ", tomlValue), joined("[", tomlKey, "]"), joined("[[", tomlKey, "]]"), pick("", "# x")),
  "\n",
  6,
);

const SLIPS = [
  ..."{}[],:;=\"'“”\\/*#.-+_0 \n\t\0\u00a0ex",
  "",
  "",
  "True",
  "//",
  '"""',
  "\n<<<<<<< a\n",
  "\n>>>>>>> b\n",
];

/** The texts, with up to three slips of the fingers in each. */
export function withSlips(texts, slips = SLIPS) {
  const slip = fc.tuple(fc.nat(), fc.nat(2), pick(...slips));
  return fc.tuple(texts, fc.array(slip, { maxLength: 3 })).map(([text, all]) =>
    all.reduce((current, [place, removed, added]) => {
      const start = place % (current.length + 1);
      return current.slice(0, start) + added + current.slice(start + removed);
    }, text),
  );
}
