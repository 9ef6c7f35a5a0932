import fc from "fast-check";
import { stringify } from "yaml";

/** FUZZ_RUNS=100000 makes a long run of it. */
export const RUNS = { seed: 20240131, numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

const PIECES = [
  ...["a", "b", "key", "1", "0x1f", "1.50", "true", "~", "é😀", "x y", "<<", "\\", "%", "@", "#", "-", ":", "?"],
  ...[": ", ": ", ":\n", ":\n  ", "- ", "- ", "? ", ", ", ",", " ", "  ", "\t", "\n", "\n", "\n  ", "\n    ", "\r\n"],
  ...["[", "]", "{", "}", "[]", '"', "'", '"q"', "'q'", " # c\n", "\n# d\n", "|\n  ", ">-\n ", "|+\n", "|1\n"],
  ...["&x ", "*x", "*x ", "!t ", "!!str ", "\n---\n", "--- ", "\n...\n", "\n\n"],
];

/** Short texts made of YAML's own tokens; about one in five is valid. */
export const tokenSoup = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 14, size: "max" })
  .map((all) => all.join(""));

const text = fc.oneof(tokenSoup, fc.string({ unit: "grapheme" }), fc.lorem({ maxCount: 12 }));

export const data = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(text, fc.integer(), fc.double(), fc.boolean(), fc.constant(null)),
    tie("list"),
    tie("object"),
  ),
  list: fc.array(tie("value"), { maxLength: 4 }),
  object: fc.dictionary(
    text.filter((key) => key !== "<<"),
    tie("value"),
    { maxKeys: 4, noNullPrototype: true },
  ),
})).value;

const style = fc.record({
  indent: fc.integer({ min: 2, max: 5 }),
  indentSeq: fc.boolean(),
  lineWidth: fc.constantFrom(0, 24, 80),
  collectionStyle: fc.constantFrom("any", "any", "flow"),
  defaultStringType: fc.constantFrom("PLAIN", "QUOTE_SINGLE", "QUOTE_DOUBLE", "BLOCK_FOLDED", "BLOCK_LITERAL"),
  defaultKeyType: fc.constant("PLAIN"),
});

/** Whole documents in many styles, as another library writes them. */
export const printed = fc.tuple(data, style).map(([value, options]) => stringify(value, options));

/** Those documents, with a few tokens typed into them. */
export const edited = fc
  .tuple(printed, fc.nat(), fc.nat(3), fc.array(fc.constantFrom(...PIECES), { maxLength: 2 }))
  .map(([whole, offset, cut, pieces]) => {
    const at = offset % whole.length;
    return whole.slice(0, at) + pieces.join("") + whole.slice(at + cut);
  });
