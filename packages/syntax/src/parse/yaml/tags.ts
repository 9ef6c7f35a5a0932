import { isInteger, isNumeric } from "../../value/number.ts";
import { isObject, Opaque, type Value } from "../../value/value.ts";
import { STANDARD_TAG } from "./properties.ts";
import { plainValue, yaml11Reading } from "./scalars.ts";

interface StandardTag {
  readonly noun: string;
  /** `text` is that of a scalar. Gives nothing for content that does not fit. */
  read(text: string | undefined, content: Value): Value | undefined;
}

const asText: StandardTag = { noun: "text", read: (text) => text };
const asList: StandardTag = {
  noun: "a list",
  read: (text, content) => (text === "" ? [] : Array.isArray(content) ? content : undefined),
};
const asMapping: StandardTag = {
  noun: "a mapping",
  read: (text, content) => (text === "" ? {} : isObject(content) ? content : undefined),
};

// With a tag there is no doubt what `yes` or `1_000` is meant to be, so the forms of YAML 1.1 count too.
function asScalar(noun: string, fits: (value: Value | undefined) => boolean): StandardTag {
  return {
    noun,
    read: (text) => (text === undefined ? undefined : [plainValue(text), yaml11Reading(text)?.value].find(fits)),
  };
}

const STANDARD_TAGS = new Map<string, StandardTag>([
  ["str", asText],
  ["binary", asText],
  ["timestamp", asText],
  ["null", asScalar("null", (value) => value === null)],
  ["bool", asScalar("true or false", (value) => typeof value === "boolean")],
  ["int", asScalar("an integer", (value) => isNumeric(value) && isInteger(value))],
  ["float", asScalar("a number", isNumeric)],
  ["seq", asList],
  ["omap", asList],
  ["pairs", asList],
  ["map", asMapping],
  ["set", asMapping],
]);

/** What `content` becomes under `tag`, or what the tag wanted instead. */
export function applyTag(tag: string, text: string | undefined, content: Value): { value: Value; wanted?: string } {
  if (tag === "!") return { value: text ?? content };
  const standard = tag.startsWith(STANDARD_TAG) ? STANDARD_TAGS.get(tag.slice(STANDARD_TAG.length)) : undefined;
  if (!standard) return { value: new Opaque(tag, text ?? content) };
  const value = standard.read(text, content);
  return value === undefined ? { value: content, wanted: standard.noun } : { value };
}
